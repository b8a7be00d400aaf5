// Tables are worked out in whole numbers when their module loads, which is smaller than listing them.
export const BITS = 128n;
export const ONE = 0x100000000000000000000000000000000n;

/** The arctangent of `top / bottom` (at most 1), or with a `sign` of −1 the hyperbolic one, in units of `1 / one`. */
export function inverseTangent(top: bigint, bottom: bigint, sign = 1n, one = ONE): bigint {
  // Euler's series, which gains at least a bit with each term.
  const square = sign * top * top;
  const divisor = bottom * bottom + square;
  let sum = 0n;
  let term = (one * top * bottom) / divisor;
  for (let n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = (term * n * square) / ((n + 1n) * divisor);
  }
  return sum;
}

export const fixedLog = (top: bigint, bottom: bigint): bigint =>
  2n * inverseTangent(top - bottom, top + bottom, -1n);

/** Gives each term xⁿ/n! of the exponential series to `add`, and sums what that returns. */
export function exponentialSeries(x: bigint, add: (term: bigint, n: number) => bigint): bigint {
  let sum = 0n;
  for (let n = 0, term = ONE; term !== 0n; n++) {
    sum += add(term, n);
    term = ((term * x) >> BITS) / BigInt(n + 1);
  }
  return sum;
}

/** A value as `count` doubles that add up to it, of which all but the last are cut short by `shorten`. */
export function inParts(value: bigint, count: number, shorten = (part: number): number => part): number[] {
  const unit = Number(ONE);
  let rest = value;
  return Array.from({ length: count }, (_, i) => {
    const part = i < count - 1 ? shorten(Number(rest) / unit) : Number(rest) / unit;
    rest -= BigInt(part * unit);
    return part;
  });
}

/** Two doubles for each entry. */
export function pairTable(
  length: number,
  entry: (index: number) => bigint,
  shorten?: (part: number) => number,
): Float64Array {
  return new Float64Array(Array.from({ length }, (_, index) => inParts(entry(index), 2, shorten)).flat());
}
