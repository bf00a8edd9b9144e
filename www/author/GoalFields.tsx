// The choice of what a Try's goal is.
import type { JSX } from "preact";
import type { Mistake, Page } from "../tour/file/lesson";
import { achieved, type Goal, splitGoal } from "../tour/goals";
import { meaningOf } from "../tour/meaning";
import { Select } from "../ui/fields";
import { editPage } from "./draft";
import { Complaints, Writing } from "./Writing";

/** Each with its field's label and example. */
const KINDS: Record<Goal["kind"], [name: string, label: string, example: string]> = {
  digits: ["a point whose digits start with…", "digits", "4 1 1"],
  period: ["a point with a period…", "length of the period", "3, or empty for any"],
  cylinder: ["a selected cylinder…", "word of the cylinder", "41"],
  answer: ["a typed answer…", "right answer", "22/7, or 0.18 ± 0.01"],
};

interface Props {
  page: Page;
  /** Whether the view has come to show the page. */
  isShown: boolean;
  mistakes: Mistake[];
}

export function GoalFields({ page, isShown, mistakes }: Props): JSX.Element {
  const [written, { goal }] = [splitGoal(page.goal), meaningOf(page)];
  const options = Object.entries(KINDS).map(([kind, [name]]) => [kind as Goal["kind"], name] as const);
  return (
    <>
      <Select<Goal["kind"] | "">
        label="goal that the page checks"
        value={written?.kind ?? ""}
        options={[["", "none"], ...options]}
        onChange={(kind) => editPage({ goal: kind })}
      />
      {written ? (
        <Writing
          label={KINDS[written.kind][1]}
          placeholder={KINDS[written.kind][2]}
          value={written.value}
          mistakes={mistakes}
          onInput={(value) => editPage({ goal: `${written.kind} ${value}` }, true)}
        />
      ) : (
        <Complaints mistakes={mistakes} />
      )}
      {isShown && goal && achieved(goal) && (
        <p class="aside">The page's own picture meets this goal already.</p>
      )}
      {goal?.kind === "answer" && (
        <p class="aside">The answer travels in the lesson, where a student who looks for it can read it.</p>
      )}
      {goal?.kind === "cylinder" && meaningOf(page).state.panel !== "cylinders" && (
        <p class="aside">A cylinder is easiest to select in a picture from the tab Cylinders.</p>
      )}
    </>
  );
}
