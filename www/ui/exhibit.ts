// Figures as the stage and the export dialog know them.
import { signal } from "@preact/signals";
import { createContext } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Definition, Figure } from "../generated/engine.js";

export interface Exhibit {
  title: string;
  figure: Figure;
  algorithm: string | Definition;
  /** Width over height. */
  aspect: number;
  /** The figure with this many pixels across, if it is made of pixels. */
  sharpened?(side: number): Promise<Figure>;
  /** What it shows as text for Sage, if it has a text of its own. */
  sage?(signal: AbortSignal): Promise<string>;
}

/** Where a figure stands: on the stage, in the panel, or there because another has taken the stage. */
export const Placement = createContext<"stage" | "panel" | "displaced">("panel");

/** The place on the stage for an enlarged figure, and whether one has taken it. */
export const guestSlot = signal<HTMLElement | null>(null);
export const hasGuest = signal(false);

/** Gives the figure whose own save button opened the export dialog, as it is by now. */
export const exported = signal<() => Exhibit | undefined>();

type Source = (() => Exhibit) | undefined;
const staged = new Set<{ current: Source }>();

/** Offers a figure of the stage to the page's Export button. */
export function useStaged(source: Source): void {
  const latest = useRef(source);
  latest.current = source;
  useLayoutEffect(() => {
    staged.add(latest);
    return () => void staged.delete(latest);
  }, []);
}

export const stagedExhibits = (): Exhibit[] => [...staged].flatMap((own) => own.current?.() ?? []);
