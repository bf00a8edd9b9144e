// The named parts of a view. A page of a tour calls those that its Try needs to its side.
import { signal } from "@preact/signals";
import { type ComponentChildren, createPortal, type JSX } from "preact";

/** The names that the open page of a tour uses, and the place under its Try. */
export const tried = signal<readonly string[]>([]);
export const trySlot = signal<HTMLElement | null>(null);

/** Marks an element that stays where it is. */
export function tryMark(name: string): { "data-try"?: string } {
  return { "data-try": tried.value.includes(name) ? name : undefined };
}

export function Part({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  const [order, slot] = [tried.value.indexOf(name), trySlot.value];
  if (order < 0 || !slot) return <>{children}</>;
  return createPortal(
    <div data-try={name} style={{ order }}>
      {children}
    </div>,
    slot,
  );
}
