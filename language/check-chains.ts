// The grammar takes every form of chain everywhere. These checks say which suit the section around it.
import type { Link, Lone, Valued } from './block.js';
import type { Blocks } from './block-cache.js';
import { type Edges, valueSpanOf } from './edges.js';
import { FEE, isGraphKind, KINDS } from './kinds.js';
import { excerpt, writeName } from './names.js';
import type { Problem, ProblemCode, ProblemList } from './problem.js';
import { readingsOf } from './readings/readings.js';
import { eachLone, type GraphScope } from './scope.js';
import { shifted, type Span } from './span.js';
import { chainAt, spanOf } from './syntax.js';
import type { SectionKind } from './tables.js';
import { isFee } from './vertices.js';
import type { Value } from './vocabulary.js';

export function checkChains(scope: GraphScope, file: Blocks, problems: ProblemList): void {
  const refuse = (code: ProblemCode, describe: () => Omit<Problem, 'code'>) => {
    scope.damage = 'structure';
    problems.addLazily(code, describe);
  };
  const { kind, edges, section, vertices } = scope;
  const { arrows } = KINDS[kind];
  const isWrong = ({ arrow, value }: Link) => !arrows.includes(arrow) || (value && wrongForm(value, kind));
  const suspects = section.runs.some(({ run }) => run.samples.some(isWrong)) ? edges.links : [];
  suspects.forEach(({ arrow, value }, edge) => {
    if (!arrows.includes(arrow) && edges.twin(edge) <= edge) {
      scope.damage = 'structure';
      const found = wrongArrow(scope, arrow, edges.arrowSpan(edge));
      // In `a --5-> b`, another arrow would leave the vertex 5. Its warning has the fix.
      problems.add(isAroundNumber(scope, found.span) ? { ...found, data: undefined } : found);
    }
    const message = value && wrongForm(value, kind);
    if (message && edges.startsChain(edge)) refuse('syntax', () => ({ span: edges.valueSpan(edge), message }));
  });
  eachLone(scope, (lone, base) => {
    if (!lone.value) return;
    if (kind !== 'plan' && !isFee(section, lone.mention, vertices.vocabulary))
      return refuse('syntax', () => strayValue(scope, file, lone, base));
    const message = wrongLoneForm(lone, kind);
    if (message) refuse('syntax', () => ({ span: valueSpanOf(lone, base), message }));
  });
  for (const { base, run } of section.runs) {
    for (const side of run.sides) {
      const message = wrongSide(side.links, kind);
      if (message) refuse('syntax', () => ({ span: shifted(side, base), message }));
    }
  }
  if (kind !== 'plan') checkRepeats(scope, problems);
}

function isAroundNumber({ section }: GraphScope, { offset }: Span): boolean {
  const { base, run } =
    section.runs.findLast((placed) => placed.base + (placed.run.first?.offset ?? 0) <= offset) ?? section.runs[0];
  return run.numbersInChains.some(
    ({ span, words }) => words[1] !== words[3] && span.offset <= offset - base && offset - base < span.end,
  );
}

function wrongArrow({ kind, isBare }: GraphScope, arrow: string, span: Span): Problem {
  const messages = {
    graph: `a graph takes --; for ${arrow}, make it a digraph`,
    digraph: isBare ? 'this file uses ->, so it is directed and takes no --' : 'a digraph takes ->, not --',
    plan: `a plan takes ->, not ${arrow}: one task comes before the other`,
    rates: `rates take ->, not ${arrow}: write each direction with its own rate`,
  };
  const problem = { code: 'wrong-arrow', span, message: messages[kind] } as const;
  // To keep one direction of two would change what was meant.
  if (arrow === '<->' && kind !== 'graph') return problem;
  // The graph may be of the wrong kind instead.
  return {
    ...problem,
    data: { replacements: KINDS[kind].arrows },
    doubt: kind === 'graph' && arrow === '->' ? 'choice' : undefined,
  };
}

function wrongForm({ isRange, divisor, unit }: Value, kind: SectionKind): string | undefined {
  if (isRange && kind !== 'plan') return 'only a link of a plan takes a range; write one number';
  if (kind === 'rates')
    return unit === undefined || unit === '%' ? undefined : 'a rate has no unit; write it as 0.92, 92% or 1/1.087';
  if (divisor !== undefined) return 'only rates take a quotient; write a decimal number';
  return unit === '%' ? 'only rates take a percentage; write a decimal number' : undefined;
}

function wrongLoneForm({ value }: Valued, kind: SectionKind): string | undefined {
  if (value?.isRange && kind === 'plan') return 'a task has one duration; only a link takes a range';
  return value && wrongForm(value, kind);
}

function wrongSide(links: number, kind: SectionKind): string | undefined {
  if (kind !== 'plan') return 'only the tasks of a plan have a start and an end; a name with spaces needs quotes';
  if (links === 0) return 'start of and end of belong in a link, as in start of a -> start of b';
  return links > 1 ? 'only a single link may choose its ends; write this link on a line of its own' : undefined;
}

function strayValue({ kind, vertices }: GraphScope, { blocks }: Blocks, lone: Lone, base: number) {
  const { words } = chainAt(blocks, base + lone.offset);
  const span = spanOf(words.find((word) => word.kind === ':') ?? words[0]);
  if (!isGraphKind(kind)) {
    const message = `only a rate and the ${FEE} have a value, as in a -> b : 0.92 and ${FEE} : 0.1%`;
    // As in `EURUSD : 1.08`.
    const { texts } = readingsOf(words.map(({ text }) => text).join(' '), {
      kind,
      hasVertex: (name) => vertices.has(name),
    });
    return texts.length === 1
      ? { span: shifted(lone, base), message, data: { replacements: texts } }
      : { span, message };
  }
  const [arrow] = KINDS[kind].arrows;
  const message = `only an edge has a weight, as in a ${arrow} b : 3; a task with a duration belongs in a plan`;
  const halves = vertices.vocabulary.names[lone.mention.name].split('-');
  if (lone.isQuoted || halves.length !== 2) return { span, message };
  const replacements = [halves.map(writeName).join(` ${arrow} `)];
  return { span: shifted(lone.mention, base), message, data: { replacements } };
}

/** Each edge that repeats another, with the first of its kind. */
function repeatsIn({ count, from, to }: Edges, directed: boolean): [edge: number, first: number][] {
  const repeats: [number, number][] = [];
  // An open table of edge + 1, at most half full: a Map would take most of a keystroke's time.
  const shift = Math.clz32(count) - 1;
  const table = new Int32Array(2 ** (32 - shift));
  for (let edge = 0; edge < count; edge++) {
    const a = directed ? from[edge] : Math.min(from[edge], to[edge]);
    const b = directed ? to[edge] : Math.max(from[edge], to[edge]);
    let slot = Math.imul(Math.imul(a, 0x85ebca6b) ^ b, 0x9e3779b1) >>> shift;
    let first = table[slot] - 1;
    while (first >= 0 && !(from[first] === a && to[first] === b) && (directed || from[first] !== b || to[first] !== a))
      first = table[(slot = (slot + 1) & (table.length - 1))] - 1;
    if (first < 0) table[slot] = edge + 1;
    else repeats.push([edge, first]);
  }
  return repeats;
}

function checkRepeats({ index: graph, kind, edges, vertices, directed }: GraphScope, problems: ProblemList): void {
  const { arrows } = KINDS[kind];
  let warned = -1;
  for (const [edge, first] of repeatsIn(edges, directed)) {
    if (!arrows.includes(edges.links[edge].arrow) || !arrows.includes(edges.links[first].arrow)) continue;
    const [a, b] = [edges.from[edge], edges.to[edge]];
    const twin = edges.twin(edge);
    if (twin === first || (twin >= 0 && twin === warned)) continue;
    warned = edge;
    problems.addLazily('repeated-edge', () => {
      const [source, target] = [a, b].map((vertex) => excerpt(writeName(vertices.names[vertex])));
      const effect = directed || a === b ? 'both count' : 'both count, and together they form a cycle';
      return {
        span: edges.span(edge),
        message: `${source} ${arrows[0]} ${target} repeats an earlier ${KINDS[kind].edge}; ${effect}`,
        related: [{ span: edges.span(first), message: `the earlier ${KINDS[kind].edge}` }],
        data: { graph, edges: [first, edge] },
      };
    });
  }
}
