import type { Sheet } from '../../../server/picture/sheet.js';
import { sheetFile } from '../../../server/picture/svg-file.js';
import type { Scene } from '../../../server/lsp/preview/protocol.js';
import type { ExportFormat } from '../messages.js';

const PIXELS_PER_UNIT = 2;
/** Browsers refuse much larger canvases. */
const LONGEST_SIDE = 8192;

export async function exportPicture(picture: Sheet, scene: Scene, format: ExportFormat): Promise<Uint8Array> {
  const { chosen, partNote } = scene;
  const answer = chosen?.marks && { marks: chosen.marks, legend: chosen.legend, keys: chosen.keys };
  const { svg, width, height } = sheetFile(picture, { answer, note: partNote });
  if (format === 'svg') return new TextEncoder().encode(svg);

  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PIXELS_PER_UNIT, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
