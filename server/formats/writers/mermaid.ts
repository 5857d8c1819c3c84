import { formatDecimal } from '../../graph/decimal.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import { counted } from '../../graph/text.js';
import { spaced, textOf } from './graph-parts.js';

/** Mermaid takes a word that starts with one of its keywords for that keyword. */
const PLAIN_ID =
  /^(?!end|graph|flowchart|subgraph|direction|style|class|link|click|call|href|default|interpolate|acc|_|[vox]\d*$)\w+$/i;

/** Mermaid's default for `maxEdges`. */
const MOST_DRAWN_EDGES = 500;

export function writeMermaid(graphs: readonly NamedGraph[], losses: string[]): string {
  const named = graphs.at(0);
  if (!named) return textOf(['flowchart LR']);
  const { graph, vertexNames, exactWeights, measure } = named;
  if (graphs.length > 1) losses.push(`a flowchart holds one graph; left out ${counted(graphs.length - 1, 'other')}`);
  if (graph.directed && exactWeights.length === 0)
    losses.push('a flowchart without links cannot say that the graph is directed');
  if (exactWeights.length > MOST_DRAWN_EDGES)
    losses.push(`Mermaid draws at most ${MOST_DRAWN_EDGES} edges unless its "maxEdges" is raised`);

  const isMentioned = new Uint8Array(graph.vertexCount);
  const mention = (vertex: number) => {
    const [name, isFirst] = [vertexNames[vertex], !isMentioned[vertex]];
    isMentioned[vertex] = 1;
    if (PLAIN_ID.test(name)) return name;
    return isFirst ? `v${vertex}[${inQuotes(name)}]` : `v${vertex}`;
  };
  const links = exactWeights.map((weight, edge) => {
    const label = measure ? inQuotes(spaced(formatDecimal(weight), measure)) : formatDecimal(weight);
    return `  ${mention(graph.from[edge])} ${graph.directed ? '-->' : '---'}|${label}| ${mention(graph.to[edge])}`;
  });
  const isolated = vertexNames.flatMap((_, vertex) => (isMentioned[vertex] ? [] : `  ${mention(vertex)}`));
  const title = named.name === null ? [] : ['---', `title: ${inQuotes(named.name)}`, '---'];
  return textOf([...title, 'flowchart LR', ...links, ...isolated]);
}

/** Mermaid renders a label as HTML or Markdown, so whatever could be markup becomes an entity. */
function inQuotes(text: string): string {
  return `"${text.replace(/[^\p{L}\p{M}\p{N} ,.()/'-]|^ | $/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}
