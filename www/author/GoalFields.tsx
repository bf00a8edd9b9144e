// The choice of what a Try's goal is.
import type { JSX } from "preact";
import type { Mistake, Page } from "../tour/file/lesson";
import { achieved, type Goal, splitGoal } from "../tour/goals";
import { meaningOf, namesOf } from "../tour/meaning";
import { Select } from "../ui/fields";
import { editPage } from "./draft";
import { Complaints, Writing } from "./Writing";

/** Each with its field's label and example, and the parts without which it is hard to reach. */
const KINDS: Record<Goal["kind"], [name: string, label: string, example: string, needs: string[]]> = {
  digits: ["a point whose digits start with…", "digits", "4 1 1", ["digits"]],
  period: ["a point with a period…", "length of the period", "3, or empty for any", ["point"]],
  cylinder: ["a selected cylinder…", "word of the cylinder", "41", ["word"]],
  answer: ["a typed answer…", "right answer", "22/7, or 0.18 ± 0.01", []],
};

interface Props {
  page: Page;
  /** Those that the page's view has, once it shows the page. */
  parts: string[] | undefined;
  mistakes: Mistake[];
}

export function GoalFields({ page, parts, mistakes }: Props): JSX.Element {
  const [written, { goal }] = [splitGoal(page.goal), meaningOf(page)];
  const chooseKind = (kind: Goal["kind"] | ""): void => {
    const needed = kind ? KINDS[kind][3].filter((name) => parts?.includes(name)) : [];
    editPage({ goal: kind, uses: namesOf([page.uses, ...needed].join()).join(", ") });
  };
  const options = Object.entries(KINDS).map(([kind, [name]]) => [kind as Goal["kind"], name] as const);
  return (
    <>
      <Select<Goal["kind"] | "">
        label="goal that the page checks"
        value={written?.kind ?? ""}
        options={[["", "none"], ...options]}
        onChange={chooseKind}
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
      {parts && goal && achieved(goal) && (
        <p class="aside">The page's own picture meets this goal already.</p>
      )}
      {goal?.kind === "cylinder" && meaningOf(page).state.panel !== "cylinders" && (
        <p class="aside">A cylinder is easiest to select in a picture from the tab Cylinders.</p>
      )}
    </>
  );
}
