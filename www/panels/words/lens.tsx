// Which part of the fractal is shown: gestures, the dive, and the level of the coloured pieces.
import type { JSX } from "preact";
import type { Lens, Rendering } from "../../generated/engine.js";
import { MAX_DOTTED_ZOOM } from "../../generated/limits";
import { MOTIONS } from "../../motion/motions";
import { playMotion } from "../../motion/playing";
import { FIELDS, INITIAL } from "../../state/fields";
import { halt, isPerforming } from "../../state/motion";
import { state, update } from "../../state/store";
import { Select } from "../../ui/fields";
import { count, fromLogarithm } from "../../ui/format";
import type { Gestures } from "../../ui/gestures";
import { Part } from "../../ui/Part";

type Place = Pick<Lens, "centre" | "magnification">;

function placeOf(text: string): Place {
  const [x = 0, y = 0, magnification = 1] = text.split(",").map(Number);
  return { centre: [x, y], magnification };
}

export function lensNow(): Omit<Lens, "size"> {
  const [pieces, tier] = [state.pieces.value, state.tier.value];
  return {
    ...placeOf(state.lens.value),
    exchange: pieces === "exchange" ? state.exchange.value / 100 : undefined,
    tiled: pieces === "tiling",
    outlined: pieces === "boundary",
    dotted: state.grain.value === "points",
    dive: state.plunge.value / 100,
    ...(tier === "auto" ? { follows: true } : { level: tier }),
  };
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** A gesture goes on from where a dive has led. */
export function lensGestures(side: number, drawn: Rendering | undefined): Gestures {
  return {
    move(at, by, zoom) {
      const limit = drawn?.limit ?? MAX_DOTTED_ZOOM;
      const place = state.plunge.peek() > 0 && drawn ? drawn : placeOf(state.lens.peek());
      const magnification = Math.min(place.magnification, limit);
      const next = clamp(magnification * 2 ** zoom, 1, limit);
      const moved = ([0, 1] as const).map((k) => {
        const anchor = place.centre[k] + (at[k] / side - 0.5) / magnification;
        const centre = clamp(anchor - ((at[k] + by[k]) / side - 0.5) / next, -1, 1);
        return centre.toFixed(5 + Math.ceil(Math.log10(next)));
      });
      update({ lens: [...moved, Number(next.toPrecision(6))].join(), plunge: 0 }, "gesture");
    },
    reset: () => update({ lens: INITIAL.lens, plunge: 0 }),
  };
}

function dive(): void {
  const { limit } = MOTIONS.boundary;
  const to = Math.ceil(limit - Math.log10(placeOf(state.lens.peek()).magnification));
  const from = Math.floor(state.plunge.peek() / 100);
  playMotion("boundary", { from: from < to ? from : 0, to });
}

const LEVELS = [1, 2, 3, 4, 5, 6, 8, 10, 12];

function TierChoice(): JSX.Element {
  const tier = state.tier.value;
  const levels = [...new Set([...LEVELS, Number(tier) || 1])].toSorted((a, b) => a - b);
  return (
    <Select
      label="pieces"
      value={String(tier)}
      options={[
        ["0", "one for each letter"],
        ["auto", "follow the zoom"],
        ...levels.map((level) => [String(level), `of level ${level}`] as const),
      ]}
      onChange={(text) => update({ tier: FIELDS.tier.parse(text) })}
    />
  );
}

function remarksOn({ magnification, limit, points, picture, thinned }: Rendering): string[] {
  const [tier, rounded] = [state.tier.value, Number(magnification.toPrecision(2))];
  const times = rounded < 1e6 ? count(rounded) : fromLogarithm(Math.log10(rounded), 2);
  const isCoarser = points === undefined && tier !== "auto" && picture.level < tier;
  return [
    magnification > 1 &&
      `It is magnified ${times} times${magnification >= limit ? ", which is the limit" : ""}.`,
    isCoarser &&
      `The pieces of level ${tier} are too small to see, so those of level ${picture.level} are shown.`,
    points !== undefined &&
      `These are the first ${count(points)} corners, and later ones may lie further out.`,
    thinned && "So many pieces lie on one another here that some are left out.",
  ].filter((own) => own !== false);
}

export function LensControls({ drawn }: { drawn: Rendering }): JSX.Element {
  const [isDiving, remarks] = [isPerforming.value && state.plunge.value > 0, remarksOn(drawn)];
  return (
    <>
      {drawn.points === undefined && (
        <div class="row">
          <Part name="tier">
            <TierChoice />
          </Part>
          <Part name="plunge">
            <button type="button" onClick={isDiving ? halt : dive}>
              {isDiving ? "Stop the dive" : "Dive along the boundary"}
            </button>
          </Part>
        </div>
      )}
      {state.grain.value === "points" && (
        <div class="row">
          <button type="button" onClick={() => update({ grain: "solid" })}>
            Draw it solid
          </button>
        </div>
      )}
      {remarks.length > 0 && (
        <p class="aside" data-lens>
          {remarks.join(" ")}
        </p>
      )}
    </>
  );
}
