import { bytes } from './memory';
import { inverse, prime, residue } from './modular';
import { addMultiple, scale } from './rows';

export function eliminate(matrix: i32, rows: i32, columns: i32, taken: i32, pivots: i32): i32 {
  let product = 1;
  for (let row = 0; row < rows; row++) {
    const start = matrix + row * columns;
    let column = 0;
    while (column < columns && (load<i32>(bytes(taken + column)) || !load<i32>(bytes(start + column)))) column++;
    store<i32>(bytes(pivots + row), column < columns ? column : -1);
    if (column === columns) continue;

    const pivot = load<i32>(bytes(start + column));
    product = residue(<f64>product * <f64>pivot);
    store<i32>(bytes(taken + column), 1);
    store<i32>(bytes(start + column), 1);
    scale(start, inverse(pivot), columns);
    for (let other = 0; other < rows; other++) {
      const entry = bytes(matrix + other * columns + column);
      const factor = load<i32>(entry);
      if (other === row || factor === 0) continue;
      store<i32>(entry, 0);
      addMultiple(matrix + other * columns, start, prime - factor, columns);
    }
  }
  return product;
}
