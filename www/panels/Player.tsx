// Plays and scrubs a setting that counts whole steps.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { FIELDS, type State, type WholeKey } from "../state/fields";
import { halt, isPlaying, player, togglePlay } from "../state/motion";
import { state, update } from "../state/store";
import { Slider } from "../ui/fields";

interface Props {
  name: WholeKey;
  /** The text of the button. */
  start: string;
  /** What one step is called. */
  unit: string;
  /** The name of the slider. */
  label: string;
  /** What else must be set for it to be seen. */
  shows?: Partial<State>;
  /** Whether further steps would show nothing. */
  isSpent?: boolean;
}

export function Player({ name, start, unit, label, shows, isSpent }: Props): JSX.Element {
  const [value, { most }] = [state[name].value, FIELDS[name]];
  useLayoutEffect(() => {
    player.value = {
      rewind: () => update({ ...shows, [name]: 0 }),
      advance() {
        update({ [name]: Math.min(state[name].peek() + 1, most) }, "gesture");
        return state[name].peek() < most;
      },
    };
    return () => {
      player.value = undefined;
    };
  }, []);
  useLayoutEffect(() => void (isSpent && halt()), [isSpent]);
  const scrub = (to: number): void => {
    halt();
    update({ ...shows, [name]: to }, "gesture");
  };
  return (
    <div class="row">
      <button type="button" class="primary" onClick={togglePlay}>
        {isPlaying.value ? "Stop" : start}
      </button>
      <span class="counter">
        {unit} {value}
      </span>
      <Slider label={label} value={value} most={most} onChange={scrub} />
    </div>
  );
}
