import type { Graph } from '../../graph/graph.js';
import { type Removal, removalOf } from '../../graph/remainder.js';
import type { Key } from '../../picture/markup.js';
import { definitionOf } from '../../questions/question.js';
import { sameEdges, sameVertices } from '../history/counterparts.js';
import { type Shown, type ShownAnswers, STALE } from '../history/shown-answers.js';
import type { ChosenAnswer, Scene, SceneParams } from './protocol.js';
import { isFound } from '../../graph/answer.js';

const MOST_CHOICES = 200;
const WITNESS_LENGTH_IN_LEGEND = 10;

/** The answers that there are, and the file's questions that have none yet. */
function candidatesIn(answers: ShownAnswers): Shown[] {
  const current = answers.current;
  const unanswered = (subject: number) =>
    current ? { ...current, entry: current.report.entry(subject), subject, isStale: false } : [];
  return [...answers.headlines(), ...answers.queries().flatMap((shown, query) => shown ?? unanswered(query))];
}

/** The headlines that have a witness, every question, and the chosen answer in any case. */
export function choicesOf(answers: ShownAnswers, chosen: Shown | undefined): Scene['choices'] {
  const isListed = ({ subject, entry }: Shown) =>
    typeof subject === 'number' ? subject < MOST_CHOICES : isFound(entry.answer);
  return candidatesIn(answers)
    .filter((shown) => isListed(shown) || shown.subject === chosen?.subject)
    .map(({ subject, report, entry }) => ({
      subject,
      label: entry.headline ? report.name(entry) : report.label(entry),
    }));
}

/** Without a subject, the most pressing. */
export function choose(answers: ShownAnswers, subject: SceneParams['subject']): Shown | undefined {
  const all = candidatesIn(answers);
  if (subject !== undefined) return all.find((shown) => shown.subject === subject);
  const marked = all.filter(({ entry }) => isFound(entry.answer) || entry.answer?.failed !== undefined);
  return (
    marked.find(({ entry }) => entry.headline?.role === 'fault') ??
    marked.find(({ entry }) => entry.holds === false) ??
    marked.find(({ entry }) => !entry.headline)
  );
}

/** A stale answer is marked on those of its vertices and edges that are still there. */
export function chosenAnswer(answers: ShownAnswers, shown: Shown): ChosenAnswer {
  const chosen = { ...drawnAnswer(shown, answers.change(shown)), subject: shown.subject };
  if (!shown.isStale) return chosen;
  const [then, now] = [shown.graph.scope, answers.graph.scope];
  const moved = ({ vertices, edges }: Removal) => ({
    vertices: sameVertices(vertices, then, now),
    edges: [...sameEdges(edges, then, now).values()],
  });
  const { marks } = chosen;
  return {
    ...chosen,
    isStale: true,
    legend: STALE + chosen.legend,
    marks: marks && {
      ...moved(marks),
      crossed: marks.crossed && moved(marks.crossed),
      ringed: sameVertices(marks.ringed ?? [], then, now),
      leftOut: sameVertices(marks.leftOut ?? [], then, now),
    },
  };
}

function drawnAnswer({ report, entry }: Shown, change: string | undefined): Omit<ChosenAnswer, 'subject'> {
  const { answer, query } = entry;
  const summary = report.summary(entry, WITNESS_LENGTH_IN_LEGEND, change) ?? 'not answered yet';
  const chosen = { legend: `${entry.headline ? report.name(entry) : report.wording.query(query)}: ${summary}` };
  if (!answer) return chosen;

  const { graph } = report.model.named;
  const { question } = query;
  const removals = [question.without, answer.failed && removalOf(answer.failed)].filter(
    (removal) => removal !== undefined,
  );
  const witness = answer.weight === null ? answer.cause : answer;
  if (!witness && removals.length === 0) return chosen;

  const parts = witness ? [witness, ...(witness.others ?? [])] : [];
  const edges = parts.flatMap((part) => part.edges ?? []);
  const vertices = parts.flatMap((part) => part.vertices ?? endsOf(graph, part.edges ?? []));
  const rings = answer.weight === null ? undefined : definitionOf(question).rings?.(question, answer);
  const crossed: Removal = {
    vertices: removals.flatMap((removal) => removal.vertices),
    edges: removals.flatMap((removal) => removal.edges),
  };
  const leftOut = witness?.unmatched ?? [];
  const keys: Key[] = [
    {
      sample: 'crossed',
      text: [question.without && 'removed', answer.failed && 'failed'].filter(Boolean).join(' or '),
    },
    { sample: 'left-out', text: leftOut.length > 0 ? 'left out' : '' },
    { sample: 'ringed', text: rings?.vertices.length ? rings.legend : '' },
  ];
  const marks = { vertices, edges, ringed: rings?.vertices ?? [], crossed, leftOut };
  return { ...chosen, marks, isFault: entry.headline?.role === 'fault', keys: keys.filter(({ text }) => text !== '') };
}

function endsOf({ from, to }: Graph, edges: readonly number[]): number[] {
  return edges.flatMap((edge) => [from[edge], to[edge]]);
}
