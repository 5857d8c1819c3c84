import { KINDS } from '../../../language/kinds.js';
import { excerpt, writeName } from '../../../language/names.js';
import type { Span } from '../../../language/problem.js';
import type { GraphScope } from '../../../language/scope.js';
import { insertBefore } from '../../../language/statement-edits.js';
import { verticesIn } from '../../../language/syntax.js';
import { contains } from '../../model/source-map.js';
import type { Fix } from './fix.js';

export function addVertex(text: string, { questions, kind }: GraphScope, { offset }: Span): Fix[] {
  const question = questions.find((statement) => contains(statement, offset));
  const unknown = question && verticesIn(question).find(({ span }) => span.offset === offset);
  if (!unknown) return [];
  const name = writeName(unknown.name);
  return [{ title: `Add the ${KINDS[kind].vertex} ${excerpt(name)}`, edits: [insertBefore(text, question, name)] }];
}
