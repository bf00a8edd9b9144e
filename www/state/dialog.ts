// Which dialog is open.
import { signal } from "@preact/signals";

type Name = "tours" | "gallery" | "share" | "export" | "help" | "author" | "capture" | "edit" | "handout";

export interface DialogProps {
  onClose(): void;
}

export const dialog = signal<Name>();

/** Whether the user has left her lesson's dialog to set up another picture for a page. */
export const retaken = signal(false);

export function openDialog(name: Name | undefined): void {
  dialog.value = name;
}
