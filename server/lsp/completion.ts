import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  InsertTextFormat,
  type Position,
  type Range,
} from 'vscode-languageserver';
import { type Continuations, continuationsAt, type Phrase } from '../../language/continuations.js';
import { isNameToken, quote, writeName } from '../../language/names.js';
import { check, parseBlocks } from '../../language/parse.js';
import { ProblemList } from '../../language/problem.js';
import { BLANK } from '../../language/questions.js';
import { shifted } from '../../language/span.js';
import { canFail } from '../model/query.js';
import { inertLabel } from './markup.js';
import type { OpenDocument } from './open-document.js';

export const COMPLETION_TRIGGERS = [' ', '"'];

/** With more vertices than this, the server does the filtering, and the client asks again at each letter. */
const MOST_VERTICES = 1000;

export function completionsAt(document: OpenDocument, params: CompletionParams, snippets: boolean): CompletionList {
  const offset = document.text.offsetAt(params.position);
  const file = document.fileIfReady;
  const found = file ? continuationsAt(file.syntax, offset, canFail) : continuationsInLine(document, params.position);
  if (!found) return { isIncomplete: false, items: [] };
  const { span, phrases, vertices, isDue } = found;
  const typed = document.textOf({ offset: span.offset, end: offset });
  const isQuoted = typed.startsWith('"');
  // A list that opens unasked would take the Enter that was meant to end the line.
  const trigger = params.context?.triggerCharacter;
  if ((trigger === ' ' && !isDue) || (trigger === '"' && isNameToken(typed))) return { isIncomplete: false, items: [] };

  const range = document.range(span);
  const isIncomplete = !file || vertices.length > MOST_VERTICES;
  const names = isIncomplete ? bestMatches(vertices, typed.replace(/^"|"$/g, '')) : vertices;
  const items = [
    ...names.map((name) => vertexItem(name, range, isQuoted)),
    ...(isQuoted ? [] : phrases.flatMap((phrase) => phraseItem(phrase, range, snippets) ?? [])),
  ];
  return { isIncomplete, items: items.map((item, index) => ({ ...item, sortText: String(index).padStart(4, '0') })) };
}

/** While a large file is first read, the cursor's line has to do. */
function continuationsInLine({ text }: OpenDocument, { line, character }: Position): Continuations | undefined {
  const start = { line, character: 0 };
  const { syntax } = check(
    parseBlocks(text.getText({ start, end: { line: line + 1, character: 0 } })),
    new ProblemList(),
  );
  const found = continuationsAt(syntax, character, canFail);
  return found && { ...found, span: shifted(found.span, text.offsetAt(start)) };
}

/** The name itself, then those that start with it, then those that contain it. */
function bestMatches(names: readonly string[], typed: string): string[] {
  const wanted = typed.normalize('NFC').toLowerCase();
  const ranks: string[][] = [[], [], []];
  for (const name of names) {
    const index = name.toLowerCase().indexOf(wanted);
    if (index >= 0) ranks[index > 0 ? 2 : name.length > wanted.length ? 1 : 0].push(name);
  }
  return ranks.flat().slice(0, MOST_VERTICES);
}

function vertexItem(name: string, range: Range, isQuoted: boolean): CompletionItem {
  const newText = writeName(name);
  const filterText = isQuoted ? quote(name) : name;
  return { label: inertLabel(newText), kind: CompletionItemKind.Variable, filterText, textEdit: { range, newText } };
}

/** Without snippets, a phrase is written up to its first blank. */
function phraseItem({ label, text, meaning }: Phrase, range: Range, snippets: boolean): CompletionItem | undefined {
  const [lead, ...blanks] = text.split(BLANK);
  const isSnippet = snippets && blanks.length > 0;
  let stop = 0;
  const newText = isSnippet ? text.replace(BLANK, (_, name: string) => `\${${++stop}:${name}}`) : lead;
  if (newText === '') return undefined;
  return {
    label,
    kind: isSnippet ? CompletionItemKind.Snippet : CompletionItemKind.Keyword,
    detail: meaning,
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range, newText },
  };
}
