// The orbit of the selected point: what one step does, and how well the digits approximate it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isDiving } from "../../stage/dive";
import { pointStays } from "../../stage/layers";
import { hasOnlyBars, StepBars } from "../../stage/Space";
import { facts } from "../../state/algorithm";
import { FIELDS, INITIAL } from "../../state/fields";
import { scrubTo } from "../../state/motion";
import {
  CLICKED,
  coordinates,
  orbit,
  past,
  stop,
  stops,
  stride,
  type Orbit as Traced,
} from "../../state/orbit";
import { personal, state, update } from "../../state/store";
import { Check, Disclosure, Segments, Slider, WholeField } from "../../ui/fields";
import { count, counted, named } from "../../ui/format";
import { Progress, Value } from "../../ui/Outcome";
import { Part } from "../../ui/Part";
import { Prose } from "../../ui/Prose";
import { Kind } from "../../ui/symbols";
import { Scroller } from "../../ui/Table";
import { useBehind, useCall } from "../../ui/tasks";
import { View } from "../../view/View";
import { fateOf, MapChoice, searchOf, Weakness } from "../orbits";
import { Cocycle } from "./Cocycle";
import { BestFraction, Convergents } from "./Convergents";
import { Errors } from "./Errors";
import { Period } from "./Period";
import { Quotients } from "./Quotients";
import { NearbySteps, StepSentence } from "./Step";

function purposeOf(size: number): string {
  const figure = [
    "The segment shows their ratio among the fractions.",
    "The [[triangle|simplex]] shows their proportions.",
    "The tetrahedron shows their proportions.",
  ][size - 2];
  return `A continued fraction algorithm looks for simple fractions close to ${named(size)} numbers, by subtracting them from one another. ${figure ?? "The bars show one step."}`;
}

function Reading(): JSX.Element {
  const stays = pointStays.value;
  return (
    <div class="row">
      <span class="label">in a step</span>
      <Segments
        label="What a step does"
        options={[
          ["the point moves", !stays, () => update({ reading: "map", ...(stays && { view: "" }) })],
          ["its cylinder shrinks", stays, () => update({ reading: "cylinder" })],
        ]}
      />
      {stays && coordinates.value === 3 && (
        <Check
          label="zoom with it"
          checked={isDiving.value}
          onChange={(follows) =>
            update({ reading: "cylinder", view: follows ? "dive" : "", ...(follows && { depth: "auto" }) })
          }
        />
      )}
    </div>
  );
}

/** Where else to look for a period. */
function Onward({ searched }: { searched: number }): JSX.Element {
  const steps = Math.min(100 * searched, FIELDS.steps.most);
  return (
    <div class="row">
      {steps > searched && (
        <button type="button" onClick={() => update({ steps })}>
          Search {count(steps)} steps
        </button>
      )}
      <button type="button" onClick={() => update({ panel: "periods", figure: "" })}>
        Try the other algorithms
      </button>
    </div>
  );
}

function AllDigits({ traced }: { traced: Traced }): JSX.Element {
  return (
    <Scroller label="All digits" tall>
      <code class="long">{traced.digits.text()}</code>
    </Scroller>
  );
}

function Length({ traced }: { traced: Traced }): JSX.Element {
  const method =
    traced.bits > 0 && !traced.once ? `, proved with intervals of ${count(traced.bits)} bits` : "";
  return (
    <>
      <h2>The whole orbit</h2>
      <p>
        {counted(traced.digits.length, "digit")}
        {method}. <Kind is="exact" />
      </p>
      <div class="row">
        <WholeField label="steps" name="steps" />
        <span class="label">go to a step</span>
        <Slider
          label="Place in the whole orbit"
          value={stop.value}
          most={stops.value.length - 1}
          onChange={(place) => scrubTo(place)}
        />
      </div>
      <Disclosure title="All digits">
        <AllDigits traced={traced} />
      </Disclosure>
    </>
  );
}

/** They follow behind, so that a click or a drag draws the simplex first. */
function Details({ detail, ...props }: Parameters<typeof Convergents>[0]): JSX.Element {
  const traced = useBehind(props.traced);
  return useMemo(
    () => (
      <>
        <Length traced={traced} />
        <Convergents traced={traced} detail={detail} />
        <Errors traced={traced} />
        <NearbySteps traced={traced} />
        {traced.coordinates === 3 && <Cocycle traced={traced} />}
      </>
    ),
    [traced, detail],
  );
}

export default function Orbit(): JSX.Element {
  const traced = orbit.value;
  const detail = useCall("step", traced && [traced.subject, past.value]);
  return (
    <View
      steps="smooth"
      text={
        <>
          <Prose text={purposeOf(coordinates.value)} />
          {!state.tour.value && state.show.value === "page" && (
            <p>
              <button
                type="button"
                class="primary"
                onClick={() => update({ ...INITIAL, ...personal(), tour: "hole", page: 0 })}
              >
                New here? Start the first tour
              </button>
            </p>
          )}
        </>
      }
      result={
        traced && (
          <>
            {!hasOnlyBars(traced) && <StepBars traced={traced} />}
            <StepSentence traced={traced} />
            {stride.value === "runs" && (
              <Part name="quotients">
                <Quotients traced={traced} />
              </Part>
            )}
            {detail.isSlow.value || detail.isCancelled.value ? (
              <>
                <p class="aside">The fractions of this step take a while.</p>
                <Progress job={detail} />
              </>
            ) : (
              traced.digits.length > 0 && <Value job={detail}>{(value) => <BestFraction {...value} />}</Value>
            )}
            <Part name="fate">
              <p role="status" data-fate>
                <strong>{fateOf(traced)}</strong> {searchOf(traced)}
                {!traced.end &&
                  facts.value.hasGap &&
                  !traced.once &&
                  ` It survives all ${count(traced.digits.length)} steps that were computed.`}
              </p>
            </Part>
            {traced.search.kind === "aperiodic" && traced.bits > 0 && !CLICKED.test(state.point.value) && (
              <Onward searched={traced.search.steps} />
            )}
            <Period traced={traced} />
            <Weakness of="convergents" />
            {[3, 4].includes(traced.coordinates) && (
              <Part name="reading">
                <Reading />
              </Part>
            )}
            <Part name="stride">
              <div class="row">
                <MapChoice />
              </div>
            </Part>
          </>
        )
      }
      details={traced && <Details traced={traced} detail={detail} />}
    />
  );
}
