// The blocks of a Markdown document, in a browser's worker.
import { type BlocksJob, drawBlocks } from '../../lsp/preview/draw-block.js';

self.onmessage = ({ data }: MessageEvent<BlocksJob>) => {
  drawBlocks(data).then((result) => self.postMessage(result), reportError);
};
