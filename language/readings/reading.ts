// What the readers of faulty statements share. A reader accounts for every word, or else it has no reading.
import type { SectionKind } from '../tables.js';

/** What a faulty statement's section can tell about it. */
export interface Surroundings {
  /** Unknown outside any section, and in a bare file without an edge. */
  readonly kind: SectionKind | undefined;
  readonly hasVertex: (name: string) => boolean;
}

/** What a faulty statement may stand for, in the language. */
export interface Reading {
  readonly text: string;
  readonly names: readonly string[];
}

/** Stands at a place where the text has several meanings. Within one reading, a topic always gets the same option. */
export type Either = <const Option>(topic: string, ...options: Option[]) => Option;

/** Runs a reader once for each way through its doubts, the first options first. */
export function everyWay(read: (either: Either) => Reading | undefined): Reading[] {
  const readings: Reading[] = [];
  const follow = (taken: ReadonlyMap<string, number>) => {
    const open = new Map<string, number>();
    const reading = read((topic, ...options) => {
      if (!taken.has(topic)) open.set(topic, options.length);
      return options[taken.get(topic) ?? 0];
    });
    const [doubt] = open;
    if (open.size === 0) return void (reading && readings.push(reading));
    for (let option = 0; option < doubt[1]; option++) follow(new Map(taken).set(doubt[0], option));
  };
  follow(new Map());
  return readings;
}

/** The readings that name the most vertices that the section has. */
export function likeliest(readings: readonly Reading[], { hasVertex }: Surroundings): Reading[] {
  if (readings.length < 2) return [...readings];
  const scores = readings.map(({ names }) => [...new Set(names)].filter(hasVertex).length);
  return readings.filter((_, index) => scores[index] === Math.max(...scores));
}
