import { LSPErrorCodes, type Position, type Range, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { replaceWord } from '../../language/edit.js';
import { FILE_LIMITS, formatCount } from '../../language/limits.js';
import { firstMention, mentionsOf, type Named } from '../../language/mentions.js';
import { excerpt, isNameToken, quote, readName, writeName } from '../../language/names.js';
import { inertLabel } from './markup.js';
import type { OpenDocument } from './open-document.js';

export function prepareRename(document: OpenDocument, position: Position): { range: Range; placeholder: string } {
  const word = renamable(document, position);
  const { name } = word;
  return { range: document.range(word), placeholder: name !== '' && meantName(name) === name ? name : quote(name) };
}

/** Renames a vertex within its graph, or a graph. */
export function rename(document: OpenDocument, position: Position, typed: string): WorkspaceEdit {
  const { file, text } = document;
  const word = renamable(document, position);
  const name = meantName(typed);
  if (typed.trim() === '') refuse('A name cannot be empty.');
  if (/[\r\n]/.test(name)) refuse('A name stands on one line.');
  const written = writeName(name);
  if (!isNameToken(written)) refuse(`A name holds at most ${formatCount(FILE_LIMITS.nameLength)} characters.`);

  const mentions = mentionsOf(file.syntax, word);
  if (name !== word.name && firstMention(mentions) && firstMention(mentionsOf(file.syntax, { ...word, name })))
    refuse(`${excerpt(written)} exists already; the two vertices would merge.`);
  const edits = (word.isTitle ? [word] : mentions).map((mention) => replaceWord(text.getText(), mention, written));
  return { changes: { [text.uri]: document.textEdits(edits) } };
}

/** People type a name with its quotes or without. */
function meantName(typed: string): string {
  const trimmed = typed.trim();
  return isNameToken(trimmed) ? readName(trimmed) : trimmed.normalize('NFC');
}

function renamable(document: OpenDocument, position: Position): Named {
  return document.nameAt(position) ?? refuse('Only a vertex or a graph can be renamed.');
}

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, inertLabel(message));
}
