// Links and embedding.
import type { JSX } from "preact";
import { linkTo } from "../state/store";
import { Copyable, Dialog } from "../ui/Dialog";
import type { DialogProps } from "./dialogs";

function frame(show: "simplex" | "panel"): string {
  const source = linkTo({ show, tour: "", page: 1 }).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Reverse Explorer" width="640" height="640"></iframe>`;
}

export function Share({ onClose }: DialogProps): JSX.Element {
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>The link holds everything you see: algorithm, point, view and panel.</p>
      <Copyable label="Link" text={linkTo()} rows={3} />
      <Copyable label="The simplex, for a course page" text={frame("simplex")} rows={3} />
      <Copyable label="The open panel, for a course page" text={frame("panel")} rows={3} />
    </Dialog>
  );
}
