// Typed substitutions, which stand in for the point in the views of words.
import { computed, effect, signal, untracked } from "@preact/signals";
import { DigitList } from "../engine/digits";
import { Job } from "../engine/job";
import { pool } from "../engine/load";
import type { Subject, TypedSystem } from "../generated/engine.js";
import { subject } from "./algorithm";
import { INITIAL, type State } from "./fields";
import { state, update } from "./store";

const VIEWS: State["panel"][] = ["complexity", "fractal", "planes"];

export interface System extends Omit<TypedSystem, "digits"> {
  subject: Subject;
  digits: DigitList;
}

export const TRIBONACCI = "1->12, 2->13, 3->1";

/** A finite word and reordered images come from the algorithm. */
export const takesRules = computed(() => {
  const panel = state.panel.value;
  if (panel === "words") return state.source.value !== "counts";
  return panel === "balance" ? state.order.value === "given" : VIEWS.includes(panel);
});

/** Those typed or else, in a view that the opening point would show badly, its example until a point is chosen. */
export const rules = computed(() => {
  const isUntouched = state.point.value === INITIAL.point && state.algorithm.value === INITIAL.algorithm;
  const isExample = state.panel.value === "fractal" && state.source.value !== "point" && isUntouched;
  return state.rules.value || (isExample ? TRIBONACCI : "");
});

/** Whether the open view shows them. One that is asked for the simplex shows the point. */
export const isTyped = computed(
  () => rules.value !== "" && takesRules.value && ![state.figure.value, state.show.value].includes("simplex"),
);

const subjectOf = (rules: string, directive: string): Subject => ({ algorithm: "", rules, directive });

/** What the open view's words are made from. */
export const wordSubject = computed(
  (): Subject => (isTyped.value ? subjectOf(rules.value, state.directive.value) : subject.value),
);

export const systemJob = new Job<System>();

export const system = computed(() =>
  isTyped.value && !systemJob.error.value ? systemJob.value.value : undefined,
);

/** The last that were in use, so that they can be taken up again. */
let remembered = { rules: TRIBONACCI, directive: "" };

/** The change to other substitutions, or without rules to the point. It drops what is written in the old letters. */
export const toRules = (rules: string, directive = ""): Partial<State> => ({
  rules,
  directive,
  source: rules ? "example" : "point",
  order: "given",
  first: "any",
  factor: "",
});

export const backToRules = (): Partial<State> => toRules(remembered.rules, remembered.directive);

/** What goes with the choice of a point or an algorithm, so that the open view shows it. */
export const leavingRules = (): Partial<State> => (isTyped.peek() ? toRules("") : {});

export function followRules(): void {
  effect(() => {
    const [text, directive] = [rules.value, state.directive.value];
    if (text) remembered = { rules: text, directive };
    untracked(() => {
      if (!text) return systemJob.reset();
      systemJob.request(async (signal) => {
        const read = await pool.call("system", [text, directive], signal);
        return { ...read, subject: subjectOf(text, directive), digits: new DigitList(read.digits) };
      });
    });
  });
}

/** Whether the field of the rules is to take the focus when it appears. */
export const wantsRules = signal(false);

/** Opens the field, in a view that has one. */
export function typeSubstitution(): void {
  wantsRules.value = true;
  update({
    ...backToRules(),
    figure: "",
    tour: "",
    page: 1,
    panel: takesRules.peek() ? state.panel.peek() : "words",
  });
}
