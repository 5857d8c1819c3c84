import { Inflate } from 'fflate';
import { expect, test, vi } from 'vitest';
import { workbook } from './samples/workbooks.js';
import { reading } from './support.js';

const { refusal } = reading('a.xlsx');

test('a zip bomb is refused long before it is unpacked', async () => {
  const bomb = workbook({ S: [] }, { 'xl/worksheets/sheet1.xml': new Uint8Array(60_000_000).fill(32) });
  const push = vi.spyOn(Inflate.prototype, 'push');
  expect(await refusal(bomb)).toMatch(/unpacks to more than 100 times its size, as a zip bomb does/);
  const unpacked = push.mock.calls.reduce((sum, [chunk]) => sum + chunk.length, 0);
  push.mockRestore();
  expect(unpacked).toBeLessThan(bomb.length / 2);
});

test('a few cells far apart are refused before the blanks between them are made', async () => {
  const rows = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(2000);
  const sheet = Buffer.from(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  expect(await refusal(workbook({ S: [] }, { 'xl/worksheets/sheet1.xml': sheet }))).toMatch(/larger than the limit/);
});
