import type { JsonObject } from '../../graph/json.js';

/** What something is in one version. */
export interface State {
  /** Empty where there is no more to say than that it exists. */
  readonly text: string;
  /** An answer with its witness. */
  readonly detail?: string;
  readonly json: JsonObject;
}

/** Without `old` it was added, and without `new` removed. */
export interface Change {
  /** As one writes it: `diameter`, `Madrid -- London`. */
  readonly label: string;
  /** The fields that name it in the JSON. */
  readonly identity: JsonObject;
  readonly old?: State;
  readonly new?: State;
}

export function kindOf({ old, new: current }: { readonly old?: unknown; readonly new?: unknown }) {
  return !old ? 'added' : !current ? 'removed' : 'changed';
}

export type Pair<T> = readonly [old: T | undefined, current: T | undefined];

/**
 * Pairs items by the first key, those left over by the next, and so on. Items with equal keys pair in their order. The
 * result is in the order of the current items, followed by the old ones that are gone.
 */
export function pairUp<T>(old: readonly T[], current: readonly T[], ...keys: ((item: T) => string)[]): Pair<T>[] {
  const partners = new Map<T, T>();
  const unpaired = new Set(old);
  for (const keyOf of keys) {
    const waiting = new Map<string, T[]>();
    for (const item of [...unpaired].reverse()) {
      const key = keyOf(item);
      if (!waiting.get(key)?.push(item)) waiting.set(key, [item]);
    }
    for (const item of current) {
      const partner = partners.has(item) ? undefined : waiting.get(keyOf(item))?.pop();
      if (partner === undefined) continue;
      partners.set(item, partner);
      unpaired.delete(partner);
    }
  }
  return [
    ...current.map((item): Pair<T> => [partners.get(item), item]),
    ...[...unpaired].map((item): Pair<T> => [item, undefined]),
  ];
}
