import { replace } from '../../../language/edit.js';
import { excerpt } from '../../../language/names.js';
import { eachLone, type GraphScope } from '../../../language/scope.js';
import { shifted, type Span } from '../../../language/span.js';
import { removeLink, reweighLink, writtenValue } from '../../../language/statement-edits.js';
import { allConflicts } from '../../analysis/domains/plan-facts.js';
import type { Report } from '../../analysis/report.js';
import { compareDecimals, type Decimal, negate, sumOfDecimals } from '../../graph/decimal.js';
import { unscale } from '../../graph/weights.js';
import { durationSpan } from '../../model/lower-plan.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { overlaps } from '../../model/source-map.js';
import { isLoopOfDependencies, type Term, termsOf } from '../../questions/plans/conflict-words.js';
import { linkName, planOf } from '../../questions/plans/link-words.js';
import { expectFault, type FaultFixes, type Fix, isOnQuestionMissing, writeWeight } from './fix.js';

const MOST_OF_A_KIND = 6;

/** For a selection on any link or task of the conflict, or on a question that it leaves undefined. */
export const conflictFixes: FaultFixes = (text, graph, report, links, at) => {
  const { scope, map } = graph;
  const conflict = allConflicts(report).find(({ edges }) => edges?.[0] === links[0]);
  if (!conflict) return [];
  const tasksHere = tasksAt(scope, at);
  const isHere = ({ kind, index }: Term) =>
    kind === 'duration' ? tasksHere.has(index) : overlaps(map.edge(index), at);
  const terms = termsOf(conflict, report.model.named);
  if (!terms.some(isHere) && !isOnQuestionMissing('conflict', graph, report, at)) return [];

  const mender = new Mender(text, graph, report, unscale(conflict.weight, report.model.named.unit));
  // What is selected comes first, and then what has the most time to give.
  const offer = (kind: Term['kind'], mend: (index: number) => Fix | undefined) => {
    const inOrder = terms
      .filter((term) => term.kind === kind)
      .sort((a, b) => Number(isHere(b)) - Number(isHere(a)) || compareDecimals(b.time, a.time));
    return inOrder
      .slice(0, MOST_OF_A_KIND)
      .flatMap(({ index, time }) => (kind === 'duration' && time.digits <= 0n ? [] : (mend(index) ?? [])));
  };
  const fixes = [
    ...offer('deadline', (link) => mender.moveDeadline(link)),
    ...(isLoopOfDependencies(conflict, report.wording) ? offer('lag', (link) => mender.remove(link)) : []),
    ...offer('duration', (task) => mender.shorten(task)),
    ...offer('lag', (link) => mender.cutLag(link)),
  ];
  return [...fixes.map((fix) => ({ ...fix, reanalyzes: true })), expectFault(text, graph, report)];
};

function tasksAt(scope: GraphScope, at: Span): Set<number> {
  const tasks = new Set<number>();
  eachLone(scope, ({ mention, statementEnd }, base) => {
    if (overlaps(shifted({ offset: mention.offset, end: statementEnd }, base), at))
      tasks.add(scope.vertices.indexOfId(mention.name));
  });
  return tasks;
}

/** Each of its fixes changes one number by exactly the overrun, or takes one link out. */
class Mender {
  constructor(
    private readonly text: string,
    private readonly graph: SourceGraph,
    private readonly report: Report,
    private readonly overrun: Decimal,
  ) {}

  moveDeadline(link: number): Fix | undefined {
    const { most } = this.plan.links[link];
    const time = most && this.write(sumOfDecimals([most, this.overrun]));
    if (time === undefined) return undefined;
    const [least] = this.writtenRange(link);
    return this.relink(link, `Move the deadline of ${this.name(link)} to ${excerpt(time)}`, `${least}..${time}`);
  }

  shorten(task: number): Fix | undefined {
    const shorter = sumOfDecimals([this.plan.durations[task], negate(this.overrun)]);
    const time = shorter.digits < 0n ? undefined : this.write(shorter);
    if (time === undefined) return undefined;
    const title = `Shorten ${this.report.wording.vertex(task)} to ${excerpt(time)}`;
    return { title, edits: [replace(durationSpan(this.graph.scope, task), time)] };
  }

  /** Tasks that did not overlap are never made to. */
  cutLag(link: number): Fix | undefined {
    const { least } = this.plan.links[link];
    const shorter = sumOfDecimals([least, negate(this.overrun)]);
    const time = least.digits >= 0n && shorter.digits < 0n ? undefined : this.write(shorter);
    if (time === undefined) return undefined;
    const most = this.writtenRange(link).at(1);
    return this.relink(link, `Cut the lag of ${this.name(link)} to ${excerpt(time)}`, most ? `${time}..${most}` : time);
  }

  remove(link: number): Fix {
    const { chain, link: place } = this.graph.map.link(link);
    return { title: `Remove the link ${this.name(link)}`, edits: [removeLink(this.text, chain, place)] };
  }

  private get plan() {
    return planOf(this.report.model.named);
  }

  private name(link: number): string {
    return linkName(link, this.report.wording);
  }

  private write(time: Decimal): string | undefined {
    return writeWeight(time, this.plan.measure);
  }

  /** The end that does not change stays as it is written. */
  private writtenRange(link: number): string[] {
    return (writtenValue(this.text, this.graph.map.link(link).chain)?.text ?? '').split('..').map((end) => end.trim());
  }

  private relink(link: number, title: string, value: string): Fix {
    const { chain, link: place } = this.graph.map.link(link);
    return { title, edits: reweighLink(this.text, chain, place, value) };
  }
}
