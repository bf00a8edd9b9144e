// Which dialog is open.
import { signal } from "@preact/signals";

type Name = "tours" | "gallery" | "share" | "export" | "help";

export interface DialogProps {
  onClose(): void;
}

export const dialog = signal<Name>();

export function openDialog(name: Name | undefined): void {
  dialog.value = name;
}
