// An algorithm with the letters of its images in another order.
import type { Definition, Description } from "../../generated/engine.js";

/** Three images for each branch. */
export type Images = string[][];

const sorted = (image: string): string => [...image].sort().join("");

/** The next arrangement of the letters in dictionary order, and after the last the first. */
export function nextOrder(image: string): string {
  const letters = [...image];
  const pivot = letters.findLastIndex((letter, place) => letter < (letters[place + 1] ?? ""));
  if (pivot < 0) return sorted(image);
  const larger = letters.findLastIndex((letter) => letter > (letters[pivot] ?? ""));
  const rest = letters.filter((_, place) => place >= pivot && place !== larger);
  return image.slice(0, pivot) + letters[larger] + rest.sort().join("");
}

export const writeImages = (images: Images): string => images.map((three) => three.join()).join(";");

/**
 * The images in a link. The empty text puts those of the last branch in dictionary order, which
 * for Reverse breaks the symmetry of σ₄. So does text that is no reordering, with `isDamaged` set.
 */
export function readImages(text: string, { branches }: Description): { images: Images; isDamaged: boolean } {
  const own = branches.map((branch) => branch.images);
  const written = text.split(";").map((three) => three.split(","));
  const letters = (images: Images): string => writeImages(images.map((three) => three.map(sorted)));
  if (letters(written) === letters(own)) return { images: written, isDamaged: false };
  return {
    images: own.map((three, digit) => (digit === own.length - 1 ? three.map(sorted) : three)),
    isDamaged: text !== "",
  };
}

export function withImages(definition: Definition, images: Images): Definition {
  return {
    ...definition,
    branches: definition.branches.map((branch, digit) => ({
      ...branch,
      substitution: images[digit]?.join() ?? "",
    })),
  };
}
