import { counted } from '../../graph/text.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { quoted } from '../readers/messages.js';

export interface NameRules {
  /** Of the format, for messages. */
  readonly title: string;
  /** Matches each character that a name cannot have. */
  readonly unholdable: RegExp;
  readonly longest?: number;
}

/** For the number that keeps a changed name distinct. */
const SUFFIX_ROOM = 12;

/** Changes the names that a format cannot hold, keeps them distinct, and reports it. */
export function withHoldableNames(named: NamedGraph, rules: NameRules, losses: string[]): NamedGraph {
  const { title, unholdable, longest = Infinity } = rules;
  const isTooLong = (name: string) => name.length > longest && [...name].length > longest;
  const isHeld = (name: string) => name.search(unholdable) < 0 && !isTooLong(name);
  const repaired = (name: string) =>
    [...name.replace(unholdable, (found) => (/\s/.test(found) ? ' ' : '\uFFFD'))]
      .slice(0, longest - SUFFIX_ROOM)
      .join('');
  const report = (what: string, old: string, changed: string) => {
    const change = isTooLong(old) ? `has over ${longest} characters and was cut` : `became ${quoted(changed)}`;
    losses.push(`${title} cannot hold ${what}: ${quoted(old)} ${change}`);
  };

  const name = named.name === null || isHeld(named.name) ? named.name : repaired(named.name);
  if (named.name && name && name !== named.name) report("the graph's name", named.name, name);
  const affected = named.vertexNames.flatMap((vertexName, vertex) => (isHeld(vertexName) ? [] : vertex));
  if (affected.length === 0) return { ...named, name };

  const vertexNames = [...named.vertexNames];
  const taken = new Set(vertexNames);
  const copies = new Map<string, number>();
  for (const vertex of affected) {
    const base = repaired(vertexNames[vertex]);
    let [candidate, copy] = [base, copies.get(base) ?? 1];
    while (taken.has(candidate)) candidate = `${base} (${++copy})`;
    copies.set(base, copy);
    vertexNames[vertex] = candidate;
    taken.add(candidate);
  }
  report(counted(affected.length, 'vertex name'), named.vertexNames[affected[0]], vertexNames[affected[0]]);
  return { ...named, name, vertexNames };
}
