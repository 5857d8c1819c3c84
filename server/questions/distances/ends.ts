import type { Found } from '../../graph/answer.js';
import type { Asked, Rings } from '../definition.js';
import type { Words } from '../words.js';

export const ENDS = { from: 'vertex', to: 'vertex' } as const;
export type Ends = typeof ENDS;

export function fromTo({ from, to }: Asked<Ends>, words: Words): string {
  return `${words.vertex(from)} to ${words.vertex(to)}`;
}

export function ringEnds(_: unknown, { vertices = [] }: Found): Rings {
  return { legend: 'start and end', vertices: [...vertices.slice(0, 1), ...vertices.slice(-1)] };
}
