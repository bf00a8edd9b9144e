// The dialog that is open.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { resumeAll } from "../engine/download";
import { dialog, openDialog } from "../state/dialog";
import { exported } from "../ui/exhibit";
import { parts } from "./Later";

const DIALOGS = {
  tours: "TourList",
  gallery: "Gallery",
  share: "Share",
  export: "Export",
  help: "Help",
} as const;

function close(): void {
  exported.value = undefined;
  openDialog(undefined);
}

export function Dialogs(): JSX.Element | null {
  const [name, isMissing] = [exported.value ? "export" : dialog.value, parts.isMissing()];
  // Asking for a dialog is another try. If that fails, the wish is dropped, so that it does not open later.
  useEffect(() => void (name && isMissing && resumeAll()), [name]);
  useEffect(() => void (isMissing && close()), [isMissing]);
  const Open = name && parts.get()?.[DIALOGS[name]];
  return Open ? <Open onClose={close} /> : null;
}
