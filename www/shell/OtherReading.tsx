// Offers what else the text of a point may have meant.
import type { JSX } from "preact";
import { chooseAlgorithm, spec } from "../state/algorithm";
import { update } from "../state/store";
import { leavingRules } from "../state/typed";
import { useCall } from "../ui/tasks";

export function OtherReading({ text }: { text: string }): JSX.Element | null {
  const job = useCall("offer", [spec.value, text]);
  const offer = job.error.value || job.isBusy.value ? undefined : job.value.value;
  if (!offer) return null;
  const patch = { point: offer.point, phase: 0, ...leavingRules() };
  return (
    <button
      type="button"
      onClick={() => (offer.algorithm ? chooseAlgorithm(offer.algorithm, patch) : update(patch))}
    >
      {offer.action}
    </button>
  );
}
