// Which dialog is open.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { onDemand } from "../ui/lazy";

const DIALOGS = {
  tours: onDemand(async () => (await import("../tour/TourList")).TourList),
  share: onDemand(async () => (await import("./Share")).Share),
  export: onDemand(async () => (await import("./Export")).Export),
  help: onDemand(async () => (await import("./Help")).Help),
};

export interface DialogProps {
  onClose(): void;
}

const open = signal<keyof typeof DIALOGS>();

export function openDialog(name: keyof typeof DIALOGS | undefined): void {
  open.value = name;
}

export function Dialogs(): JSX.Element | null {
  const Open = open.value && DIALOGS[open.value]();
  return Open ? <Open onClose={() => openDialog(undefined)} /> : null;
}
