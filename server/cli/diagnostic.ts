import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Problem, type ProblemCode, SEVERITIES, type Severity, type Span } from '../../language/problem.js';
import { visible } from '../graph/text.js';
import { EXIT, FileError } from './exit.js';

/** Lines and columns count from 1, columns in UTF-16 units, and the end is the first place after it. */
export interface Region {
  readonly line: number;
  /** Without these it is the whole line, as for a row of a table. */
  readonly columns?: { readonly start: number; readonly endLine: number; readonly end: number };
}

/** Beside the language's codes: a file that cannot be opened or is refused, a word on how it was read, an asked `show`. */
const OWN_SEVERITIES = {
  'unreadable-file': 'error',
  'bad-input': 'error',
  note: 'note',
  answer: 'information',
} as const;

export type DiagnosticCode = ProblemCode | keyof typeof OWN_SEVERITIES;

const ALL_SEVERITIES = { ...SEVERITIES, ...OWN_SEVERITIES };

/** Something to say about a file, in whichever form it is then printed. */
export interface Diagnostic {
  readonly path: string;
  readonly code: DiagnosticCode;
  readonly message: string;
  /** Absent where it is about the whole file. */
  readonly region?: Region;
  readonly related?: readonly { readonly region: Region; readonly message: string }[];
  /** Where it is about an `--ask` of that file. They are numbered from 1. */
  readonly ask?: { readonly number: number; readonly text: string; readonly region: Region };
}

export function severityOf(code: DiagnosticCode): Severity | 'note' {
  return ALL_SEVERITIES[code];
}

/** A file that cannot be read at all. */
export class Refusal extends FileError {
  constructor(readonly diagnostic: Diagnostic) {
    super(formatDiagnostic(diagnostic), diagnostic.code === 'unreadable-file' ? EXIT.badCall : EXIT.badInput);
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ code }) => severityOf(code) === 'error');
}

/** The path as it is printed. */
export function labelOf(path: string): string {
  return path === '-' ? '<stdin>' : visible(path);
}

export function regionsIn(text: string): (span: Span) => Region {
  const document = TextDocument.create('', 'wgraph', 0, text);
  return (span) => {
    const [start, end] = [document.positionAt(span.offset), document.positionAt(span.end)];
    const columns = { start: start.character + 1, endLine: end.line + 1, end: end.character + 1 };
    return { line: start.line + 1, columns };
  };
}

export function diagnosticsOf(path: string, text: string, problems: readonly Problem[]): Diagnostic[] {
  const regionOf = regionsIn(text);
  return problems.map(({ code, span, message, related }) => ({
    path,
    code,
    message,
    region: regionOf(span),
    related: related?.map((other) => ({ region: regionOf(other.span), message: other.message })),
  }));
}

/** As `file:line:column: severity: message`. */
export function formatDiagnostic({ path, code, message, region, ask }: Diagnostic): string {
  const [label, severity] = [labelOf(path), severityOf(code)];
  if (code === 'unreadable-file') return `wgraph: ${message}`;
  if (ask) return `<ask ${ask.number}>${position(ask.region)}: ${severity}: ${message} (asked of ${label})`;
  return `${label}${region ? position(region) : ''}: ${severity}: ${message}`;
}

function position({ line, columns }: Region): string {
  return `:${line}:${columns?.start ?? 1}`;
}

/** For a reporter that can point only into files, with the ask that it is about spelled out. */
export function wholeMessage({ message, ask }: Diagnostic): string {
  return ask ? `--ask '${visible(ask.text)}': ${message}` : message;
}
