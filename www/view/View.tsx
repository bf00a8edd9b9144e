// A view: one main figure, a few words, its controls, the result and details. Each view declares
// them here once, and this arranges them for the page, a tour, a lecture, a phone or an embed.
import { signal } from "@preact/signals";
import { type ComponentChildren, createPortal, type JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { isDiving } from "../stage/dive";
import { hasTrail, type Overlay } from "../stage/layers";
import { Simplex } from "../stage/Simplex";
import { SimplexControls } from "../stage/SimplexControls";
import { Space } from "../stage/Space";
import { isNarrow } from "../state/appearance";
import { caption } from "../state/caption";
import { halt, type MotionName, offered, stepping } from "../state/motion";
import { coordinates, orbit } from "../state/orbit";
import { state, update } from "../state/store";
import { isTyped } from "../state/typed";
import { guestSlot, hasGuest, Placement } from "../ui/exhibit";
import { IconButton } from "../ui/IconButton";
import { Part, tried, tryMark } from "../ui/Part";
import { Inline } from "../ui/Prose";

interface Parts {
  /** The main figure. Without one, that is the simplex, or what stands for it in other than three coordinates. */
  figure?: ComponentChildren;
  /** What the view puts on the simplex. It must be the same object for as long as it is the same picture. */
  simplex?: Overlay;
  /** Whether that has the stage, with `figure` beside it. */
  hasSimplexFirst?: boolean;
  /** Whether the view has a current step, and whether it shows the way from one to the next. */
  steps?: "smooth" | "whole";
  /** What can move in it, if not the orbit. */
  motions?: MotionName[];
  /** Whether nothing in the view depends on the point, which then has no inset. */
  ignoresPoint?: boolean;
  /** One or two sentences on what is to be seen. */
  text: ComponentChildren;
  controls?: ComponentChildren;
  result?: ComponentChildren;
  details?: ComponentChildren;
}

/** The part of the page that holds the main figure. */
export const stageHost = signal<HTMLElement | null>(null);

const ORBIT: Overlay = {};

const keepGuestSlot = (element: HTMLElement | null): void => {
  if (element) guestSlot.value = element;
};

function Inset({ overlay, isHome }: { overlay: Overlay; isHome: boolean }): JSX.Element {
  return (
    <Part name="inset">
      <div class="inset">
        <Simplex overlay={overlay} isInset />
        <span class="label">drag the point</span>
        <IconButton
          label="Enlarge: the simplex"
          icon="enlarge"
          onClick={() => update({ figure: isHome ? "" : "simplex" })}
        />
      </div>
    </Part>
  );
}

function Details({ children }: { children: ComponentChildren }): JSX.Element {
  const isOpen = state.details.value === "open";
  // An enlarged figure, or something that a tour needs, may be among them.
  const isNeeded = isOpen || state.figure.value !== "" || tried.value.length > 0;
  return (
    <details
      class="details"
      open={isOpen}
      onToggle={({ currentTarget }) =>
        update({ details: currentTarget.open ? "open" : "closed" }, "correction")
      }
    >
      <summary>Details</summary>
      {isNeeded && children}
    </details>
  );
}

/** What moves in a picture of the orbit. */
function motionsOfOrbit(overlay: Overlay): MotionName[] {
  const size = coordinates.value;
  if (isDiving.value) return ["dive"];
  const trail: MotionName[] = size <= 4 && hasTrail(overlay) ? ["trail"] : [];
  return size === 3
    ? ["steps", ...trail, "dive"]
    : size === 4
      ? ["steps", ...trail, "turn"]
      : ["steps", ...trail];
}

export function View({
  figure,
  simplex = ORBIT,
  hasSimplexFirst,
  steps,
  motions,
  ignoresPoint,
  text,
  controls,
  result,
  details,
}: Parts): JSX.Element {
  const [show, host, guest] = [state.show.value, stageHost.value, hasGuest.value];
  const isSimplex =
    show === "simplex" || (!guest && (!figure || hasSimplexFirst || state.figure.value === "simplex"));
  const hasOrbit = isSimplex && !simplex.over && !simplex.selects;
  const pace = hasOrbit ? "smooth" : steps;
  useLayoutEffect(() => {
    stepping.value = pace;
    // A view may gain its steps with the motion that needs them, as Cylinders does with a dive.
    if (!pace) return;
    return () => {
      halt();
      stepping.value = undefined;
    };
  }, [pace]);

  const moving = hasOrbit ? motionsOfOrbit(simplex) : (motions ?? (steps ? ["steps" as const] : []));
  useLayoutEffect(() => {
    offered.value = moving;
  }, [moving.join()]);

  const isDisplaced = isSimplex || guest;
  const isPlanar = coordinates.value === 3 || simplex.algorithm !== undefined;
  const settings = hasOrbit && isPlanar && <SimplexControls />;
  const inset = !isSimplex && isPlanar && !isTyped.value && !ignoresPoint && (
    <Inset overlay={simplex} isHome={!figure} />
  );
  // A phone has no room beside the figure, unless the figure is all that it shows.
  const isBeside = !isNarrow.value || show === "figure";
  const stage = (
    <>
      {isBeside && inset}
      <div class="stage" data-stage {...tryMark("stage")}>
        {isSimplex && isPlanar && <Simplex overlay={simplex} />}
        {(isSimplex ? !isPlanar : !guest) && (
          <div class="exhibit">
            <Placement.Provider value="stage">
              {isSimplex ? orbit.value && <Space traced={orbit.value} /> : figure}
            </Placement.Provider>
          </div>
        )}
        <div class="exhibit" ref={keepGuestSlot} />
      </div>
      {show === "simplex" && (settings || (simplex.selects && <SimplexControls />))}
    </>
  );
  return (
    <>
      {host && createPortal(stage, host)}
      {!isBeside && inset}
      {caption.value && (
        <p class="note">
          <strong>{caption.value.title}.</strong> <Inline text={caption.value.text} />
        </p>
      )}
      <div class="purpose">{text}</div>
      {controls}
      {isDisplaced && <Placement.Provider value="displaced">{figure}</Placement.Provider>}
      {result}
      {(details || settings) && (
        <Details>
          {show !== "simplex" && settings}
          {details}
        </Details>
      )}
    </>
  );
}
