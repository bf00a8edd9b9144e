// A page's Try, and the check of its goal.
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { isRight, MAX_ANSWER } from "./answers";
import { achieved, askingFor, type Goal } from "./goals";
import { MarkedLine } from "./Markdown";

function Verdict({ isMet, children }: { isMet: boolean; children: string }): JSX.Element {
  return (
    <span class="goal" role="status" data-goal={isMet ? "met" : "open"}>
      {isMet && <span aria-hidden="true">✓ </span>}
      {children}
    </span>
  );
}

function Answer({ wanted }: { wanted: string }): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [isMet, setMet] = useState<boolean>();
  const check = (event: Event): void => {
    event.preventDefault();
    setMet(typed.trim() ? isRight(typed, wanted) : undefined);
  };
  // No form, since an embed in a sandbox may not submit one.
  return (
    <div class="field answer">
      <label for={id}>answer</label>
      <input
        id={id}
        type="text"
        value={typed}
        maxLength={MAX_ANSWER}
        autocomplete="off"
        autocapitalize="off"
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          setMet(undefined);
        }}
        onKeyDown={(event) => event.key === "Enter" && check(event)}
      />
      <button type="button" onClick={check}>
        Check
      </button>
      <Verdict isMet={isMet === true}>
        {isMet === undefined ? "" : isMet ? "That is right." : "Not quite."}
      </Verdict>
    </div>
  );
}

interface Props {
  text: string;
  goal: Goal | undefined;
  /** Whether the page still has the algorithm that the goal is about. */
  counts: boolean;
}

export function Task({ text, goal, counts }: Props): JSX.Element | null {
  const words = text || (goal && askingFor(goal));
  if (!words) return null;
  const done = goal && counts ? achieved(goal) : undefined;
  return (
    <div class="task">
      <strong>Try.</strong> <MarkedLine text={words} />{" "}
      {goal?.kind === "answer" ? (
        <Answer wanted={goal.value} />
      ) : (
        goal && <Verdict isMet={done !== undefined}>{done ? `Yes: ${done}.` : "not yet"}</Verdict>
      )}
    </div>
  );
}
