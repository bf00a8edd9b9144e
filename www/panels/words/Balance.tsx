// Balance: of the language, of a finite word, or beside that with reordered images.
import type { JSX } from "preact";
import { state } from "../../state/store";
import { LanguageBalance } from "./LanguageBalance";
import { Ordering } from "./Ordering";
import { PrefixBalance } from "./PrefixBalance";
import { canReorder, isOfPrefix } from "./scope";

export default function Balance(): JSX.Element {
  if (state.order.value === "changed" && canReorder()) return <Ordering />;
  return isOfPrefix() ? <PrefixBalance /> : <LanguageBalance />;
}
