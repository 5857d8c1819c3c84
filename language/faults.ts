// Reports the faulty statements of a section, once its kind and its vertices are known.
import type { PlacedBlock } from './block-cache.js';
import { mend } from './mend.js';
import type { Mistake } from './mistake.js';
import { MOST_PROBLEMS_PER_CODE, type Problem, type ProblemCode, type ProblemList } from './problem.js';
import type { Surroundings } from './readings/reading.js';
import type { Statement } from './scanner.js';
import { shifted } from './span.js';
import { explainSyntaxError } from './syntax-errors.js';

export interface Fault extends Pick<Mistake, 'at' | 'state'> {
  readonly statement: Statement;
  readonly placed: PlacedBlock;
}

/** In a section with more, the others are counted, and mended only when someone asks to fix them all. */
const MOST_MENDED = 500;

/** The wording is costly, and holds for as long as what it asked of its surroundings does. */
interface Explanation extends Pick<Mistake, 'at' | 'state' | 'kind'> {
  code?: ProblemCode;
  mended?: { readonly problem: Problem; readonly asked: ReadonlyMap<string, boolean> };
}

const explanations = new WeakMap<Statement, Explanation>();

export function reportFaults(faults: readonly Fault[], surroundings: Surroundings, problems: ProblemList): void {
  const further = new Map<ProblemCode, number>();
  faults.forEach((fault, index) => {
    if (index < MOST_MENDED) return problems.add(problemOf(fault, surroundings));
    const code = (explanationOf(fault, surroundings).code ??= explainSyntaxError(mistakeOf(fault, surroundings)).code);
    // One habit must not hide a mistake of another kind.
    const count = further.get(code) ?? 0;
    further.set(code, count + 1);
    if (count < MOST_PROBLEMS_PER_CODE && !problems.isFull(code)) return problems.add(problemOf(fault, surroundings));
    problems.omit(code, shifted(fault.statement, fault.placed.offset), () => problemOf(fault, surroundings));
  });
}

function mistakeOf({ statement: { words }, placed, at, state }: Fault, surroundings: Surroundings): Mistake {
  return { text: placed.block.text, words, at, state, ...surroundings };
}

function explanationOf({ statement, at, state }: Fault, { kind }: Surroundings): Explanation {
  let known = explanations.get(statement);
  if (!known || known.kind !== kind || known.at !== at || known.state !== state)
    explanations.set(statement, (known = { at, state, kind }));
  return known;
}

function problemOf(fault: Fault, surroundings: Surroundings): Problem {
  const known = explanationOf(fault, surroundings);
  if (!known.mended || [...known.mended.asked].some(([name, answer]) => surroundings.hasVertex(name) !== answer)) {
    const asked = new Map<string, boolean>();
    const hasVertex = (name: string) => asked.set(name, surroundings.hasVertex(name)).get(name) === true;
    known.mended = { problem: mend(mistakeOf(fault, { ...surroundings, hasVertex })), asked };
  }
  const { problem } = known.mended;
  return { ...problem, span: shifted(problem.span, fault.placed.offset) };
}
