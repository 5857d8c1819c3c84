import { writeName } from '../../../language/names.js';
import { type Decimal, formatDecimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { PlanLink } from '../../graph/plan.js';
import { withUnit } from '../../model/units.js';
import { planOf, rangeText } from '../../questions/plans/link-words.js';
import { linksAsGraph } from '../../questions/plans/network.js';
import { loneName, textOf } from './graph-parts.js';
import type { OwnForm } from './own-form.js';

/** Any other name goes in quotes within a list of predecessors, where it could pass for two, or for a lag. */
const PLAIN_NAME = /^(?:\p{Ll}[\p{L}\p{N}_]*|\p{Lu}\p{Ll}[\p{Ll}\p{N}_]*|\p{Lu}|[1-9]\d*)$/u;

export const PLAN_FORM: OwnForm = {
  wgraph(named) {
    const { durations, links } = planOf(named);
    const [names, time] = [named.vertexNames.map(writeName), timeWriter(named)];
    const linkLine = (link: PlanLink) => {
      const [first, second] = [link.fromSide === 'start' ? 'start of ' : '', link.toSide === 'end' ? 'end of ' : ''];
      const range = rangeText(link, time);
      return `  ${first}${names[link.from]} -> ${second}${names[link.to]}${range && ` : ${range}`}`;
    };
    // Every task comes first, so that they keep their order.
    const taskLine = (duration: Decimal, task: number) =>
      duration.digits === 0n ? `  ${loneName(named.vertexNames[task])}` : `  ${names[task]} : ${time(duration)}`;
    return textOf([
      `plan${named.name === null ? '' : ` ${writeName(named.name)}`} {`,
      ...durations.map(taskLine),
      ...(links.length > 0 ? [''] : []),
      ...links.map(linkLine),
      '}',
    ]);
  },
  rows(named, cell) {
    const { durations, links } = planOf(named);
    const time = timeWriter(named);
    const predecessors = durations.map((): string[] => []);
    for (const link of links) predecessors[link.to].push(predecessor(link, named.vertexNames[link.from], time));
    const row = (list: string[], task: number) => [
      cell(named.vertexNames[task]),
      time(durations[task]),
      list.length > 0 ? cell(list.join(', ')) : '',
    ];
    return [['Task', 'Duration', 'Predecessors'], ...predecessors.map(row)];
  },
  graph(named, format, losses) {
    losses.push(
      `${format} holds no plan: links become arcs that weigh their lag, without durations, deadlines or ends`,
    );
    return linksAsGraph(named);
  },
};

function timeWriter({ measure }: NamedGraph): (time: Decimal) => string {
  return (time) => withUnit(formatDecimal(time), measure);
}

/** As planning tools write it, `build SS+3d`, and with a deadline `audit FS+1d..5d`. */
function predecessor(
  { fromSide, toSide, least, most }: PlanLink,
  name: string,
  time: (time: Decimal) => string,
): string {
  const written = PLAIN_NAME.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
  const kind = [fromSide, toSide].map((side) => (side === 'start' ? 'S' : 'F')).join('');
  if (kind === 'FS' && least.digits === 0n && !most) return written;
  const lag = least.digits === 0n && !most ? '' : `${least.digits < 0n ? '' : '+'}${time(least)}`;
  return `${written} ${kind}${lag}${most ? `..${time(most)}` : ''}`;
}
