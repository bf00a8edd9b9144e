// Links and embedding.
import type { JSX } from "preact";
import type { DialogProps } from "../state/dialog";
import type { State } from "../state/fields";
import { linkTo, state } from "../state/store";
import { Copyable, Dialog } from "../ui/Dialog";

const SINGLE_FILE = "reverse-explorer.html";

function frame(changes: Partial<State>, width: number, height: number): string {
  const link = linkTo(changes);
  const source = (link.startsWith("#") ? SINGLE_FILE + link : link).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Reverse Explorer" width="${width}" height="${height}" style="max-width: 100%"></iframe>`;
}

export function Share({ onClose }: DialogProps): JSX.Element {
  const whole = state.tour.value ? "This page of the tour" : "The figure with its text and controls";
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>The link holds everything you see. To embed it in a course page, paste one of the two frames.</p>
      {linkTo().startsWith("#") && (
        <p class="note">
          This page is a file on your disk, so the link is only what follows the address of any copy. The
          frames expect <code>{SINGLE_FILE}</code> beside the course page.
        </p>
      )}
      <Copyable label="Link" text={linkTo()} rows={3} />
      <Copyable
        label="The figure alone"
        text={frame({ show: "figure", tour: "", page: 1 }, 720, 600)}
        rows={3}
      />
      <Copyable label={whole} text={frame({ show: "panel" }, 1000, 680)} rows={3} />
    </Dialog>
  );
}
