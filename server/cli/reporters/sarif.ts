// The Static Analysis Results Interchange Format, version 2.1.0, as code scanning takes it.
import { pathToFileURL } from 'node:url';
import type { Location, Log, Message, Notification, ReportingDescriptor, Result } from 'sarif';
import manifest from '../../../package.json' with { type: 'json' };
import { formatJson, type Json } from '../../graph/json.js';
import {
  type Diagnostic,
  type DiagnosticCode,
  formatDiagnostic,
  type Region,
  severityOf,
  wholeMessage,
} from '../diagnostic.js';
import type { Reporter } from './reporter.js';
import { repositoryPath } from './repository-path.js';

const LEVELS = { error: 'error', warning: 'warning', information: 'note', note: 'note' } as const;

export class SarifReporter implements Reporter {
  private readonly codes: DiagnosticCode[] = [];
  private readonly results: Result[] = [];
  /** About the run rather than the file, so that they open no alerts. */
  private readonly notifications: Notification[] = [];

  add(diagnostic: Diagnostic): void {
    const { path, code, region, related = [], ask } = diagnostic;
    const told = {
      level: LEVELS[severityOf(code)],
      message: messageOf(wholeMessage(diagnostic)),
      locations: [locationOf(path, region)],
    };
    if (ask || code === 'note' || code === 'unreadable-file') {
      this.notifications.push(told);
      return console.error(formatDiagnostic(diagnostic));
    }
    if (!this.codes.includes(code)) this.codes.push(code);
    const relatedLocations = related.map((other, at) => ({
      id: at + 1,
      ...locationOf(path, other.region),
      message: messageOf(other.message),
    }));
    this.results.push({ ruleId: code, ruleIndex: this.codes.indexOf(code), ...told, relatedLocations });
  }

  end(): void {
    const { codes, results, notifications } = this;
    const driver = { name: 'wgraph', semanticVersion: manifest.version, rules: codes.map(ruleOf) };
    const invocation = {
      executionSuccessful: notifications.every(({ level }) => level !== 'error'),
      toolExecutionNotifications: notifications,
    };
    const log: Log = {
      $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
      version: '2.1.0',
      runs: [{ tool: { driver }, invocations: [invocation], columnKind: 'utf16CodeUnits', results }],
    };
    console.log(formatJson(log as unknown as Json));
  }
}

function ruleOf(code: DiagnosticCode): ReportingDescriptor {
  const text = code[0].toUpperCase() + code.slice(1).replaceAll('-', ' ');
  return { id: code, shortDescription: { text }, defaultConfiguration: { level: LEVELS[severityOf(code)] } };
}

/** Even in plain text, brackets make a link and braces a placeholder. */
function messageOf(text: string): Message {
  return { text: text.replace(/(\\*)([[\]])/g, '$1$1\\$2').replace(/[{}]/g, '$&$&') };
}

function locationOf(path: string, { line, columns }: Region = { line: 1 }): Location {
  const region = { startLine: line, startColumn: columns?.start, endLine: columns?.endLine, endColumn: columns?.end };
  return { physicalLocation: { artifactLocation: { uri: uriOf(path) }, region } };
}

function uriOf(path: string): string {
  if (path === '-') return 'stdin';
  return repositoryPath(path)?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(path).href;
}
