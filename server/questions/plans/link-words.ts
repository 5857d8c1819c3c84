import type { Decimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { Plan } from '../../graph/plan.js';
import type { Words } from '../words.js';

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

/** What follows a link's colon; nothing for a plain link. */
export function rangeText(
  { least, most }: { least: Decimal; most?: Decimal },
  write: (time: Decimal) => string,
): string {
  return (least.digits === 0n ? '' : write(least)) + (most ? `..${write(most)}` : '');
}
