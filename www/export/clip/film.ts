// A motion as frames. Each is computed for its exact time, however long that takes.
import type { Style } from "../../generated/engine.js";
import { endOf, MOTIONS, type Range } from "../../motion/motions";
import { timelineOf } from "../../motion/timeline";
import { barsOf } from "../../stage/Space";
import type { State } from "../../state/fields";
import type { MotionName } from "../../state/motion";
import { orbit } from "../../state/orbit";
import type { Exhibit } from "../../ui/exhibit";
import { rehearse, rehearseNext } from "../../view/rehearsal";
import { aspectOf, compose } from "../compose";

/** A clip rests on its first picture and its last, so that a loop can be followed. A whole turn needs no rest. */
const REST_SECONDS = 0.5;

export interface Script extends Range {
  base: State;
  motion: MotionName;
  hasBars: boolean;
  speed: number;
  dark: boolean;
  width: number;
  /** Without one, the clip has the shape of the figure. */
  height?: number;
}

export interface Film {
  canvas: HTMLCanvasElement;
  seconds: number;
  /** The last place that the motion has. */
  end: number;
  /** Puts the frame on the canvas, and says whether it differs from the one before. */
  draw(time: number): Promise<boolean>;
}

function withBars(exhibits: Exhibit[]): Exhibit[] {
  const traced = orbit.peek();
  if (!traced) return exhibits;
  return [...exhibits, { title: "bars", figure: barsOf(traced), algorithm: traced.spec, aspect: 2.7 }];
}

/** The page must be lent. */
export async function filmOf(script: Script, canvas: HTMLCanvasElement, signal: AbortSignal): Promise<Film> {
  const { base, from, to, speed, width } = script;
  const motion = MOTIONS[script.motion];
  const style: Style = { dark: script.dark, emphasis: 1 };
  const all = (exhibits: Exhibit[]): Exhibit[] => (script.hasBars ? withBars(exhibits) : exhibits);
  const first = all(await rehearse({ ...base, ...motion.pose(from, base) }, signal));
  // Video takes even sizes only.
  const height = script.height ?? 2 * Math.round(width / aspectOf(first) / 2);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const timeline = timelineOf(motion, script);
  const rest = script.motion === "turn" && Math.abs(to - from) === motion.limit ? 0 : REST_SECONDS;
  let shown = "";
  const draw = async (time: number): Promise<boolean> => {
    const pose = motion.pose(timeline.placeAt(Math.max(0, time - rest) * speed), base);
    if (JSON.stringify(pose) === shown) return false;
    shown = JSON.stringify(pose);
    const exhibits = await rehearseNext(pose, signal);
    if (exhibits.length === 0) throw new Error("The view shows no figure here.");
    await compose(canvas, all(exhibits), style);
    return true;
  };
  return {
    canvas,
    seconds: timeline.seconds / speed + 2 * rest,
    end: endOf(motion),
    draw,
  };
}
