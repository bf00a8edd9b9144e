// A figure as a file, and the state as text for Sage.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Preview } from "../export/Preview";
import { sageText, systemSage } from "../files/sage";
import { cylinderWord } from "../stage/depth";
import type { DialogProps } from "../state/dialog";
import { pause } from "../state/motion";
import { orbit, step } from "../state/orbit";
import { system } from "../state/typed";
import { Copyable, Dialog } from "../ui/Dialog";
import { type Exhibit, exported, mainExhibit } from "../ui/exhibit";
import { Outcome } from "../ui/Outcome";
import { useTask } from "../ui/tasks";

/** The figure's own text, or else that of the typed substitutions or of the point. */
function Sage({ own }: { own: Exhibit["sage"] }): JSX.Element {
  const [typed, traced] = [system.value, orbit.value];
  const write = async (signal: AbortSignal): Promise<string> => {
    if (own) return own(signal);
    if (typed) return systemSage(typed);
    return traced ? sageText(traced, step.peek(), cylinderWord.peek(), signal) : "";
  };
  const sage = useTask(write, [typed, traced]);
  return <Outcome job={sage}>{(text) => <Copyable label="For Sage" text={text} rows={6} />}</Outcome>;
}

export function Export({ onClose }: DialogProps): JSX.Element {
  // The link in the file must be that of the picture, so the picture stops.
  const exhibit = useMemo(() => {
    pause();
    return exported.peek() ?? mainExhibit();
  }, []);
  return (
    <Dialog title={exhibit ? `Export: ${exhibit.title}` : "Export"} onClose={onClose}>
      {exhibit && <Preview exhibit={exhibit} />}
      {(!exported.value || exhibit?.sage) && <Sage own={exhibit?.sage} />}
    </Dialog>
  );
}
