import type { Found } from '../../graph/answer.js';
import type { Decimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { Plan } from '../../graph/plan.js';
import { listed } from '../../graph/text.js';
import type { Words } from '../words.js';
import { isDeadline, linkOf } from './network.js';

export function planOf({ plan }: NamedGraph): Plan {
  if (!plan) throw new Error('this graph is no plan');
  return plan;
}

/** As one writes it, without its times. */
export function linkName(link: number, words: Words): string {
  const { from, fromSide, to, toSide } = planOf(words.named).links[link];
  const [first, second] = [fromSide === 'start' ? 'start of ' : '', toSide === 'end' ? 'end of ' : ''];
  return `${first}${words.vertex(from)} -> ${second}${words.vertex(to)}`;
}

export function linkText(link: number, words: Words): string {
  const times = rangeText(planOf(words.named).links[link], (time) => words.amount(time));
  return linkName(link, words) + (times && ` : ${times}`);
}

const DEADLINES_IN_CHAIN = 3;

/** Tasks that hold each other back. A deadline does so against its own arrow, which would puzzle without a word. */
export function chainText(chain: Pick<Found, 'vertices' | 'arcs'>, words: Words, most: number): string {
  const { graph } = words.named;
  const deadlines = (chain.arcs ?? []).filter((arc) => isDeadline(graph, arc));
  if (deadlines.length === 0) return words.path(chain, most);
  const names = listed(deadlines, (arc) => linkName(linkOf(graph, arc), words), DEADLINES_IN_CHAIN);
  return `${words.path(chain, most)}, by way of the deadline${deadlines.length > 1 ? 's' : ''} ${names}`;
}

/** What follows a link's colon; nothing for a plain link. */
export function rangeText(
  { least, most }: { least: Decimal; most?: Decimal },
  write: (time: Decimal) => string,
): string {
  return (least.digits === 0n ? '' : write(least)) + (most ? `..${write(most)}` : '');
}
