import { createToken, type IToken, type TokenTypeDictionary } from 'chevrotain';
import { LLStarLookaheadStrategy } from 'chevrotain-allstar';
import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  type CstNode,
  EmptyFileSystem,
  inject,
  isLeafCstNode,
  type LangiumCoreServices,
  type Lexer,
  type LexerResult,
} from 'langium';
import type { Lines } from './generated/ast.js';
import { WgraphGeneratedModule, WgraphGeneratedSharedModule } from './generated/module.js';
import { readName } from './names.js';
import type { Statement } from './scanner.js';
import { PLACES } from './tables.js';

export type StatementNode = Lines['statements'][number];

/** Langium's time is quadratic in the statements of one call. */
const STATEMENTS_PER_CALL = 64;

/** Hands the parser what the scanner has read. */
class ScannedTokens implements Lexer {
  readonly definition: TokenTypeDictionary = {};
  statements: readonly Statement[] = [];

  /** Langium's own token builder also works out patterns, which is slow and of no use here. */
  constructor({ Grammar }: LangiumCoreServices) {
    const terminals = Grammar.rules.filter((rule) => rule.$type === 'TerminalRule').map(({ name }) => name);
    for (const name of new Set([...PLACES.map(({ token }) => token), ...terminals]))
      this.definition[name] = createToken({ name });
  }

  tokenize(): LexerResult {
    const tokens: IToken[] = [];
    for (const { words, end } of this.statements) {
      for (const { kind, text, offset } of words) tokens.push(this.token(kind, text, offset));
      tokens.push(this.token('END', '', end));
    }
    return { tokens, hidden: [], errors: [] };
  }

  private token(kind: string, image: string, startOffset: number): IToken {
    const tokenType = this.definition[kind];
    const endOffset = startOffset + image.length - 1;
    return { image, startOffset, endOffset, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0 };
  }
}

/** Numbers stay text, because a JavaScript number would round them. */
function convert(text: string, node: CstNode): string {
  return isLeafCstNode(node) && node.tokenType.name === 'NUMBER' ? text : readName(text);
}

/** Works out how to decide at a fork of the grammar when a statement first comes to it. Most files pass few of them. */
class LookaheadOnUse extends LLStarLookaheadStrategy {
  override buildLookaheadForAlternation(...fork: Parameters<LLStarLookaheadStrategy['buildLookaheadForAlternation']>) {
    return onFirstUse(() => super.buildLookaheadForAlternation(...fork));
  }

  override buildLookaheadForOptional(...fork: Parameters<LLStarLookaheadStrategy['buildLookaheadForOptional']>) {
    return onFirstUse(() => super.buildLookaheadForOptional(...fork));
  }
}

function onFirstUse<This, Args extends unknown[], Result>(make: () => (this: This, ...args: Args) => Result) {
  let made: ReturnType<typeof make> | undefined;
  return function (this: This, ...args: Args): Result {
    return (made ??= make()).apply(this, args);
  };
}

function createServices() {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), WgraphGeneratedSharedModule);
  return inject(createDefaultCoreModule({ shared }), WgraphGeneratedModule, {
    parser: {
      Lexer: (services: LangiumCoreServices) => new ScannedTokens(services),
      ParserConfig: () => ({
        recoveryEnabled: false,
        lookaheadStrategy: new LookaheadOnUse({ logging: () => undefined }),
      }),
      ValueConverter: () => ({ convert }),
    },
  }).parser;
}

let services: ReturnType<typeof createServices> | undefined;

/** By Langium's stock parser. It gets no faulty statement, so it needs no recovery. */
export function parseStatements(text: string, statements: readonly Statement[]): StatementNode[] {
  const nodes: StatementNode[] = [];
  for (let first = 0; first < statements.length; first += STATEMENTS_PER_CALL) {
    services ??= createServices();
    services.Lexer.statements = statements.slice(first, first + STATEMENTS_PER_CALL);
    const { value, parserErrors } = services.LangiumParser.parse<Lines>(text);
    if (parserErrors.length > 0) throw new Error(`the scanner let a faulty statement pass: ${parserErrors[0].message}`);
    nodes.push(...value.statements);
  }
  return nodes;
}

/** A copy that does not keep the concrete tree and its neighbours alive. */
export function detached<Node>(node: Node): Node {
  if (Array.isArray(node)) return node.map(detached) as Node;
  if (typeof node !== 'object' || node === null) return node;
  const own = Object.entries(node).filter(([key]) => key === '$type' || !key.startsWith('$'));
  return Object.fromEntries(own.map(([key, value]) => [key, detached(value)])) as Node;
}
