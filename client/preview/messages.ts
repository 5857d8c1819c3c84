// What the extension and its webview tell each other.
import type { Part } from '../../server/picture/figure.js';
import type { Element, Scene, SceneParams } from '../../server/lsp/preview/protocol.js';

export type ExportFormat = 'svg' | 'png';

export type ToWebview =
  /** No scene means that there is no graph to draw. */
  | { readonly type: 'scene'; readonly uri: string; readonly scene: Scene | null }
  /** The picture is of another document than the one now followed, whose scene may take a while. */
  | { readonly type: 'outdated' }
  | { readonly type: 'cursor'; readonly part: Part }
  | { readonly type: 'export'; readonly format: ExportFormat };

export type FromWebview =
  | { readonly type: 'ready' }
  | { readonly type: 'choose'; readonly subject: SceneParams['subject'] }
  | { readonly type: 'drawWhole'; readonly whole: boolean }
  | { readonly type: 'analyze' }
  /** The version and graph are those of the scene that was clicked. */
  | { readonly type: 'reveal'; readonly version: number; readonly graph: number; readonly element: Element }
  | { readonly type: 'save'; readonly format: ExportFormat; readonly bytes: Uint8Array }
  | { readonly type: 'exportFailed'; readonly reason: string };
