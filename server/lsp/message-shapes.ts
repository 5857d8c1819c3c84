import {
  ANALYZE_COMMAND,
  ANSWER_FORMS,
  ANSWER_REQUEST,
  ANSWERS_REQUEST,
  APPLY_FIX_COMMAND,
  SHOW_WITNESS_COMMAND,
} from './protocol.js';
import { PASTE_REQUEST } from './paste/protocol.js';
import { FOCUS_REQUEST, SCENE_REQUEST, SOURCE_REQUEST, STATUS_REQUEST } from './preview/protocol.js';

/** Says what is wrong with the value that stands at `path`, if anything is. */
type Shape = (value: unknown, path: string) => string | undefined;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function plain(description: string, fits: (value: unknown) => boolean): Shape {
  return (value, path) => (fits(value) ? undefined : `${path} must be ${description}`);
}

function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined || value === null ? undefined : shape(value, path));
}

function object(fields: Record<string, Shape>): Shape {
  return (value, path) =>
    isObject(value)
      ? Object.entries(fields)
          .map(([name, shape]) => shape(value[name], `${path}.${name}`))
          .find(Boolean)
      : `${path} must be an object`;
}

function list(shape: Shape): Shape {
  return (value, path) =>
    Array.isArray(value)
      ? value.map((item, index) => shape(item, `${path}[${index}]`)).find(Boolean)
      : `${path} must be an array`;
}

function oneOf(choices: readonly unknown[]): Shape {
  return plain(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
}

const string = plain('a string', (value) => typeof value === 'string');
const integer = plain('an integer', Number.isInteger);
const position = object({ line: integer, character: integer });
const range = object({ start: position, end: position });
const textDocument = object({ uri: string });
const inDocument = object({ textDocument });
const atPosition = object({ textDocument, position });
const inRange = object({ textDocument, range });

const COMMAND_ARGUMENTS = new Map<unknown, Shape>([
  [ANALYZE_COMMAND, string],
  [SHOW_WITNESS_COMMAND, object({ uri: string, graph: integer })],
  [APPLY_FIX_COMMAND, object({ uri: string, version: integer, edits: list(object({ range, newText: string })) })],
]);

const command: Shape = (value, path) => {
  const argument = isObject(value) && COMMAND_ARGUMENTS.get(value.command);
  if (!argument) return `${path}.command must be one of ${[...COMMAND_ARGUMENTS.keys()].join(', ')}`;
  return argument(Array.isArray(value.arguments) ? value.arguments[0] : undefined, `${path}.arguments[0]`);
};

/** Only what the server relies on is demanded, so that a client that leaves out something else still works. */
const PARAMS = new Map<string, Shape>(
  Object.entries({
    initialize: object({ capabilities: object({}), processId: optional(integer) }),
    '$/cancelRequest': object({}),
    'workspace/didChangeConfiguration': object({}),
    'workspace/executeCommand': command,
    'textDocument/didOpen': object({ textDocument: object({ uri: string, text: string, version: optional(integer) }) }),
    'textDocument/didChange': object({
      textDocument: object({ uri: string, version: integer }),
      contentChanges: list(object({ text: string, range: optional(range), rangeLength: optional(integer) })),
    }),
    'textDocument/didSave': inDocument,
    'textDocument/didClose': inDocument,
    'textDocument/codeAction': object({
      textDocument,
      range,
      context: object({ diagnostics: list(object({ range })), only: optional(list(string)) }),
    }),
    'textDocument/codeLens': inDocument,
    'textDocument/completion': atPosition,
    'textDocument/definition': atPosition,
    'textDocument/documentHighlight': atPosition,
    'textDocument/documentSymbol': inDocument,
    'textDocument/foldingRange': inDocument,
    'textDocument/formatting': inDocument,
    'textDocument/hover': atPosition,
    'textDocument/inlayHint': inRange,
    'textDocument/prepareRename': atPosition,
    'textDocument/references': object({ textDocument, position, context: object({}) }),
    'textDocument/rename': object({ textDocument, position, newName: string }),
    'textDocument/semanticTokens/full': inDocument,
    'textDocument/semanticTokens/range': inRange,
    [ANSWERS_REQUEST]: object({ uri: string, position: optional(position) }),
    [ANSWER_REQUEST]: object({ uri: string, graph: integer, form: oneOf(ANSWER_FORMS) }),
    [PASTE_REQUEST]: object({ uri: string, range, text: string }),
    [SCENE_REQUEST]: object({ uri: string }),
    [FOCUS_REQUEST]: object({ uri: string, position }),
    [SOURCE_REQUEST]: object({ uri: string, graph: integer, id: integer }),
    [STATUS_REQUEST]: object({ uri: string }),
  }),
);

export function faultInParams(method: string, params: unknown): string | undefined {
  return PARAMS.get(method)?.(params, 'params');
}
