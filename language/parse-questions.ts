import { Run } from './block.js';
import { mend } from './mend.js';
import { excerpt } from './names.js';
import { parseBlocks } from './parse.js';
import type { Problem } from './problem.js';
import { isQuestion, scan, type Statement } from './scanner.js';
import { type Asking, place, spanOf } from './syntax.js';
import type { SectionKind } from './tables.js';

/** Parses a text that may hold nothing but `show` and `expect` statements. The kind only shapes the suggestions. */
export function parseQuestions(text: string, kind?: SectionKind): { questions: Asking[]; problems: Problem[] } {
  const { blocks, refusal } = parseBlocks(text);
  const span = { offset: 0, end: text.length };
  if (refusal) return { questions: [], problems: [{ code: 'too-large', span, message: refusal.message }] };
  const { statements } = scan(text);
  if (statements.length === 0) return { questions: [], problems: [{ code: 'syntax', span, message: NO_QUESTION }] };

  const problems = statements.flatMap((statement) => {
    const { words, failure } = statement;
    if (!isQuestion(words)) return notAQuestion(text, statement);
    return failure ? mend({ text, words, kind, hasVertex: () => false, ...failure }) : [];
  });
  const questions = blocks.flatMap(({ offset, block }) =>
    block.parts
      .flatMap((part) => (part instanceof Run ? part.questions : []))
      .map(({ node, statement }) => place(node, statement, offset)),
  );
  return { questions, problems };
}

const NO_QUESTION = 'expected a show or an expect, such as: show diameter';

function notAQuestion(text: string, statement: Statement): Problem {
  const written = text.slice(statement.offset, statement.end);
  const meant = [written, written.slice(statement.words[0].text.length).trimStart()]
    .flatMap((question) => [`show ${question}`, `expect ${question}`])
    .find((candidate) => scan(candidate).statements.every(({ failure }) => !failure));
  const message = meant ? `expected a show or an expect; did you mean ${excerpt(meant)}?` : NO_QUESTION;
  return { code: 'syntax', span: spanOf(statement), message };
}
