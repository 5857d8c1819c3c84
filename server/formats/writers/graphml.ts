import type { NamedGraph } from '../../graph/named-graph.js';
import { edgeLines, textOf, UNIT_ATTRIBUTE } from './graph-parts.js';

export function writeGraphml(graphs: readonly NamedGraph[]): string {
  return textOf([
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '  <key id="name" for="graph" attr.name="name" attr.type="string"/>',
    ...(graphs.some(({ measure }) => measure)
      ? [`  <key id="unit" for="graph" attr.name="${UNIT_ATTRIBUTE}" attr.type="string"/>`]
      : []),
    '  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>',
    ...graphs.flatMap(graphElement),
    '</graphml>',
  ]);
}

/** A vertex's name is its id, as in NetworkX. */
function graphElement(named: NamedGraph): string[] {
  const ids = named.vertexNames.map(escaped);
  return [
    `  <graph edgedefault="${named.graph.directed ? 'directed' : 'undirected'}">`,
    ...(named.name === null ? [] : [`    <data key="name">${escaped(named.name)}</data>`]),
    ...(named.measure ? [`    <data key="unit">${escaped(named.measure)}</data>`] : []),
    ...ids.map((id) => `    <node id="${id}"/>`),
    ...edgeLines(
      named,
      ids,
      (from, to, weight) => `    <edge source="${from}" target="${to}"><data key="weight">${weight}</data></edge>`,
    ),
    '  </graph>',
  ];
}

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML would turn a tab or a line end in an attribute into a space. */
function escaped(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
