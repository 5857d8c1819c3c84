import { instance } from '@viz-js/viz';
import { layOut } from '../../../server/picture/layout.js';
import type { LayoutJob, LayoutReply } from './layouter.js';

const loading = instance();
const reply = (message: LayoutReply) => postMessage(message);

addEventListener('message', ({ data: { figure, options } }: MessageEvent<LayoutJob>) => {
  loading
    .then((viz) => reply({ drawing: layOut(viz, figure, options) }))
    .catch((error: unknown) => reply({ failure: String(error) }));
});
