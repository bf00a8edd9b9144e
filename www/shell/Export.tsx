// A figure as a file, and the state as text for Sage.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Preview } from "../export/Preview";
import { sageText } from "../files/sage";
import { subject } from "../state/algorithm";
import type { DialogProps } from "../state/dialog";
import { pause } from "../state/motion";
import { cylinderWord, digits, sizedFacts, step } from "../state/orbit";
import { Copyable, Dialog } from "../ui/Dialog";
import { exported, mainExhibit } from "../ui/exhibit";
import { Outcome } from "../ui/Outcome";
import { useTask } from "../ui/tasks";

function Sage(): JSX.Element {
  const inputs = [subject.value, sizedFacts.value, digits.value, step.value, cylinderWord.value] as const;
  const sage = useTask((signal) => sageText(...inputs, signal), [...inputs]);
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
      {!exported.value && <Sage />}
    </Dialog>
  );
}
