// What the simplex and the panels tell each other, beyond the link.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Definition, Layer } from "../generated/engine.js";

export interface Backdrop {
  /** Drawn in the place of the cylinders. */
  under?: Layer[];
  /** Drawn in the place of the orbit. */
  over: Layer[];
  /** The algorithm whose whole domain is shown, if it is not the chosen one. */
  algorithm?: string | Definition;
  description: string;
}

export const backdrop = signal<Backdrop>();
export const isDragging = signal(false);

/** Lets a panel paint on the simplex for as long as it is open. */
export function useBackdrop(make: () => Backdrop | undefined, inputs: unknown[]): void {
  useEffect(() => {
    const own = make();
    backdrop.value = own;
    return () => {
      if (backdrop.peek() === own) backdrop.value = undefined;
    };
  }, inputs);
}
