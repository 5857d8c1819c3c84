import type { Location, ReferenceParams } from 'vscode-languageserver';
import { firstMention, mentionsOf } from '../../language/mentions.js';
import type { OpenDocument } from './open-document.js';

export function referencesAt(document: OpenDocument, { position, context }: ReferenceParams): Location[] {
  const word = document.nameAt(position);
  const mentions = word ? mentionsOf(document.file.syntax, word) : [];
  const omitted = context.includeDeclaration ? undefined : firstMention(mentions);
  return mentions
    .filter((mention) => mention !== omitted)
    .map((mention) => ({ uri: document.text.uri, range: document.range(mention) }));
}
