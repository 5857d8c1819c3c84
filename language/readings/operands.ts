// What stands between arrows: a name, a list of names, or a node with the trimmings of Mermaid or Cypher.
import { allOf, type LooseText, MASK, type Name, phrase } from './loose-text.js';
import type { Either, Surroundings } from './reading.js';

export interface Reader extends Surroundings {
  readonly loose: LooseText;
  readonly either: Either;
}

const ID = String.raw`(?:[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.\-]*|${MASK})`;
const CYPHER_NODE = phrase(String.raw`\(\s*(?<id>[^():]+?)\s*(?::\s*\w+\s*)*\)`);
const MERMAID_NODE = phrase(
  String.raw`(?<id>${ID})(?:\[[^\]]*\]+|\{[^}]*\}+|\([(\[].*[)\]]\)|(?<round>\([^()]*\)))(?::::\w+)?`,
);
const GROUP = /^(?:\{(?<spaced>[^{}]*)\}|\[(?<listed>[^[\]]*)\])$/;
const SEPARATOR = /\s*,\s*(?:and\s+)?|\s+(?:&|and)\s+/;
/** As in `Paris, TX` and `Research & Development`. */
const MAY_BE_ONE_NAME = /^\p{Lu}[^,&]+(?:,\s|\s&\s)\p{Lu}[^,&]+$|^[^,&]{3,}\sand\s[^,&]{3,}$/u;

export function namesIn(part: string, reader: Reader): Name[] | undefined {
  const { loose, either, hasVertex } = reader;
  const text = part.trim();
  const group = GROUP.exec(text)?.groups as Partial<Record<string, string>> | undefined;
  if (group)
    return allOf(
      (group.spaced?.trim().split(/[\s,;]+/) ?? group.listed?.split(',') ?? []).map((item) => loose.name(item)),
    );
  const items = text.split(SEPARATOR);
  const isOne =
    items.length === 1 ||
    hasVertex(loose.plain(text)) ||
    /\([^)]*,/.test(text) ||
    (MAY_BE_ONE_NAME.test(text) && either('list', false, true));
  return allOf((isOne ? [text] : items).map((item) => nodeIn(item, reader)));
}

function nodeIn(text: string, { loose, either }: Reader): Name | undefined {
  const node = (CYPHER_NODE.exec(text) ?? MERMAID_NODE.exec(text))?.groups;
  // Other lines call a node by its id, so that is what must stay.
  if (node) return loose.name(node.round && either('round', false, true) ? text : node.id);
  const port = /^([^\s:]+):[^\s:]+$/.exec(text);
  return loose.name(port && either('port', false, true) ? port[1] : text);
}
