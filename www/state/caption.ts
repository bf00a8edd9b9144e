// What an entry of the gallery says of itself, for as long as it is what the page shows.
import { computed, signal } from "@preact/signals";
import type { State } from "./fields";
import { state } from "./store";

const KEPT = ["algorithm", "point", "panel", "tour"] as const;

const opened = signal<{ title: string; text: string; own: State }>();

export function setCaption(title: string, text: string, own: State): void {
  opened.value = { title, text, own };
}

export const caption = computed(() => {
  const entry = opened.value;
  return entry && KEPT.every((key) => state[key].value === entry.own[key]) ? entry : undefined;
});
