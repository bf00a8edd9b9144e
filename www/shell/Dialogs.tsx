// The dialog that is open.
import type { JSX } from "preact";
import { dialog, openDialog } from "../state/dialog";
import { exported } from "../ui/exhibit";
import { onDemand } from "../ui/lazy";

const DIALOGS = {
  tours: onDemand(async () => (await import("../tour/TourList")).TourList),
  gallery: onDemand(async () => (await import("../tour/TourList")).Gallery),
  share: onDemand(async () => (await import("./Share")).Share),
  export: onDemand(async () => (await import("./Export")).Export),
  help: onDemand(async () => (await import("./Help")).Help),
};

function close(): void {
  exported.value = undefined;
  openDialog(undefined);
}

export function Dialogs(): JSX.Element | null {
  const name = exported.value ? "export" : dialog.value;
  const Open = name && DIALOGS[name]();
  return Open ? <Open onClose={close} /> : null;
}
