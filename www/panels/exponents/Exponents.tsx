// Lyapunov exponents, by either method.
import type { JSX } from "preact";
import { sizedFacts } from "../../state/orbit";
import { state } from "../../state/store";
import { Choice } from "../../ui/fields";
import { Prose } from "../../ui/Prose";
import { Corrected } from "./Corrected";
import { Plain } from "./Plain";

export default function Exponents(): JSX.Element {
  const { hasDensity } = sizedFacts.value;
  const Method = hasDensity && state.estimator.value === "corrector" ? Corrected : Plain;
  return (
    <Method
      text={
        <Prose text="The [[Lyapunov exponents]] are the growth rates of the [[cocycle]] along a typical orbit. Denominators grow like $e^{\lambda_1 n}$, and $\lambda_2 < 0$ means that the convergents close in faster than they grow." />
      }
      choice={
        hasDensity ? (
          <Choice
            label="method"
            name="estimator"
            options={[
              ["corrector", "corrector (sharper)"],
              ["plain", "plain sampling"],
            ]}
          />
        ) : (
          <span class="aside">Plain sampling only: the corrector needs a formula for the density.</span>
        )
      }
    />
  );
}
