import type { Answer, Found, Limit, Missing } from '../graph/answer.js';
import { formatDecimal } from '../graph/decimal.js';
import type { NamedGraph } from '../graph/named-graph.js';
import { type Removal, remainderOf, removalOf } from '../graph/remainder.js';
import { abridged } from '../graph/text.js';
import type { Amount } from '../graph/weights.js';
import { definitionOf, type Question, renumbered } from '../questions/question.js';
import { WITNESS_LENGTH, Words } from '../questions/words.js';
import { domainOf } from './domains/domain.js';
import type { GraphModel, Query } from './model.js';

/** How the reader raises each limit: by a flag in the terminal, by a setting in the editor. */
export type LimitControls = Readonly<Record<Limit['resource'], string>>;

/** The words for one graph's questions and answers, the same in the editor and the terminal. */
export class Wording extends Words {
  constructor(
    private readonly model: GraphModel,
    private readonly controls: LimitControls,
    known?: (question: Question) => Answer | undefined,
  ) {
    super(model.named, known);
  }

  title(): string {
    return domainOf(this.model).title(this.model);
  }

  size(): string {
    return domainOf(this.model).size(this.model);
  }

  override weightedEdge(edge: number): string {
    return domainOf(this.model).edgeText?.(edge, this) ?? super.weightedEdge(edge);
  }

  /** As one writes it after `show`. */
  question({ question, bound, removals }: Query): string {
    return this.query({ question, bound, removals });
  }

  /** The same with its comparison, if it has one. */
  query({ question, bound, expectation, removals }: Query): string {
    const { without, after } = question;
    const definition = definitionOf(question);
    const number = ({ text, value }: Amount) =>
      text ?? (definition.quantity.hasUnit ? this.amount(value) : formatDecimal(value));
    return [
      definition.phrase(question, this, bound ? number(bound) : ''),
      ...(typeof expectation === 'object' ? [expectation.operator, number(expectation)] : []),
      ...(without ? ['without', abridged(removals ?? this.removals(without), String, ', ', WITNESS_LENGTH)] : []),
      ...(after ? [`after any ${after} fails`] : []),
    ].join(' ');
  }

  /** The answer in a few words, with the failure that brings it about. */
  value(question: Question, answer: Found): string {
    const definition = definitionOf(question);
    return (definition.brief?.(answer, this) ?? definition.quantity.text(answer, this)) + this.ifFailed(answer);
  }

  /** Lists at most `most` vertices or edges. */
  witness(question: Question, answer: Found, most: number): string {
    return definitionOf(question).tell(question, answer, this, most);
  }

  /** Why there is no answer. It reads well alone, and after the question's name. */
  absence(question: Question, answer: Missing): string {
    const scope = question.without ? 'what remains' : 'the graph';
    switch (answer.reason) {
      case 'negative-cycle':
        return `undefined: ${scope} has a negative cycle`;
      case 'positive-cycle': {
        const cycle = answer.cause ? ` (${this.cycle(answer.cause, WITNESS_LENGTH)})` : '';
        return `undefined: ${scope} has a positive cycle${cycle}`;
      }
      case 'gaining-cycle':
        return `undefined: ${answer.cause ? this.cycle(answer.cause, WITNESS_LENGTH) : 'a cycle'} gains each time round`;
      case 'conflict':
        return 'undefined: the plan has a conflict';
      case 'directed':
        return 'undefined: matchings need an undirected graph';
      case 'limit':
        return `unknown: ${this.limit(answer.limit)}`;
      case 'undecided':
        return `undecided: ${TOO_MANY_DIGITS}`;
      case 'unreachable':
      case 'none':
        return withCondition(this.nonExistence(question, answer), this.ifFailed(answer));
    }
  }

  limit(limit: Limit | undefined): string {
    const { time, memory } = this.controls;
    if (!limit) return `the time or memory limit was reached; raise it with ${time} or ${memory}`;
    const amount = limit.resource === 'time' ? `${limit.seconds} s` : `${limit.megabytes} MB`;
    return `the ${limit.resource} limit of ${amount} was reached; raise it with ${this.controls[limit.resource]}`;
  }

  /** The words to say more of an answer in. Under a scenario, the report's other answers are about another graph. */
  wordsFor({ without, after }: Question): Words {
    return without || after ? new Words(this.named) : this;
  }

  ifFailed(answer: Answer): string {
    if (!answer.failed) return '';
    const condition = ` if ${this.failure(answer.failed)} fails`;
    if (answer.weight !== null || !answer.isInfiniteAnyway) return condition;
    // Losing an edge never helps, but losing a vertex can.
    return 'edges' in answer.failed ? ', even before any failure' : `${condition}, and also if nothing does`;
  }

  private nonExistence(question: Question, answer: Missing): string {
    const isToBlame = answer.failed && !(answer.isInfiniteAnyway && 'edges' in answer.failed);
    const failed = isToBlame ? removalOf(answer.failed) : undefined;
    const removals = [question.without, failed].filter((removal) => removal !== undefined);
    const rest = removals.length > 0 ? remainderOf(this.named.graph, ...removals) : undefined;
    const words = rest ? new Words(this.namesOf(rest)) : this.wordsFor(question);
    if (words.named.graph.vertexCount === 0)
      return rest ? 'none: no vertex remains' : 'none: the graph has no vertices';
    return definitionOf(question).absence(rest ? renumbered(question, rest.placeOf) : question, answer, words);
  }

  private namesOf({ graph, vertices, edges }: ReturnType<typeof remainderOf>): NamedGraph {
    const { vertexNames, exactWeights } = this.named;
    return {
      ...this.named,
      graph,
      vertexNames: vertices.map((vertex) => vertexNames[vertex]),
      exactWeights: edges.map((edge) => exactWeights[edge]),
    };
  }

  private removals({ vertices, edges }: Removal): string[] {
    return [...new Set([...vertices.map((vertex) => this.vertex(vertex)), ...edges.map((edge) => this.edge(edge))])];
  }
}

/** "no perfect matching if a fails: 5 vertices is odd". */
function withCondition(text: string, condition: string): string {
  const verdict = /^[a-z ]+(?=: )/.exec(text)?.[0] ?? text;
  return verdict + condition + text.slice(verdict.length);
}

export const TOO_MANY_DIGITS = 'the weights have too many digits to tell; round them to about 12';
