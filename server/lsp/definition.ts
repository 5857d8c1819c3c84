import type { Location, Position } from 'vscode-languageserver';
import { firstMention, mentionsOf } from '../../language/mentions.js';
import type { OpenDocument } from './open-document.js';

export function definitionAt(document: OpenDocument, position: Position): Location | null {
  const word = document.nameAt(position);
  const first = word && firstMention(mentionsOf(document.file.syntax, word));
  return first ? { uri: document.text.uri, range: document.range(first) } : null;
}
