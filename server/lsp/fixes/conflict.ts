import { replace } from '../../../language/edit.js';
import { excerpt } from '../../../language/names.js';
import { eachLone, type GraphScope } from '../../../language/scope.js';
import { shifted, type Span } from '../../../language/span.js';
import { removeLink, reweighLink, writtenValue } from '../../../language/statement-edits.js';
import { allConflicts } from '../../analysis/domains/plan-facts.js';
import { compareDecimals } from '../../graph/decimal.js';
import { durationSpan } from '../../model/lower-plan.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { overlaps } from '../../model/source-map.js';
import { isLoopOfDependencies, type Term, termsOf } from '../../questions/plans/conflict-words.js';
import { linkName } from '../../questions/plans/link-words.js';
import { Remedies } from '../../questions/plans/remedies.js';
import type { Words } from '../../questions/words.js';
import { expectFault, type FaultFixes, type Fix, isOnQuestionMissing, writeWeight } from './fix.js';

const MOST_OF_A_KIND = 6;

type Offer = Fix & { readonly isPartial: boolean };

/** For a selection on any link or task of the conflict, or on a question that it leaves undefined. */
export const conflictFixes: FaultFixes = (text, graph, report, links, at) => {
  const { wording, model } = report;
  const conflicts = allConflicts(report);
  const conflict = conflicts.find(({ edges }) => edges?.[0] === links[0]);
  if (!conflict) return [];
  const tasksHere = tasksAt(graph.scope, at);
  const isHere = ({ kind, index }: Term) =>
    kind === 'duration' ? tasksHere.has(index) : overlaps(graph.map.edge(index), at);
  const terms = termsOf(conflict, model.named);
  if (!terms.some(isHere) && !isOnQuestionMissing('conflict', graph, report, at)) return [];

  const others = conflicts.filter((other) => other !== conflict);
  const remedies = new Remedies(model.named, conflict, others);
  // What is selected comes first, and then what has the most time to give.
  const likeliest = (kind: Term['kind']) =>
    terms
      .filter((term) => term.kind === kind)
      .sort((a, b) => Number(isHere(b)) - Number(isHere(a)) || compareDecimals(b.time, a.time))
      .slice(0, MOST_OF_A_KIND);
  const change = (term: Term): Offer | [] => {
    const remedy = remedies.byChanging(term);
    const time = remedy && writeWeight(remedy.time, model.named.measure);
    return remedy && time ? { ...changeOf(text, graph, wording, term, time), isPartial: remedy.isPartial } : [];
  };
  const remove = ({ index }: Term): Offer => {
    const { chain, link } = graph.map.link(index);
    const edits = [removeLink(text, chain, link)];
    return { title: `Remove the link ${linkName(index, wording)}`, edits, isPartial: !remedies.isMendedWithout(index) };
  };

  const isLoop = isLoopOfDependencies(conflict, wording);
  // A loop without an overlap would hold only if nothing in it took any time, which is not what anyone means.
  const canGive = !isLoop || terms.some(({ time }) => time.digits < 0n);
  const offers = [
    ...(isLoop ? likeliest('lag').map(remove) : []),
    ...(canGive ? (['deadline', 'duration', 'lag'] as const).flatMap(likeliest).flatMap(change) : []),
  ];
  const fixes = offers
    .sort((a, b) => Number(a.isPartial) - Number(b.isPartial))
    .map(({ title, edits, isPartial }) => ({
      title: isPartial ? `${title} (another conflict remains)` : title,
      edits,
      reanalyzes: true,
    }));
  return [...fixes, expectFault(text, graph, report)];
};

function tasksAt(scope: GraphScope, at: Span): Set<number> {
  const tasks = new Set<number>();
  eachLone(scope, ({ mention, statementEnd }, base) => {
    if (overlaps(shifted({ offset: mention.offset, end: statementEnd }, base), at))
      tasks.add(scope.vertices.indexOfId(mention.name));
  });
  return tasks;
}

function changeOf(text: string, { scope, map }: SourceGraph, words: Words, { kind, index }: Term, time: string): Fix {
  const shown = excerpt(time);
  if (kind === 'duration')
    return { title: `Shorten ${words.vertex(index)} to ${shown}`, edits: [replace(durationSpan(scope, index), time)] };
  const { chain, link } = map.link(index);
  // The end of the range that does not change stays as it is written.
  const [least, most] = (writtenValue(text, chain)?.text ?? '').split('..').map((end) => end.trim());
  const [action, value] =
    kind === 'deadline'
      ? ['Move the deadline', `${least}..${time}`]
      : ['Cut the lag', most ? `${time}..${most}` : time];
  return { title: `${action} of ${linkName(index, words)} to ${shown}`, edits: reweighLink(text, chain, link, value) };
}
