// Which dialog is open.
import { signal } from "@preact/signals";

type Name = "tours" | "gallery" | "share" | "export" | "help" | "author" | "capture" | "edit" | "handout";

export interface DialogProps {
  onClose(): void;
}

export const dialog = signal<Name>();

/** Whether the user has left her lesson's dialog to set up another picture for a page. */
export const retaken = signal(false);

/** Her lesson as she last set it playing from there. A student is not led into the dialog, which has the answers. */
export const played = signal("");

let afterwards: Name | undefined;

/** Without a name, it closes the open one. `back` is the one that then opens again. */
export function openDialog(name: Name | undefined, back?: Name): void {
  dialog.value = name ?? afterwards;
  afterwards = back;
}
