import { writeName } from '../../../language/names.js';
import { tableOf } from '../../questions/rates/table.js';
import { isolatedNames, loneName, textOf } from './graph-parts.js';
import type { OwnForm } from './own-form.js';

/** Every rate stays as it was written, since a rounded quotient could make a cycle gain. */
export const RATES_FORM: OwnForm = {
  wgraph(named) {
    const { from, to, rates, fee } = tableOf(named);
    const names = named.vertexNames.map(writeName);
    return textOf([
      `rates${named.name === null ? '' : ` ${writeName(named.name)}`} {`,
      ...rates.map(({ text }, edge) => `  ${names[from[edge]]} -> ${names[to[edge]]} : ${text}`),
      ...isolatedNames(named, named.vertexNames).map((name) => `  ${loneName(name)}`),
      ...(fee ? [`  fee : ${fee.text}`] : []),
      '}',
    ]);
  },
  rows(named, cell) {
    const { from, to, rates, fee } = tableOf(named);
    const names = named.vertexNames.map(cell);
    const row = (cells: string[], last = fee?.text ?? '') => (fee ? [...cells, last] : cells);
    return [
      row(['From', 'To', 'Exchange rate'], 'Fee'),
      ...rates.map(({ text }, edge) => row([names[from[edge]], names[to[edge]], text.replace(/^\+/, '')])),
      ...isolatedNames(named, names).map((name) => row([name, '', ''])),
    ];
  },
  graph(named, format, losses) {
    const fee = tableOf(named).fee ? ', and the fee is left out' : '';
    losses.push(
      `${format} holds no rates: they become weights of up to 17 digits, which add instead of multiplying${fee}`,
    );
    return { ...named, rates: undefined };
  },
};
