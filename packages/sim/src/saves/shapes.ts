// Tests for the JSON of a save, which may hold anything.

export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
export const isText = (value: unknown): boolean => typeof value === 'string';
export const all = <Value>(list: readonly Value[] | undefined, test: (value: Value) => boolean): boolean =>
  Array.isArray(list) && list.every((value) => value !== null && test(value));
export const isRecord = (value: unknown, test: (value: unknown) => boolean): boolean =>
  typeof value === 'object' && value !== null && Object.values(value).every(test);
