// What every export says of its origin.
import { linkTo } from "../state/store";

/** One line of printable ASCII, since a link is percent-encoded. */
export function provenance(): string {
  return `Reverse Explorer: ${linkTo()}`;
}
