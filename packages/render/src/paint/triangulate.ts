/** Twice the signed area of the triangle of three points of a path, which lists x and y in turn. */
export function turnOf(path: readonly number[], a: number, b: number, c: number): number {
  return (
    (path[2 * b] - path[2 * a]) * (path[2 * c + 1] - path[2 * a + 1]) -
    (path[2 * b + 1] - path[2 * a + 1]) * (path[2 * c] - path[2 * a])
  );
}

/** Cuts ears off a simple polygon whose area has the sign of `winding`. */
export function triangulate(
  path: readonly number[],
  count: number,
  winding: number,
  triangle: (a: number, b: number, c: number) => void,
): void {
  const left = Array.from({ length: count }, (_, i) => i);
  const turns = (a: number, b: number, c: number): boolean => turnOf(path, a, b, c) * winding >= 0;
  for (let i = 0, misses = 0; left.length > 2; ) {
    i %= left.length;
    const [a, b, c] = [left.at(i - 1) as number, left[i], left[(i + 1) % left.length]];
    const inside = (p: number): boolean =>
      p !== a && p !== b && p !== c && turns(a, b, p) && turns(b, c, p) && turns(c, a, p);
    // Crossing edges may leave no ear: cut anyway, so that this ends.
    if ((turns(a, b, c) && !left.some(inside)) || misses++ > left.length) {
      triangle(a, b, c);
      left.splice(i, 1);
      misses = 0;
    } else i++;
  }
}
