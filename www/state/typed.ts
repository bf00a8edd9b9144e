// Typed substitutions, which stand in for the point in the views of words.
import { computed, effect, untracked } from "@preact/signals";
import { DigitList } from "../engine/digits";
import { Job } from "../engine/job";
import { pool } from "../engine/load";
import type { Subject, Typed } from "../generated/engine.js";
import { subject } from "./algorithm";
import type { State } from "./fields";
import { state } from "./store";

const VIEWS: State["panel"][] = ["words", "balance", "complexity", "fractal", "planes"];

export interface System extends Omit<Typed, "digits"> {
  subject: Subject;
  digits: DigitList;
}

export const takesRules = computed(() => VIEWS.includes(state.panel.value));

/** Whether the open view shows them. One that is asked for the simplex shows the point. */
export const isTyped = computed(
  () =>
    state.rules.value !== "" &&
    takesRules.value &&
    ![state.figure.value, state.show.value].includes("simplex"),
);

const subjectOf = (rules: string, directive: string): Subject => ({ algorithm: "", rules, directive });

/** What the open view's words are made from. */
export const wordSubject = computed(
  (): Subject => (isTyped.value ? subjectOf(state.rules.value, state.directive.value) : subject.value),
);

export const systemJob = new Job<System>();

export const system = computed(() =>
  isTyped.value && !systemJob.error.value ? systemJob.value.value : undefined,
);

/** The last that were in use, so that they can be taken up again. */
let remembered = { rules: "1->12, 2->13, 3->1", directive: "" };

/** The change to other substitutions, or without rules to the point. It drops what is written in the old letters. */
export const toRules = (rules: string, directive = ""): Partial<State> => ({
  rules,
  directive,
  first: "any",
  factor: "",
});

export const backToRules = (): Partial<State> => toRules(remembered.rules, remembered.directive);

/** What goes with the choice of a point or an algorithm, so that the open view shows it. */
export const leavingRules = (): Partial<State> => (isTyped.peek() ? toRules("") : {});

export function followRules(): void {
  effect(() => {
    const [rules, directive] = [state.rules.value, state.directive.value];
    if (rules) remembered = { rules, directive };
    untracked(() => {
      if (!rules) return systemJob.reset();
      systemJob.request(async (signal) => {
        const read = await pool.call("system", [rules, directive], signal);
        return { ...read, subject: subjectOf(rules, directive), digits: new DigitList(read.digits) };
      });
    });
  });
}
