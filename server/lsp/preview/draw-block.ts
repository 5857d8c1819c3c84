// A `wgraph` block of a Markdown document as HTML: each graph's picture, and its answers.
import { LINE_END } from '../../../language/edit.js';
import { isError } from '../../../language/problem.js';
import { type Entry, isNone, Report, reportTasks } from '../../analysis/report.js';
import { solve } from '../../analysis/solve.js';
import { isFound } from '../../graph/answer.js';
import { counted } from '../../graph/text.js';
import { readWgraph, type SourceGraph } from '../../model/read-wgraph.js';
import { drawModel } from '../../picture/draw-model.js';
import { figureOf, fitsIn } from '../../picture/figure.js';
import { LOOKS } from '../../picture/looks.js';
import { escapeXml } from '../../picture/markup.js';
import { withoutStyles } from '../../picture/svg-file.js';
import { drawFigure, type Drawn } from '../../picture/svg.js';
import { ShownAnswers } from '../history/shown-answers.js';
import { analysisOptions, LIMIT_SETTINGS, readSettings } from '../settings.js';
import { choose, chosenAnswer } from './chosen-answer.js';

/** Jobs and results are plain data, since they pass to and from a worker. */
export interface BlocksJob {
  readonly texts: readonly string[];
  /** The section `wgraph` of the editor's settings. */
  readonly settings: unknown;
}

export interface DrawnBlock {
  /** In which the user's text is escaped. */
  readonly html: string;
  /** Whether the block's text should be shown too, as it should beside its errors. */
  readonly needsSource: boolean;
}

const MOST_LINES = 50;

export async function drawBlocks({ texts, settings }: BlocksJob): Promise<DrawnBlock[]> {
  const blocks = [];
  for (const text of texts) blocks.push(await drawBlock(text, settings));
  return blocks;
}

async function drawBlock(text: string, settings: unknown): Promise<DrawnBlock> {
  const { graphs, problems } = readWgraph(text);
  const errors = problems.filter(isError);
  const lineOf = (offset: number) => text.slice(0, offset).split(LINE_END).length;
  const parts = [list(errors, ({ span, message }) => item('fails', `line ${lineOf(span.offset)}`, message))];
  for (const graph of graphs) {
    const { model } = graph;
    if (!model) continue;
    const results = solve(model.named.graph, reportTasks(model), analysisOptions(readSettings(settings)));
    const report = new Report(model, results, LIMIT_SETTINGS);
    const { svg, notes } = await pictureOf(text, graph, report);
    const name = model.named.name === null ? '' : `<strong>${escapeXml(model.named.name)}</strong>`;
    const remarks = notes.map((note) => `<p class="wgraph-note">${escapeXml(note)}</p>`).join('');
    parts.push(`<figure>${name}${withoutStyles(svg)}<figcaption>${remarks}${answersOf(report)}</figcaption></figure>`);
  }
  return { html: parts.join(''), needsSource: errors.length > 0 || graphs.length === 0 };
}

/** A graph has its most pressing answer marked, as in the preview. Plans and rates mark their own. */
async function pictureOf(text: string, graph: SourceGraph, report: Report): Promise<Drawn> {
  const { model, domain } = report;
  const look = LOOKS[domain.list];
  if (!fitsIn(look.overview, look.drawable(model.named)))
    return { svg: '', notes: [`Too large to draw in a document: ${domain.size(model)}.`] };
  if (domain.list !== 'graphs') return drawModel(model, () => Promise.resolve(report));
  const answers = new ShownAnswers(text, graph, report, [], undefined);
  const shown = choose(answers, undefined);
  const { marks, keys } = shown ? chosenAnswer(answers, shown) : {};
  // The answer itself stands in the list below.
  const answer = shown && marks && { marks, keys, legend: report.wording.query(shown.entry.query) };
  return drawFigure(figureOf(model.named), { answer });
}

/** What the block asks, after any fault. One that asks nothing gets the usual answers. */
function answersOf(report: Report): string {
  const isFault = ({ headline }: Entry) => headline?.role === 'fault';
  const queries = report.queries();
  const hasFault = isFound(report.fault().answer);
  const headlines = report
    .headlines()
    .filter((entry) =>
      isFault(entry) ? !isNone(entry) && !report.expectsFault : queries.length === 0 && !hasFault && !isDirected(entry),
    );
  return list([...headlines, ...queries], (entry) => {
    const verdict = entry.holds === false || isFault(entry) ? 'fails' : entry.holds ? 'holds' : 'shown';
    return item(
      verdict,
      entry.headline ? report.name(entry) : report.wording.query(entry.query),
      report.summary(entry) ?? '',
    );
  });
}

function isDirected({ answer }: Entry): boolean {
  return answer?.weight === null && answer.reason === 'directed';
}

function item(verdict: 'fails' | 'holds' | 'shown', label: string, text: string): string {
  return `<li class="wgraph-${verdict}"><b>${escapeXml(label)}</b>: ${escapeXml(text)}</li>`;
}

function list<Item>(items: readonly Item[], write: (item: Item) => string): string {
  const more = items.length > MOST_LINES ? `<li>and ${counted(items.length - MOST_LINES, 'other')}</li>` : '';
  return items.length === 0 ? '' : `<ul>${items.slice(0, MOST_LINES).map(write).join('')}${more}</ul>`;
}
