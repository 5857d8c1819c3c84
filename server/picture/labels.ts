import type { Box } from './geometry.js';

/** These fonts share their widths, so text can be measured without a browser. */
export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const NAME_SIZE = 14;
export const WEIGHT_SIZE = 12;

const VERTEX_HEIGHT = 30;
const LONGEST_LABEL = 28;

/** In ems, by the first pattern that matches. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ijlftrI.,:;!|'()[\]/\\ ]/, 0.32],
  [/[mwMW@%…]/, 0.9],
  [/[\u1100-\u11FF\u2E80-\uD7FF\uF900-\uFFEF]|[^\0-\uFFFF]|\p{Extended_Pictographic}/u, 1.15],
  [/\p{Lu}/u, 0.72],
];

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.58;
  return ems * size;
}

export function shortened(text: string, longest = LONGEST_LABEL): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}

export function vertexBox(name: string): Box {
  const width = textWidth(shortened(name), NAME_SIZE);
  return { x: 0, y: 0, width: width < 20 ? VERTEX_HEIGHT : Math.ceil(width) + 22, height: VERTEX_HEIGHT };
}

export function weightBox(weight: string): Box {
  return { x: 0, y: 0, width: Math.ceil(textWidth(shortened(weight), WEIGHT_SIZE)) + 6, height: WEIGHT_SIZE + 3 };
}
