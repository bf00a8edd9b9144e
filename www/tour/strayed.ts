// Whether the page still shows what a lesson's text is about.
import type { Key, State } from "../state/fields";
import { state } from "../state/store";
import type { Meaning } from "./meaning";

/** The settings that a text relies on, each with the parts by which a Try invites a change to it. */
const SUBJECTS: [Key, string, invitedBy?: string[]][] = [
  ["algorithm", "algorithm"],
  ["panel", "view"],
  ["point", "point", ["point", "stage", "inset", "examples"]],
  ["rules", "substitution", ["examples", "rules"]],
  ["method", "proof"],
  ["view", "part of the simplex", ["zoom", "dive", "stage"]],
];

/** What is no longer as in `own`, the page's state; nothing while all that matters is. */
export function strayed(meaning: Meaning, own: State): string | undefined {
  // A goal that the page checks is reached by clicking or by typing.
  const uses = meaning.goal && meaning.goal.kind !== "answer" ? ["stage", ...meaning.uses] : meaning.uses;
  return SUBJECTS.find(
    ([key, , invitedBy = []]) =>
      state[key].value !== own[key] && !invitedBy.some((part) => uses.includes(part)),
  )?.[1];
}
