// The bar that stays while the user sets up another picture for a page.
import type { JSX } from "preact";
import { openDialog, retaken } from "../state/dialog";
import { attempt } from "../ui/Menu";
import { capturedState } from "./capture";
import { chosen, editPage } from "./draft";

function end(): void {
  retaken.value = false;
  openDialog("author");
}

function keep(): void {
  editPage({ state: capturedState() });
  end();
}

export function Retaking(): JSX.Element {
  return (
    <p>
      <span>Set up the picture for page {chosen.value + 1} of your lesson.</span>
      <button type="button" class="primary" onClick={() => attempt(["Keeping the picture", keep])}>
        Keep this picture
      </button>
      <button type="button" onClick={end}>
        Cancel
      </button>
    </p>
  );
}
