// Whether the page still shows what a lesson's text is about.
import type { Key, State } from "../state/fields";
import { state } from "../state/store";
import type { Section } from "../ui/content";

/** The settings that a text relies on, each with the parts by which a Try invites a change to it. */
const SUBJECTS: [Key, string, invitedBy?: string[]][] = [
  ["algorithm", "algorithm"],
  ["panel", "view"],
  ["point", "point", ["point", "stage", "inset", "examples"]],
  ["rules", "substitution", ["examples", "rules"]],
  ["method", "proof"],
  ["view", "part of the simplex", ["zoom", "dive", "stage"]],
];

/** What is no longer as in `own`, the section's state; nothing while all that matters is. */
export function strayed({ uses }: Section, own: State): string | undefined {
  return SUBJECTS.find(
    ([key, , invitedBy = []]) =>
      state[key].value !== own[key] && !invitedBy.some((part) => uses.includes(part)),
  )?.[1];
}
