import type { Command } from 'vscode-languageserver';
import type { Entry } from '../analysis/report.js';
import type { SourceGraph } from '../model/read-wgraph.js';
import type { Fix } from './fixes/fix.js';
import type { OpenDocument } from './open-document.js';
import {
  ANALYZE_COMMAND,
  ANSWER_COMMANDS,
  type AnswerTarget,
  APPLY_FIX_COMMAND,
  type FixToApply,
  SHOW_WITNESS_COMMAND,
  type WitnessTarget,
} from './protocol.js';

export function analyzeCommand({ text }: OpenDocument, title: string): Command {
  return { title, command: ANALYZE_COMMAND, arguments: [text.uri] };
}

export function fixCommand(document: OpenDocument, { title, edits }: Fix, reanalyzes?: boolean): Command {
  const { uri, version } = document.text;
  const fix: FixToApply = { uri, version, edits: document.textEdits(edits), reanalyzes };
  return { title, command: APPLY_FIX_COMMAND, arguments: [fix] };
}

export function witnessCommand(
  { text }: OpenDocument,
  { scope }: SourceGraph,
  { subject }: Entry,
  title: string,
): Command {
  const target: WitnessTarget = { uri: text.uri, graph: scope.index, subject };
  return { title, command: SHOW_WITNESS_COMMAND, arguments: [target] };
}

export function answerCommands(target: AnswerTarget): Command[] {
  const titles: Record<keyof typeof ANSWER_COMMANDS, string> = {
    open: 'Open in full',
    copy: 'Copy',
    copyAsCsv: 'Copy as CSV',
    explain: 'Explain',
  };
  return Object.entries(ANSWER_COMMANDS).map(([action, command]) => ({
    title: titles[action as keyof typeof titles],
    command,
    arguments: [target],
  }));
}
