import type { Connection, Position } from 'vscode-languageserver';
import type { OpenDocument, WithDocument } from '../open-document.js';
import { focusAt, sourceOf } from './locate.js';
import {
  FOCUS_REQUEST,
  SCENE_REQUEST,
  type SceneParams,
  SOURCE_REQUEST,
  type SourceParams,
  STATUS_REQUEST,
} from './protocol.js';
import { sceneOf } from './scene.js';
import { statusOf } from './status.js';

/** The requests that only the VS Code client makes. */
export function servePreview(connection: Connection, withDocument: WithDocument): void {
  function serve<Params>(method: string, respond: (document: OpenDocument, params: Params) => unknown): void {
    connection.onRequest(method, (params: Params & { uri: string }) =>
      withDocument(params.uri, (document) => respond(document, params) ?? null),
    );
  }
  serve<SceneParams>(SCENE_REQUEST, sceneOf);
  serve<{ position: Position }>(FOCUS_REQUEST, (document, { position }) => focusAt(document, position));
  serve<SourceParams>(SOURCE_REQUEST, sourceOf);
  serve(STATUS_REQUEST, statusOf);
}
