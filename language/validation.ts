import type { Expect, File, Show } from './generated/ast.js';
import { FILE_LIMITS, formatCount } from './limits.js';
import { plainName } from './lookalikes.js';
import { codePoint, excerpt, nearest, writeName } from './names.js';
import type { Problem, ProblemList, Span } from './problem.js';
import type { GraphScope } from './scope.js';
import { arrowSpan, lastStartingBy, linkSpan, propertySpan, spanOf, vertexSpan, verticesIn } from './syntax.js';

/** In a file with graphs, reports each run of statements that stands between them. */
export function checkPlacement({ graphs, statements }: File, problems: ProblemList): void {
  if (graphs.length === 0) return;
  let reportedGap: number | undefined;
  for (const statement of statements) {
    const span = spanOf(statement);
    const gap = lastStartingBy(graphs.length, (index) => spanOf(graphs[index]).offset, span.offset);
    if (gap === reportedGap) continue;
    reportedGap = gap;
    problems.add({
      code: 'outside-graph',
      span,
      message: "this stands outside any graph; move it between a graph's { and }",
    });
  }
}

/** Reports what is wrong in a graph, and returns the questions that can be asked. */
export function checkGraph(scope: GraphScope, problems: ProblemList): (Show | Expect)[] {
  // A vertex may be unknown only because the line that mentions it was dropped.
  const knowsAllVertices = scope.damage !== 'structure';
  checkArrows(scope, problems);
  checkRepeats(scope, problems);
  checkLookalikes(scope, problems);
  return scope.questions.filter((statement) => {
    const found = [...(knowsAllVertices ? unknownVertices(scope, statement, problems) : []), ...badNumbers(statement)];
    for (const problem of found) problems.add(problem);
    if (found.length > 0) scope.damage ??= 'questions';
    return found.length === 0;
  });
}

function checkArrows(scope: GraphScope, problems: ProblemList): void {
  const right = scope.directed ? '->' : '--';
  const message = !scope.directed
    ? 'a graph takes --; for ->, make it a digraph'
    : scope.node
      ? 'a digraph takes ->, not --'
      : 'this file uses ->, so it is directed and takes no --';
  for (const chain of scope.chains) {
    chain.arrows.forEach((arrow, link) => {
      if (arrow === right) return;
      scope.damage = 'structure';
      problems.add({ code: 'wrong-arrow', span: arrowSpan(chain, link), message, data: { replacements: [right] } });
    });
  }
}

function checkRepeats({ index: graph, chains, vertices, directed }: GraphScope, problems: ProblemList): void {
  const arrow = directed ? '->' : '--';
  const indexOf = (name: string) => vertices.get(name)?.index ?? 0;
  const firstEdges = new Map<number, number>();
  const spans: Span[] = [];
  for (const chain of chains) {
    chain.arrows.forEach((written, link) => {
      const edge = spans.push(linkSpan(chain, link)) - 1;
      if (written !== arrow) return;
      const [from, to] = [chain.vertices[link], chain.vertices[link + 1]];
      const [a, b] = [indexOf(from), indexOf(to)];
      const key = directed || a < b ? a * vertices.size + b : b * vertices.size + a;
      const first = firstEdges.get(key);
      if (first === undefined) return void firstEdges.set(key, edge);
      const effect = directed || a === b ? 'both count' : 'both count, and together they form a cycle';
      problems.add({
        code: 'repeated-edge',
        span: spans[edge],
        message: `${excerpt(writeName(from))} ${arrow} ${excerpt(writeName(to))} repeats an earlier edge; ${effect}`,
        related: [{ span: spans[first], message: 'the earlier edge' }],
        data: { graph, edges: [first, edge] },
      });
    });
  }
}

/** A non-breaking space in a name makes a second vertex that looks just like the first. */
function checkLookalikes({ vertices, chains, questions }: GraphScope, problems: ProblemList): void {
  const twins = new Set(
    [...vertices.keys()].filter((name) => plainName(name) !== name && vertices.has(plainName(name))),
  );
  if (twins.size === 0) return;
  const mentions = [
    ...chains.flatMap((chain) => chain.vertices.map((name, position) => ({ name, span: vertexSpan(chain, position) }))),
    ...questions.flatMap(verticesIn),
  ];
  for (const { name, span } of mentions.filter(({ name }) => twins.has(name))) {
    const plain = writeName(plainName(name));
    const culprit = [...name].find((character) => plainName(character) !== character) ?? '';
    const message = `this looks like ${excerpt(plain)}, but its character ${codePoint(culprit)} makes it another vertex`;
    problems.add({ code: 'lookalike-name', span, message, data: { replacements: [plain] } });
  }
}

function unknownVertices({ vertices }: GraphScope, statement: Show | Expect, problems: ProblemList): Problem[] {
  return verticesIn(statement)
    .filter(({ name }) => !vertices.has(name))
    .map(({ name, span }) => {
      const meant = problems.isFull('unknown-vertex') ? undefined : nearest(name, vertices.keys());
      const message = `there is no vertex ${excerpt(writeName(name))} in this graph`;
      if (meant === undefined) return { code: 'unknown-vertex', span, message };
      const data = { replacements: [writeName(meant)] };
      return { code: 'unknown-vertex', span, message: `${message}; did you mean ${excerpt(writeName(meant))}?`, data };
    });
}

function badNumbers(statement: Show | Expect): Problem[] {
  const { question } = statement;
  const found = [];
  if ('size' in question) found.push(badSize(question.size, propertySpan(question, 'size')));
  if (question.$type === 'CyclesWithin') found.push(badBound(question.bound, propertySpan(question, 'bound')));
  if (statement.$type === 'Expect' && statement.value !== undefined)
    found.push(badBound(statement.value, propertySpan(statement, 'value')));
  return found.filter((problem) => problem !== undefined);
}

function badSize(size: string, span: Span): Problem | undefined {
  if (!/^\d+$/.test(size)) return { code: 'syntax', span, message: 'expected a count of edges after of, such as 3' };
  if (Number(size) <= FILE_LIMITS.matchingSize) return undefined;
  return { code: 'too-large', span, message: `a matching has at most ${formatCount(FILE_LIMITS.matchingSize)} edges` };
}

function badBound(bound: string, span: Span): Problem | undefined {
  const size = Math.abs(Number(bound.replaceAll('−', '-')));
  const isZero = !/^[^eE]*[1-9]/.test(bound);
  if (isZero || (size >= FILE_LIMITS.smallestBound && size <= FILE_LIMITS.largestBound)) return undefined;
  return { code: 'too-large', span, message: 'a number in a question is 0, or between 1e-300 and 1e300 in size' };
}
