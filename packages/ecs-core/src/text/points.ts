/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `[${value.slice(0, 5).map(String).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.keys(value).slice(0, 5).join(', ')} }`;
}

/** The message for a value that isn't the list of numbers that `taker` needs. */
export function notAList(taker: string, value: unknown, form = 'a point as [x, y]'): string {
  const keys = typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {};
  const fields = ['x', 'y', ...(form.includes('width') ? ['width', 'height'] : [])].filter(
    (key) => key in keys,
  );
  const remedy = fields.length < 2 ? '' : ` Pass [${fields.map((key) => `it.${key}`).join(', ')}].`;
  return `${taker} takes ${form}, not ${shown(value)}.${remedy}`;
}

/** Throws, saying what to pass, unless `value` is `[x, y]`. JavaScript has no types to say so. */
export function requirePoint(taker: string, value: unknown): void {
  const point = value as ArrayLike<unknown> | null | undefined;
  if (typeof point?.[0] !== 'number' || typeof point[1] !== 'number') throw new Error(notAList(taker, value));
}
