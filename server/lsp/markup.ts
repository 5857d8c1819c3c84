import type { MarkupContent } from 'vscode-languageserver';
import { escapeMarkdown } from '../graph/text.js';

/** The content of a hover, all of it plain text. */
export interface Card {
  readonly title: string;
  readonly subtitle?: string;
  readonly rows: readonly (readonly [label: string, text: string])[];
}

export function renderCard({ title, subtitle, rows }: Card, markdown: boolean): MarkupContent {
  const text = markdown ? escapeMarkdown : (plain: string) => plain;
  const strong = (plain: string) => (markdown ? `**${escapeMarkdown(plain)}**` : plain);
  const list = rows.map(([label, value]) => `- ${text(label)}: ${text(value)}`).join('\n');
  const value = [strong(title), subtitle && text(subtitle), list].filter(Boolean).join('\n\n');
  return { kind: markdown ? 'markdown' : 'plaintext', value };
}

/** Lenses, notifications and the status bar take no escapes, yet read `$(icon)` and `[a](link)`. This breaks both. */
export function inertLabel(text: string): string {
  return text.replace(/([$\]])\(/g, '$1\u200B(');
}
