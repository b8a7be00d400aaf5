// What rewritten code imports. A build keeps only the parts that a game uses.
import * as functions from '@tickwork/ecs-core/math';

export * from '@tickwork/ecs-core/math';

/** Stands for `Math` where the code doesn't say which function it wants. */
export const whole: Math = /* @__PURE__ */ Object.assign(/* @__PURE__ */ Object.create(Math), functions);

/** `base ** exponent`, which may be of BigInts. */
export function power(base: number, exponent: number): number {
  return typeof base === 'bigint' || typeof exponent === 'bigint'
    ? base ** exponent
    : functions.pow(base, exponent);
}

/** `holder[key] **= exponent`, in two steps so that each part is evaluated once and in order. */
export function raise(holder: Record<string, number>, key: string): (exponent: number) => number {
  const base = holder[key];
  return (exponent) => {
    const result = power(base, exponent);
    holder[key] = result;
    return result;
  };
}
