import type { Answer, EngineName, Reason } from '../graph/answer.js';
import { withAside } from '../graph/text.js';
import { type Headline, meets } from '../questions/headline.js';
import { definitionOf, type QuestionKind } from '../questions/question.js';
import { WITNESS_LENGTH } from '../questions/words.js';
import { type Domain, domainOf } from './domains/domain.js';
import { verdictOn } from './expectation.js';
import type { GraphModel, Query } from './model.js';
import type { Results } from './results.js';
import { answerTasks, type Task } from './task.js';
import { type LimitControls, Wording } from './wording.js';

/** The kind of a headline's question, or the index of one of the graph's queries. */
export type Subject = QuestionKind | number;

/** One line of a report. With neither an answer nor a failure, it is not yet solved. */
export interface Entry {
  readonly subject: Subject;
  readonly query: Query;
  readonly task: Task;
  readonly headline?: Headline;
  readonly answer?: Answer;
  readonly milliseconds?: number;
  readonly failure?: string;
  /** For an `expect` that has its answer. */
  readonly holds?: boolean;
}

const ABSENCES: Record<Reason, string> = {
  none: 'none',
  unreachable: '∞',
  'negative-cycle': 'undefined (negative cycle)',
  'positive-cycle': 'undefined (positive cycle)',
  'gaining-cycle': 'undefined (gaining cycle)',
  undecided: 'undecided (too many digits)',
  conflict: 'undefined (conflict)',
  directed: 'undefined (directed)',
  limit: 'unknown (limit)',
};

/** What a whole report takes. */
export function reportTasks(model: GraphModel, withDetails = false): Task[] {
  const answers = answerTasks(domainOf(model).headlines, model.queries);
  return withDetails ? [...answers, ...domainOf(model).detailTasks(model)] : answers;
}

/** A graph's results, joined with its names and queries. Every finding, lens, hover and printed line starts here. */
export class Report {
  readonly domain: Domain;
  readonly wording: Wording;

  constructor(
    readonly model: GraphModel,
    readonly results: Results,
    controls: LimitControls,
  ) {
    this.domain = domainOf(model);
    this.wording = new Wording(model, controls, (question) => results.answer(question));
  }

  /** Whether the subject is one of this report's, which that of an old lens need not be. */
  has(subject: Subject): boolean {
    return typeof subject === 'number' ? subject in this.model.queries : this.headline(subject) !== undefined;
  }

  entry(subject: Subject): Entry {
    const headline = typeof subject === 'number' ? undefined : this.headline(subject);
    const query: Query | undefined = typeof subject === 'number' ? this.model.queries[subject] : headline;
    if (!query) throw new Error(`this report has no ${subject}`);
    const task = { kind: 'answer', question: query.question } as const;
    const outcome = this.results.outcome(task);
    if (!outcome || 'failure' in outcome) return { subject, query, task, headline, failure: outcome?.failure };
    const { result, milliseconds } = outcome;
    const { quantity } = definitionOf(query.question);
    const verdict = query.expectation && verdictOn(query.expectation, result, quantity, this.model.named);
    const answer: Answer = verdict === 'undecided' ? { weight: null, reason: verdict, engine: result.engine } : result;
    return { subject, query, task, headline, answer, milliseconds, holds: verdict === 'undecided' ? false : verdict };
  }

  /** Those that follow up on another's answer are among them once that calls for it. */
  dueHeadlines(): Entry[] {
    return this.domain.headlines
      .filter(({ onlyIf }) => !onlyIf || meets(this.results.answer(onlyIf.question), onlyIf))
      .map(({ question }) => this.entry(question.kind));
  }

  /** The same without the follow-ups that have found nothing to add. */
  headlines(): Entry[] {
    return this.dueHeadlines().filter((entry) => !(entry.headline?.onlyIf && isNone(entry)));
  }

  queries(): Entry[] {
    return this.model.queries.map((_, index) => this.entry(index));
  }

  entries(): Entry[] {
    return [...this.headlines(), ...this.queries()];
  }

  /** The headline, such as a negative cycle, that is an error where it is found. */
  fault(): Entry {
    return this.entry(this.domain.headlines[0].question.kind);
  }

  get expectsFault(): boolean {
    return this.model.queries.some(({ expectation }) => expectation === 'exists');
  }

  label({ subject, query }: Entry): string {
    const keyword = typeof subject !== 'number' ? '' : query.expectation ? 'expect ' : 'show ';
    return keyword + this.wording.query(query);
  }

  /** The question alone, in words that leave no doubt which is meant. */
  name({ query }: Entry): string {
    const prefix = definitionOf(query.question).pairs?.prefix;
    return `${prefix ? `${prefix} ` : ''}${this.wording.question(query)}`;
  }

  /** The answer in a word or two; nothing while it is not solved. */
  figure({ query: { question }, answer }: Entry): string | undefined {
    if (!answer) return undefined;
    if (answer.weight === null) return ABSENCES[answer.reason];
    const definition = definitionOf(question);
    return definition.brief?.(answer, this.wording) ?? definition.quantity.text(answer, this.wording);
  }

  /** The weight with its witness, or why there is none; nothing while it is not solved. A remark follows the weight. */
  describe(
    { query: { question }, answer, failure }: Entry,
    witnessLength = WITNESS_LENGTH,
    remark?: string,
  ): string | undefined {
    if (failure !== undefined) return `the solver failed: ${failure}`;
    if (!answer) return undefined;
    if (answer.weight === null) return withAside(this.wording.absence(question, answer), remark);
    const sentence = definitionOf(question).sentence?.(answer, this.wording, witnessLength);
    if (sentence) return withAside(sentence, remark);
    const witness = this.wording.witness(question, answer, witnessLength);
    const reasoning = definitionOf(question).reasoning?.(answer, this.wording, witnessLength);
    return withAside(this.wording.value(question, answer), remark, witness) + (reasoning ? `: ${reasoning}` : '');
  }

  /** The same to follow the entry's label, with the verdict on an `expect`. */
  summary(entry: Entry, witnessLength = WITNESS_LENGTH, remark?: string): string | undefined {
    if (entry.headline?.role === 'fault' && isNone(entry)) return withAside('none', remark);
    const text = this.describe(entry, witnessLength, remark);
    return entry.holds === undefined ? text : `${entry.holds ? '✓ holds' : '✗ fails'}: ${text}`;
  }

  private headline(kind: QuestionKind): Headline | undefined {
    return this.domain.headlines.find(({ question }) => question.kind === kind);
  }
}

export function isSolved({ answer, failure }: Entry): boolean {
  return answer !== undefined || failure !== undefined;
}

export function isNone({ answer }: Entry): boolean {
  return answer?.weight === null && answer.reason === 'none';
}

export function enginesOf(entries: readonly Entry[]): EngineName[] {
  return [...new Set(entries.flatMap(({ answer }) => answer?.engine ?? []))].sort();
}
