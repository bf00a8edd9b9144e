// What the Proof tab says of an algorithm whose invariant density has no formula here.
import type { JSX } from "preact";
import type { Overlay } from "../../stage/layers";
import { update } from "../../state/store";
import { View } from "../../view/View";
import { Verify } from "./Verify";

const BARE: Overlay = { over: [] };

export function NoDensity(): JSX.Element {
  return (
    <View
      simplex={BARE}
      text={
        <p class="note">
          A proof needs a formula for the invariant density. This page has one for Reverse, Sorted Reverse,
          Brun, Selmer and Cassaigne.
        </p>
      }
      controls={
        <div class="row">
          <button type="button" onClick={() => update({ panel: "exponents", figure: "" })}>
            Sample the exponents instead
          </button>
        </div>
      }
      details={<Verify />}
    />
  );
}
