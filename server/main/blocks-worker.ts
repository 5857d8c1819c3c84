import { type BlocksJob, drawBlocks } from '../lsp/preview/draw-block.js';

process.on('message', (job: BlocksJob) => void drawBlocks(job).then((result) => process.send?.(result)));
