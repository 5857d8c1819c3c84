import type { Entry, Report } from '../../analysis/report.js';
import type { Graph } from '../../graph/graph.js';
import { type Removal, removalOf } from '../../graph/remainder.js';
import type { Key } from '../../picture/markup.js';
import { definitionOf } from '../../questions/question.js';
import type { ChosenAnswer, Scene, SceneParams } from './protocol.js';
import { isFound } from './status.js';

const MOST_CHOICES = 200;
const WITNESS_LENGTH_IN_LEGEND = 10;

/** The headlines that have a witness, every question, and the chosen answer in any case. */
export function choicesOf(report: Report, chosen: ChosenAnswer | undefined): Scene['choices'] {
  const isListed = (entry: Entry) =>
    typeof entry.subject === 'number' ? entry.subject < MOST_CHOICES : isFound(entry);
  return report
    .entries()
    .filter((entry) => isListed(entry) || entry.subject === chosen?.subject)
    .map((entry) => ({ subject: entry.subject, label: report.label(entry) }));
}

export function chosenAnswer(report: Report, subject: SceneParams['subject']): ChosenAnswer | undefined {
  const entry = subject === undefined ? mostPressing(report) : report.entries().find((at) => at.subject === subject);
  if (!entry) return undefined;
  const { answer, query } = entry;
  const summary = report.summary(entry, WITNESS_LENGTH_IN_LEGEND) ?? 'not answered yet';
  const chosen = { subject: entry.subject, legend: `${report.wording.query(query)}: ${summary}` };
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

function mostPressing(report: Report): Entry | undefined {
  const queries = report.queries();
  const hasMarks = (entry: Entry) => isFound(entry) || entry.answer?.failed !== undefined;
  return [report.fault(), ...queries.filter(({ holds }) => holds === false), ...queries].find(hasMarks);
}
