// One import in a browser's worker.
import { importFile, type ImportJob } from '../../formats/import-file.js';

self.onmessage = ({ data }: MessageEvent<ImportJob>) => {
  // Only a reported error reaches whoever started the worker; a rejected promise would leave them waiting.
  importFile(data).then((result) => self.postMessage(result), reportError);
};
