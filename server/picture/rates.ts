import type { Report } from '../analysis/report.js';
import { type Found, isFound } from '../graph/answer.js';
import { edgeCount, edgesWhere, type Graph } from '../graph/graph.js';
import { counted } from '../graph/text.js';
import { definitionOf } from '../questions/question.js';
import { figureOf, LARGEST_FIGURE, type Part } from './figure.js';
import { drawFigure, type Drawn, drawSvg, TooLargeToDraw } from './svg.js';

/** More rates than these would hide the answer, and no one could read them. */
const MOST_RATES = 60;
const STOPS_IN_LEGEND = 6;

/** The rates with the running amount along the gaining cycle, or else along the first answer that has trades. */
export async function drawRates(report: Report): Promise<Drawn> {
  const { named } = report.model;
  const entry = [report.fault(), ...report.queries(), ...report.headlines()].find(({ answer }) => isFound(answer));
  if (!entry || !isFound(entry.answer)) return drawSvg(named);
  const { answer, query } = entry;
  const part = edgeCount(named.graph) > MOST_RATES ? around(answer, named.graph) : undefined;
  if (part && part.vertices.length > LARGEST_FIGURE.vertices) throw new TooLargeToDraw(named);
  const note =
    part && `the picture keeps to the answer: ${part.edges.length} of ${counted(edgeCount(named.graph), 'rate')}`;
  const stops = definitionOf(query.question).stops?.(answer, report.wording);
  const legend = `${report.wording.query(query)}: ${report.summary(entry, STOPS_IN_LEGEND)}`;
  const marks = { vertices: answer.vertices ?? [], edges: answer.edges ?? [] };
  return drawFigure(figureOf(named, part, stops), { answer: { marks, legend }, note });
}

/** The answer, with the other rates among its currencies if those are few. */
function around({ vertices = [], edges = [] }: Found, graph: Graph): Part {
  const isOn = new Set(vertices);
  const among = edgesWhere(graph, (edge) => isOn.has(graph.from[edge]) && isOn.has(graph.to[edge]));
  return { vertices, edges: among.length <= MOST_RATES ? among : edges };
}
