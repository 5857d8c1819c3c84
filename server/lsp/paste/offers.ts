import type { Span } from '../../../language/span.js';
import type { Fix } from '../fixes/fix.js';
import { inertLabel } from '../markup.js';
import type { OpenDocument } from '../open-document.js';
import { conversionsOf } from './conversions.js';
import { blocksAround } from './foreign-text.js';
import type { PasteOffer, PasteParams } from './protocol.js';

export async function pasteOffers(document: OpenDocument, { range, text }: PasteParams): Promise<PasteOffer[]> {
  const { version } = document.text;
  const conversions = await conversionsOf(document.text.getText(), document.span(range), text);
  if (document.text.version !== version) return [];
  return conversions.map(({ label, edits, isSure }) => ({
    title: inertLabel(`Paste as ${label}`),
    edits: document.textEdits(edits),
    isSure,
  }));
}

/** An editor asks again at each move of the cursor. */
const lastFixes = new WeakMap<OpenDocument, { readonly version: number; readonly byBlock: Map<string, Fix[]> }>();

/** For text that was pasted as it is. A selection of several lines says where it ends. */
export async function conversionFixes(document: OpenDocument, selection: Span, fault: Span): Promise<Fix[]> {
  const [text, { version }] = [document.text.getText(), document.text];
  let known = lastFixes.get(document);
  if (known?.version !== version) lastFixes.set(document, (known = { version, byBlock: new Map() }));
  const selected = { ...selection, end: selection.offset + document.textOf(selection).replace(/[\r\n]+$/, '').length };
  const isLines =
    /[\r\n]/.test(document.textOf(selected)) && !/^.*\S/.test(text.slice(selected.end, selected.end + 200));
  for (const block of [...(isLines ? [selected] : []), ...blocksAround(text, fault.offset)]) {
    const key = `${block.offset} ${block.end}`;
    const fixes = known.byBlock.get(key) ?? (await fixesFor(text, block));
    known.byBlock.set(key, fixes);
    if (fixes.length > 0) return fixes;
  }
  return [];
}

async function fixesFor(text: string, block: Span): Promise<Fix[]> {
  const conversions = await conversionsOf(text, block, text.slice(block.offset, block.end));
  return conversions.map(({ label, edits, isSure }) => ({
    title: `Convert to ${label}`,
    edits,
    isPreferred: isSure,
    reanalyzes: true,
  }));
}
