import { applyEdits, replace } from '../../../language/edit.js';
import { isError } from '../../../language/problem.js';
import { readWgraph, type SourceGraph } from '../../model/read-wgraph.js';
import type { Fix } from './fix.js';
import { LONGEST_TEXT, wrapped } from './section-kind.js';

let currencies: ReadonlySet<string> | undefined;

/** A digraph adds its weights. Where they are plainly exchange rates, its answers are right but not what was meant. */
export function asRates(text: string, { scope, model }: SourceGraph): Fix | undefined {
  if (!model || scope.kind !== 'digraph' || text.length > LONGEST_TEXT) return undefined;
  const codes = (currencies ??= new Set(Intl.supportedValuesOf('currency')));
  const { vertexNames } = model.named;
  const known = vertexNames.filter((name) => codes.has(name)).length;
  if (known < 2 || 2 * known <= vertexNames.length) return undefined;
  const { offset } = scope.header;
  const edits = scope.isBare ? wrapped(text, 'rates') : [replace({ offset, end: offset + scope.kind.length }, 'rates')];
  if (readWgraph(applyEdits(text, edits)).problems.some(isError)) return undefined;
  return { title: 'Exchange rates? Click to multiply them, not add them', edits };
}
