// The page that says why a report's answers are right.
import { isFound, isInfinite } from '../../graph/answer.js';
import { escapeMarkdown } from '../../graph/text.js';
import { MOST_VERTICES_IN_LESSON } from '../../questions/lesson/lesson.js';
import { questionKey } from '../../questions/question.js';
import { domainOf } from '../domains/domain.js';
import { GRAPHS } from '../domains/graphs.js';
import type { GraphModel } from '../model.js';
import type { Entry, Report, Subject } from '../report.js';
import { answerTasks, type Task } from '../task.js';
import { argumentInMarkdown } from './markdown.js';

const LESSON = { kind: 'lesson' } as const;

const CITATION =
  'The lemmas are those of Marek Cygan, Harold N. Gabow and Piotr Sankowski, *Algorithmic Applications of Baur-Strassen’s Theorem: Shortest Cycles, Diameter and Matchings*.';

/** The file's own questions come first. A headline is left out where one of them asks the same, or it is undefined. */
function entriesOn(report: Report, subject: Subject | undefined): Entry[] {
  if (subject !== undefined) return [report.entry(subject)];
  const asked = new Set(report.model.queries.map(({ question }) => questionKey(question)));
  const headlines = report
    .headlines()
    .filter((entry) => hasArgument(entry) && !asked.has(questionKey(entry.query.question)));
  return [...report.queries(), ...headlines];
}

function hasArgument({ answer }: Entry): boolean {
  return answer !== undefined && (isFound(answer) || isInfinite(answer) || answer.cause !== undefined);
}

function argumentTask({ query: { question } }: Entry) {
  return { kind: 'argument', question } as const;
}

function hasLesson(model: GraphModel): boolean {
  const { vertexCount } = model.named.graph;
  return domainOf(model) === GRAPHS && vertexCount > 1 && vertexCount <= MOST_VERTICES_IN_LESSON;
}

/** What the page takes besides the report. Without a subject it is about all answers. */
export function explanationTasks(model: GraphModel, subject?: Subject): Task[] {
  const headlines = domainOf(model).headlines.filter(({ question }) => question.kind === (subject ?? question.kind));
  const queries = model.queries.filter((_, index) => index === (subject ?? index));
  const tasks = answerTasks(headlines, queries).map((task): Task => ({ ...task, kind: 'argument' }));
  return hasLesson(model) ? [...tasks, LESSON] : tasks;
}

export function explanationOf(report: Report, subject?: Subject): string {
  const { wording, results } = report;
  const blocksFor = (task: ReturnType<typeof argumentTask> | typeof LESSON) => {
    const outcome = results.outcome(task);
    if (!outcome) return ['The proof was not worked out.'];
    if ('failure' in outcome) return [escapeMarkdown(`The solver failed: ${outcome.failure}.`)];
    const { result } = outcome;
    if (!('reason' in result)) return argumentInMarkdown(result.result, wording, 3);
    return [escapeMarkdown(`The proof is missing: ${wording.limit(result.limit)}.`)];
  };
  const sections = entriesOn(report, subject).flatMap((entry) => {
    const engine = entry.answer?.engine ? ` Computed by the ${entry.answer.engine} engine.` : '';
    return [
      `## ${escapeMarkdown(report.label(entry))}`,
      `**${escapeMarkdown(report.summary(entry) ?? 'not analysed')}**.${engine}`,
      ...(hasArgument(entry) ? blocksFor(argumentTask(entry)) : []),
    ];
  });
  const lesson = hasLesson(report.model) ? ['## The algebra at work', ...blocksFor(LESSON), CITATION] : [];
  const title = `# ${escapeMarkdown(`${wording.title()}: ${wording.size()}`)}`;
  return `${[title, ...sections, ...lesson].join('\n\n')}\n`;
}
