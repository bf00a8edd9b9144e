// What every export says of its origin.
import { PACKED } from "../state/fields";
import { linkTo, ownState } from "../state/store";

/** The name of the page as one file, which lies beside the site. */
export const SINGLE_FILE = "reverse-explorer.html";

/** One line of printable ASCII, since a link is percent-encoded. A whole lesson is left out of it. */
export function provenance(): string {
  return `Reverse Explorer: ${linkTo(ownState().tour.startsWith(PACKED) ? { tour: "", page: 1 } : {})}`;
}
