import { importFile, type ImportJob } from '../formats/import-file.js';

process.on('message', (job: ImportJob) => void importFile(job).then((result) => process.send?.(result)));
