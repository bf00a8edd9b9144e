// How many letters a balance is counted in. The time grows with their square, so many wait for a button.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { state } from "../../state/store";
import { count } from "../../ui/format";
import { Waiting } from "../Sampling";

/** More letters than this take over a second. */
export const FEW_LETTERS = 300_000;

export function useCountedLetters(): [number, JSX.Element | undefined] {
  const [wanted, [asked, setAsked]] = [state.prefix.value, useState<number>()];
  if (wanted <= FEW_LETTERS || wanted === asked) return [wanted, undefined];
  const waiting = (
    <Waiting meanwhile={`only ${count(FEW_LETTERS)} letters are counted`} onRun={() => setAsked(wanted)} />
  );
  return [FEW_LETTERS, waiting];
}
