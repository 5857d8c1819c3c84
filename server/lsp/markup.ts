import type { Command, MarkupContent } from 'vscode-languageserver';
import { escapeMarkdown } from '../graph/text.js';

/** The content of a hover, all of it plain text. */
export interface Card {
  readonly title: string;
  readonly subtitle?: string;
  readonly rows: readonly (readonly [label: string, text: string])[];
  /** Shown as links at the end, in Markdown only. */
  readonly links?: readonly Command[];
}

export function renderCard({ title, subtitle, rows, links = [] }: Card, markdown: boolean): MarkupContent {
  const text = markdown ? escapeMarkdown : (plain: string) => plain;
  const strong = (plain: string) => (markdown ? `**${escapeMarkdown(plain)}**` : plain);
  const list = rows.map(([label, value]) => `- ${text(label)}: ${text(value)}`).join('\n');
  const footer = markdown && links.map(commandLink).join(' · ');
  const value = [strong(title), subtitle && text(subtitle), list, footer].filter(Boolean).join('\n\n');
  return { kind: markdown ? 'markdown' : 'plaintext', value };
}

function commandLink({ title, command, arguments: values = [] }: Command): string {
  // VS Code decodes a link's query twice, so no per cent sign may be left in it after the first time.
  const json = JSON.stringify(values).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${escapeMarkdown(title)}](command:${command}?${query})`;
}

/** Lenses, notifications and the status bar take no escapes, yet read `$(icon)` and `[a](link)`. This breaks both. */
export function inertLabel(text: string): string {
  return text.replace(/([$\]])\(/g, '$1\u200B(');
}
