// Turns the grammar into plain tables, whose types are in language/tables.ts. What reads them need not load Langium.
import { transform } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { textMateGrammar } from './textmate.mjs';

const DERIVED = 'language/derived';
const KINDS = ['graph', 'digraph', 'plan', 'rates'];

export async function deriveSyntax() {
  const { code } = await transform(readFileSync('language/generated/grammar.ts', 'utf8'), { loader: 'ts' });
  mkdirSync(DERIVED, { recursive: true });
  writeFileSync(`${DERIVED}/grammar.mjs`, code);
  const { WgraphGrammar } = await import(pathToFileURL(resolve(DERIVED, 'grammar.mjs')));
  const tables = tablesOf(WgraphGrammar());
  const source = [
    '// Generated from wgraph.langium by scripts/derive-syntax.mjs.',
    "import type { Place, QuestionSyntax } from '../tables.js';",
    `export const PLACES: readonly Place[] = ${JSON.stringify(tables.places)};`,
    `export const QUESTIONS: readonly QuestionSyntax[] = ${JSON.stringify(tables.questions)};`,
    `export interface QuestionsOf { ${KINDS.map((kind) => `${kind}: ${typesOffered(tables, kind)}`).join('; ')} }`,
    `export const TERMINALS = { ${Object.entries(tables.terminals).map(([name, regex]) => `${name}: ${regex}`)} };`,
  ];
  writeFileSync(`${DERIVED}/tables.ts`, source.join('\n'));
  writeFileSync(`${DERIVED}/wgraph.tmLanguage.json`, JSON.stringify(textMateGrammar(tables), null, 2));
}

function typesOffered({ questions }, kind) {
  return questions.flatMap(({ type, meanings }) => (kind in meanings ? `'${type}'` : [])).join(' | ');
}

/** Glushkov's automaton of one statement: a place for each token that the grammar mentions, and what may follow it. */
export function tablesOf(grammar) {
  const places = [{ token: '', rule: '', next: [] }];
  const questions = [];

  /** Adds an element after the places given, and returns those at which it may end. */
  function add(element, before, context) {
    if (!element.cardinality) return addOnce(element, before, context);
    const entrance = { next: [] };
    const ends = addOnce(element, [entrance], context);
    for (const place of element.cardinality === '?' ? before : [...before, ...ends]) place.next.push(...entrance.next);
    return element.cardinality === '+' ? ends.filter((end) => end !== entrance) : [...before, ...ends];
  }

  /** A question is met once for each verb that takes it. */
  function indexOfQuestion(group, rule) {
    const question = questionOf(group, rule);
    const index = questions.findIndex(({ type }) => type === question.type);
    return index < 0 ? questions.push(question) - 1 : index;
  }

  function addOnce(element, before, context) {
    if (element.$type === 'Alternatives') return element.elements.flatMap((choice) => add(choice, before, context));
    if (element.$type === 'Assignment') return add(element.terminal, before, { ...context, feature: element.feature });
    if (element.$type === 'Group') {
      const isQuestion = element.elements[0].$type === 'Action';
      const inner = isQuestion ? { ...context, question: indexOfQuestion(element, context.rule) } : context;
      return element.elements.slice(Number(isQuestion)).reduce((ends, part) => add(part, ends, inner), before);
    }
    const rule = element.rule?.ref;
    if (rule?.$type === 'ParserRule') return add(rule.definition, before, { rule: rule.name });
    const { text, tags } = commentOf(element);
    const kinds = KINDS.filter((kind) => kind in tags);
    const place = { token: rule?.name ?? element.value, ...context, next: [] };
    if (text && context.question === undefined) Object.assign(place, { meaning: text }, kinds.length > 0 && { kinds });
    for (const previous of before) previous.next.push(places.length);
    places.push(place);
    return [place];
  }

  const entry = grammar.rules.find((rule) => rule.entry);
  addOnce(entry.definition, [places[0]], { rule: entry.name });
  const terminals = grammar.rules.filter(({ $type }) => $type === 'TerminalRule');
  return {
    places,
    questions,
    terminals: Object.fromEntries(terminals.map(({ name, definition }) => [name, definition.regex])),
  };
}

function questionOf(group, rule) {
  const [action, ...elements] = group.elements;
  const { text, tags } = commentOf(action);
  const kinds = KINDS.filter((kind) => kind in tags);
  return {
    type: action.inferredType.name,
    rule,
    parts: elements
      .filter(({ cardinality }) => !cardinality)
      .map(({ value, feature, terminal }) => (feature ? { token: terminal.rule.ref.name, feature } : { token: value })),
    meanings: Object.fromEntries(
      (kinds.length > 0 ? kinds : KINDS.slice(0, 2)).map((kind) => [kind, tags[kind] || text]),
    ),
    like: tags.like,
    aliases: tags.alias?.split(', '),
    size: tags.size?.split(' ').map(Number),
  };
}

function commentOf({ $comment = '' }) {
  const [text, ...tags] = $comment.slice('/**'.length, -'*/'.length).split('@');
  const entries = tags.map((tag) => tag.trim().split(' ')).map(([name, ...words]) => [name, words.join(' ')]);
  return { text: text.trim(), tags: Object.fromEntries(entries) };
}
