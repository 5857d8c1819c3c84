import type { CancellationToken, Connection, Position } from 'vscode-languageserver';
import { explanationOf, explanationTasks } from '../../analysis/explanation/explanation.js';
import { type Report, reportTasks } from '../../analysis/report.js';
import type { Task } from '../../analysis/task.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { inertLabel } from '../markup.js';
import type { OpenDocument, WithDocument } from '../open-document.js';
import { ANSWER_REQUEST, type AnswerParams, ANSWERS_REQUEST, type FullAnswer } from '../protocol.js';
import { answerAsCsv, answerAsText } from './answer-text.js';
import { choicesIn, labelOf } from './choices.js';

/** How often a request that waits looks whether it is still wanted. */
const LOOK_MILLISECONDS = 250;

export function serveAnswers(connection: Connection, withDocument: WithDocument): void {
  connection.onRequest(ANSWERS_REQUEST, ({ uri, position }: { uri: string; position?: Position }) =>
    withDocument(uri, (document) => choicesIn(document, position)),
  );
  connection.onRequest(ANSWER_REQUEST, (params: AnswerParams, token: CancellationToken) =>
    withDocument(params.uri, (document) => fullAnswer(document, params, token)),
  );
}

async function fullAnswer(
  document: OpenDocument,
  { graph, subject, form }: AnswerParams,
  token: CancellationToken,
): Promise<FullAnswer | null> {
  const source = document.file.graphs[graph] as SourceGraph | undefined;
  const report = source && document.reportOf(source);
  if (source && !source.model) return { refusal: 'There is no answer until the errors are mended.' };
  if (!report || (subject === undefined ? form !== 'explanation' : !report.has(subject)))
    return { refusal: 'The file has changed since. Ask again.' };

  const answers = subject === undefined ? reportTasks(report.model) : [report.entry(subject).task];
  const proofs = form === 'explanation' ? explanationTasks(report.model, subject) : [];
  if (!(await computed(document, report, [...answers, ...proofs], token))) return null;

  if (subject === undefined) return { title: report.wording.title(), text: explanationOf(report) };
  const entry = report.entry(subject);
  const title = labelOf(report, entry);
  if (form === 'explanation') return { title, text: explanationOf(report, subject) };
  const text = form === 'csv' ? answerAsCsv(report, entry) : answerAsText(report, entry);
  return text === undefined
    ? { refusal: inertLabel(`There are no rows to copy. ${title}: ${report.summary(entry)}`) }
    : { title, text };
}

/** False if the text changes first, or the request is given up. A hover may take the worker in between. */
async function computed(
  document: OpenDocument,
  { results }: Report,
  tasks: readonly Task[],
  token: CancellationToken,
): Promise<boolean> {
  const { analysis, text } = document;
  const { version } = text;
  const lacking = () => tasks.filter((task) => results.lacks(task));
  const isWanted = () => !token.isCancellationRequested && text.version === version && analysis.isCurrent(results);
  while (isWanted() && lacking().length > 0) {
    analysis.request(
      results,
      lacking().filter((task) => !analysis.isPlanned(results, task)),
    );
    await document.until(() => lacking().length === 0, LOOK_MILLISECONDS);
  }
  return lacking().length === 0 && text.version === version;
}
