// Links and embedding.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SINGLE_FILE } from "../files/provenance";
import type { DialogProps } from "../state/dialog";
import type { State } from "../state/fields";
import { linkTo, state } from "../state/store";
import { CopyableLink } from "../ui/CopyableLink";
import { Copyable, Dialog } from "../ui/Dialog";
import { Check } from "../ui/fields";

function frame(changes: Partial<State>, width: number, height: number): string {
  const link = linkTo(changes);
  const source = (link.startsWith("#") ? SINGLE_FILE + link : link).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Reverse Explorer" width="${width}" height="${height}" style="max-width: 100%"></iframe>`;
}

export function Share({ onClose }: DialogProps): JSX.Element {
  const [field, setField] = useState(state.field.peek());
  const whole = state.tour.value ? "This page of the tour" : "The figure with its text and controls";
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>The link holds everything you see. To embed it in a course page, paste one of the two frames.</p>
      <CopyableLink label="Link" link={linkTo()} />
      <Copyable
        label="The figure alone"
        text={frame({ show: "figure", field, tour: "", page: 1 }, 720, 600)}
        rows={3}
      />
      <Copyable label={whole} text={frame({ show: "panel", field }, 1000, 680)} rows={3} />
      <Check
        label="Show the point's field in the frames"
        checked={field === "point"}
        onChange={(isOn) => setField(isOn ? "point" : "none")}
      />
    </Dialog>
  );
}
