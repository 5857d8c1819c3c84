// A conflict as a planner would say it: what takes time on one side, and what allows time on the other.
import type { Found } from '../../graph/answer.js';
import { type Decimal, negate, sumOfDecimals } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { listed } from '../../graph/text.js';
import type { Words } from '../words.js';
import { linkName, planOf } from './link-words.js';
import { isDeadline, linkOf } from './network.js';

/** A number in the plan that has a part in a conflict. */
export interface Term {
  readonly kind: 'duration' | 'lag' | 'deadline';
  /** Its task or link. */
  readonly index: number;
  /** What it adds to the overrun. */
  readonly time: Decimal;
}

/** In order around the conflict. A task counts if the conflict passes from one of its sides to the other. */
export function termsOf({ arcs = [] }: Found, named: NamedGraph): Term[] {
  const { links, durations } = planOf(named);
  const steps = arcs.map((arc) => {
    const index = linkOf(named.graph, arc);
    const { from, fromSide, to, toSide, least, most = least } = links[index];
    return isDeadline(named.graph, arc)
      ? ({ task: to, leaves: toSide, enters: fromSide, term: { kind: 'deadline', index, time: negate(most) } } as const)
      : ({ task: from, leaves: fromSide, enters: toSide, term: { kind: 'lag', index, time: least } } as const);
  });
  return steps.flatMap(({ task, leaves, term }, at): Term[] => {
    if (steps.at(at - 1)?.enters === leaves) return [term];
    const time = leaves === 'end' ? durations[task] : negate(durations[task]);
    return [{ kind: 'duration', index: task, time }, term];
  });
}

export function isLoopOfDependencies({ arcs = [] }: Found, { named }: Words): boolean {
  return !arcs.some((arc) => isDeadline(named.graph, arc));
}

export function verdictOnConflict(conflict: Found, words: Words): string {
  return isLoopOfDependencies(conflict, words) ? 'a loop of dependencies' : `${words.weight(conflict.weight)} too late`;
}

export function conflictMessage(conflict: Found, words: Words, most: number): string {
  return `${verdictOnConflict(conflict, words)}: ${explainConflict(conflict, words, most)}`;
}

function explainConflict(conflict: Found, words: Words, most: number): string {
  const terms = termsOf(conflict, words.named);
  const needs = terms.filter(({ time }) => time.digits > 0n);
  const allowances = terms.filter(({ kind, time }) => time.digits < 0n || (kind === 'deadline' && time.digits === 0n));
  const allowed = allowances.length > 0 ? `, but ${side(allowances, 'allow', words, most)}` : '';
  const balance = side(needs, 'need', words, most) + allowed;
  if (!isLoopOfDependencies(conflict, words)) return balance;
  const { vertices = [] } = conflict;
  const loop = words.path({ vertices: [...vertices, vertices[0]] }, most);
  return `${loop}, so ${words.vertex(vertices[0])} waits for itself; ${balance}`;
}

function side(terms: readonly Term[], verb: 'need' | 'allow', words: Words, most: number): string {
  const size = (time: Decimal) => words.amount(verb === 'need' ? time : negate(time));
  if (terms.length === 1) return `${nameOf(terms[0], words)} ${verb}s ${size(terms[0].time)}`;
  const all = listed(terms, (term) => `${nameOf(term, words)} (${size(term.time)})`, most);
  return `${all} ${verb} ${size(sumOfDecimals(terms.map(({ time }) => time)))}`;
}

function nameOf({ kind, index, time }: Term, words: Words): string {
  if (kind === 'duration') return time.digits < 0n ? `the length of ${words.vertex(index)}` : words.vertex(index);
  const role =
    kind === 'lag' ? (time.digits < 0n ? 'the overlap ' : 'the lag ') : time.digits > 0n ? 'the overlap ' : '';
  return role + linkName(index, words);
}
