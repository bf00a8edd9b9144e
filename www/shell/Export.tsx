// The simplex as a file, and the state as text for Sage.
import type { JSX } from "preact";
import { sageText } from "../export/sage";
import { stagePicture } from "../stage/Stage";
import { facts, subject } from "../state/algorithm";
import { cylinderWord, past } from "../state/orbit";
import { Copyable, Dialog } from "../ui/Dialog";
import { pictureActions } from "../ui/Figure";
import { attempt } from "../ui/Menu";
import { Outcome } from "../ui/Outcome";
import { useTask } from "../ui/tasks";
import type { DialogProps } from "./dialogs";

export function Export({ onClose }: DialogProps): JSX.Element {
  const inputs = [subject.value, facts.value, past.value, cylinderWord.value] as const;
  const sage = useTask((signal) => sageText(...inputs, signal), [...inputs]);
  const actions = stagePicture.value ? pictureActions("simplex", stagePicture.value) : [];
  return (
    <Dialog title="Export" onClose={onClose}>
      <p>
        Every figure and table in the panels has its own <em>save</em> menu. Each file records the link that
        made it.
      </p>
      <div class="row">
        <h3>The simplex</h3>
        {actions.map((action) => (
          <button type="button" key={action[0]} onClick={() => attempt(action)}>
            {action[0]}
          </button>
        ))}
      </div>
      <Outcome job={sage}>{(text) => <Copyable label="For Sage" text={text} rows={12} />}</Outcome>
    </Dialog>
  );
}
