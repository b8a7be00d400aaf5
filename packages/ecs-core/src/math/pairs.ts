// A pair is a number held as a sum of two doubles, for about twice the precision. A function that gives one
// returns the larger part and leaves the smaller in `tail[0]`, so that nothing is allocated.
export const tail = /* @__PURE__ */ new Float64Array(1);

/** What rounding took from `sum`, which is `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** The leading 26 bits, whose products are exact. */
export function upperHalf(value: number): number {
  const shifted = value * 134217729;
  return shifted - (shifted - value);
}

/** What rounding took from `product`, which is `a * b`. */
export function productError(a: number, b: number, product: number): number {
  const upperA = upperHalf(a);
  const upperB = upperHalf(b);
  const lowerA = a - upperA;
  const lowerB = b - upperB;
  return upperA * upperB - product + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
}

export function squareError(value: number, square: number): number {
  const upper = upperHalf(value);
  const lower = value - upper;
  return upper * upper - square + 2 * upper * lower + lower * lower;
}

/** The pair `large + small`. */
export function pair(large: number, small: number): number {
  const sum = large + small;
  tail[0] = large - sum + small;
  return sum;
}

export function dividePairs(top: number, topTail: number, bottom: number, bottomTail: number): number {
  const quotient = top / bottom;
  const product = quotient * bottom;
  const remainder = top - product - productError(quotient, bottom, product) + topTail - quotient * bottomTail;
  return pair(quotient, remainder / bottom);
}

/** The pair √(x² + offset), which must be above 0. */
export function rootOfSquare(x: number, offset: number): number {
  const square = x * x;
  const rough = offset + square;
  const rest = sumError(offset, square, rough) + squareError(x, square);
  const root = Math.sqrt(rough + rest);
  const back = root * root;
  tail[0] = (rough - back + rest - squareError(root, back)) / (2 * root);
  return root;
}
