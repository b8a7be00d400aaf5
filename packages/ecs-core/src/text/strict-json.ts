/** `JSON.stringify`, but it throws, naming `what` and the field, where a Map would become `{}` or NaN `null`. */
export function strictJson(what: string, value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    const original = this[key];
    const plain =
      typeof original === 'object'
        ? !original ||
          Array.isArray(original) ||
          [Object.prototype, null].includes(Object.getPrototypeOf(original))
        : typeof original === 'number'
          ? Number.isFinite(original)
          : typeof original !== 'function' && typeof original !== 'bigint';
    if (plain) return converted;
    throw new Error(`${what} must be JSON, but its "${key}" is ${String(original)}.`);
  });
}
