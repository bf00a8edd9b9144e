// Theme, type size and pixel ratio.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { colour, type Ink, type Style } from "../generated/engine.js";
import { state } from "./store";

const SERIES = 24;

function matches(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const result = signal(media.matches);
  media.addEventListener("change", () => {
    result.value = media.matches;
  });
  return result;
}

const prefersDark = matches("(prefers-color-scheme: dark)");
export const prefersStill = matches("(prefers-reduced-motion: reduce)");
export const pixelRatio = signal(devicePixelRatio);
/** Whether the simplex has been drawn. What is loaded on demand waits for it. */
export const hasFirstPicture = signal(false);

const isDark = computed(() =>
  state.theme.value === "auto" ? prefersDark.value : state.theme.value === "dark",
);
const isLarge = computed(() => state.show.value === "large");
export const style = computed((): Style => ({ dark: isDark.value, emphasis: isLarge.value ? 1.45 : 1 }));

/** Gives the page the colours of the figures. */
export function followTheme(): void {
  const root = document.documentElement;
  effect(() => {
    const define = (name: string, ink: Ink): void =>
      root.style.setProperty(`--${name}`, colour(ink, style.value));
    for (const role of ["text", "muted", "rule", "paper", "warning"] as const) define(role, role);
    for (let series = 0; series < SERIES; series++) define(`series-${series}`, { series });
    root.style.colorScheme = isDark.value ? "dark" : "light";
    root.dataset.show = state.show.value;
  });
  const watchRatio = (): void => {
    pixelRatio.value = devicePixelRatio;
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, {
      once: true,
    });
  };
  watchRatio();
}
