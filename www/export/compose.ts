// The figures of the stage as one picture.
import { colour, type Style } from "../generated/engine.js";
import { draw } from "../ui/canvas";
import type { Exhibit } from "../ui/exhibit";

/** The least size of the drawing in CSS pixels, which sets its type. It is that of the simplex's usual export. */
const [LEAST_WIDTH, LEAST_HEIGHT] = [493, 440];
/** The bars are low, and need less of the width than their shape suggests. */
const BARS = { share: 0.85, height: 0.62 };
/** Around a figure that shares the picture, and has no margin of its own. */
const MARGIN = 12;

const shareOf = ({ figure, aspect }: Exhibit): number => ("bars" in figure ? BARS.share : aspect);

/** Width over height of the figures side by side. */
export const aspectOf = (exhibits: Exhibit[]): number =>
  exhibits.length === 1
    ? (exhibits[0]?.aspect ?? 1)
    : exhibits.reduce((sum, exhibit) => sum + shareOf(exhibit), 0) || 1;

/** Every frame of a clip is read back. */
const READ: CanvasRenderingContext2DSettings = { willReadFrequently: true };

let scratch: HTMLCanvasElement | undefined;

/** Fills a canvas of any size. Several figures share its width or, if it is not wide, its height. */
export async function compose(canvas: HTMLCanvasElement, exhibits: Exhibit[], style: Style): Promise<void> {
  const ratio = Math.min(canvas.width / LEAST_WIDTH, canvas.height / LEAST_HEIGHT);
  const [width, height] = [canvas.width / ratio, canvas.height / ratio];
  const isStacked = exhibits.length > 1 && width < 1.3 * height;
  const weightOf = (own: Exhibit): number => (isStacked ? 1 / own.aspect : shareOf(own));
  const total = exhibits.reduce((sum, own) => sum + weightOf(own), 0);
  let start = 0;
  const placed = exhibits.map(async (exhibit) => {
    const share = weightOf(exhibit) / total;
    const middle = start + share / 2;
    start += share;
    let [across, down] = isStacked ? [width, height * share] : [width * share, height];
    if (exhibits.length > 1 && !("simplex" in exhibit.figure))
      [across, down] = [across - 2 * MARGIN, down - 2 * MARGIN];
    if ("fractal" in exhibit.figure) across = down = Math.min(across, down);
    if ("bars" in exhibit.figure) down = Math.min(down, BARS.height * across);
    const viewport = { width: Math.round(across), height: Math.round(down) };
    const figure = (await exhibit.sharpened?.(Math.round(across * ratio))) ?? exhibit.figure;
    const [x, y] = isStacked ? [0.5, middle] : [middle, 0.5];
    return { picture: { figure, algorithm: exhibit.algorithm, viewport }, x, y };
  });
  const [pictures, context] = [await Promise.all(placed), canvas.getContext("2d", READ)];
  if (!context) throw new Error("The browser gives no canvas of this size.");
  scratch ??= document.createElement("canvas");
  scratch.getContext("2d", READ);
  context.fillStyle = colour("paper", style);
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const { picture, x, y } of pictures) {
    draw(scratch, picture, style, ratio);
    const [left, top] = [x * canvas.width - scratch.width / 2, y * canvas.height - scratch.height / 2];
    context.drawImage(scratch, Math.round(left), Math.round(top));
  }
}
