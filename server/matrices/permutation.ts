export function identityPermutation(length: number): Int32Array {
  const permutation = new Int32Array(length);
  for (let index = 0; index < length; index++) permutation[index] = index;
  return permutation;
}

export function permutationSign(permutation: ArrayLike<number>): 1 | -1 {
  const seen = new Uint8Array(permutation.length);
  let swaps = permutation.length;
  for (let start = 0; start < permutation.length; start++) {
    if (!seen[start]) swaps--;
    for (let at = start; !seen[at]; at = permutation[at]) seen[at] = 1;
  }
  return swaps % 2 === 0 ? 1 : -1;
}

export function swap(values: Int32Array, a: number, b: number): void {
  const value = values[a];
  values[a] = values[b];
  values[b] = value;
}
