import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { createRandom } from '../src/index.ts';
import * as functions from '../src/math/index.ts';
import { hashValue } from '../src/snapshots/value-hash.ts';

const portable = { ...functions };
const NAMES = Object.keys(portable).sort();
const arity = (name) => (/^(pow|atan2|hypot)$/.test(name) ? 2 : 1);
const Precise = Decimal.clone({ precision: 45 });
const view = new DataView(new ArrayBuffer(8));

function bitsOf(value) {
  view.setFloat64(0, value);
  return view.getBigInt64(0);
}

/** The gap to the next number away from 0. */
function ulpOf(value) {
  view.setBigInt64(0, bitsOf(Math.abs(value)) + 1n);
  return view.getFloat64(0) - Math.abs(value);
}

const exactly = (value) => new Precise(value.toPrecision(50));

function reference(name, [x, y]) {
  if (name === 'expm1') return x.exp().minus(1);
  if (name === 'log1p') return x.plus(1).ln();
  return Precise[name === 'log' ? 'ln' : name](...(y ? [x, y] : [x]));
}

/** Small and large, near 1 and near multiples of a quarter turn. */
function inputs(name, count, widest) {
  const random = createRandom(name);
  const powerOfTwo = (least, most) => portable.pow(2, random.int(least, most));
  const kinds = [
    () => random.next(),
    () => random.range(0, 12),
    () => random.range(1, 2) * powerOfTwo(-Math.min(widest, 1074), widest),
    () => 1 + random.range(-1, 1) * powerOfTwo(-Math.min(widest * 2, 52), 0),
    () => (random.int(0, powerOfTwo(0, Math.min(widest, 30))) * Math.PI) / 2,
  ];
  const one = () => random.pick(kinds)() * random.pick([1, 1, -1]);
  return Array.from({ length: count }, () => Array.from({ length: arity(name) }, one));
}

test.each(NAMES)('%s is within 1 ulp of the true value', (name) => {
  const usable = inputs(name, 120, /h$|exp|pow/.test(name) ? 6 : 40).filter((args) => {
    const size = Math.abs(Math[name](...args));
    return size > 1e-200 && size < 1e200 && !args.includes(0);
  });
  const errors = usable.map((args) => {
    const result = portable[name](...args);
    return reference(name, args.map(exactly)).minus(exactly(result)).abs().div(ulpOf(result)).toNumber();
  });
  expect(errors.length).toBeGreaterThan(20);
  expect(Math.max(...errors)).toBeLessThan(0.8);
});

const SPECIAL = [
  0,
  -0,
  1,
  -1,
  2,
  -2,
  0.5,
  -0.5,
  3,
  -3,
  709.78,
  710,
  -745,
  1e21,
  2 ** 53 - 1,
  Number.NaN,
  Infinity,
  -Infinity,
];
const EXTREME = [Number.MIN_VALUE, -Number.MIN_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE];
const COERCED = [undefined, null, true, '0.5'];

test.each(NAMES)("%s agrees with the engine's own over the whole range, and in special cases", (name) => {
  const specials = [...SPECIAL, ...EXTREME, ...COERCED];
  const cases = specials.flatMap((x) => (arity(name) === 1 ? [[x]] : specials.map((y) => [x, y])));
  const wrong = [...cases, ...inputs(name, 10_000, 1023)].filter((args) => {
    const [ours, native] = [portable[name](...args), Math[name](...args)];
    if (!Number.isFinite(native) || native === 0) return !Object.is(ours, native);
    // Engines are up to 2 ulp off themselves, and Node 20's pow by hundreds where the exponent is huge.
    return !(
      Math.abs(ours - native) <=
      ulpOf(native) * (name === 'pow' && Math.abs(args[1]) > 1e5 ? 2000 : 2)
    );
  });
  expect(wrong).toEqual([]);
});

test('results that a number can hold are exact', () => {
  const { pow, log2, log10, cbrt, hypot, atan2, sin, cos, acos } = portable;
  for (let n = 0; n <= 22; n++) {
    expect([pow(10, n), log10(Number(`1e${n}`)), pow(-3, n)]).toEqual([
      Number(`1e${n}`),
      n,
      Number((-3n) ** BigInt(n)),
    ]);
    expect([cbrt(n * n * n), hypot(3 * n, 4 * n), hypot(n, 2 * n, 2 * n)]).toEqual([n, 5 * n, 3 * n]);
  }
  for (let n = -1074, power = Number.MIN_VALUE; n <= 1023; n++, power *= 2)
    expect([pow(2, n), log2(power)]).toEqual([power, n]);
  expect([atan2(1, 0), atan2(0, -1), acos(-1), sin(Math.PI / 2), cos(Math.PI)]).toEqual([
    Math.PI / 2,
    Math.PI,
    Math.PI,
    1,
    -1,
  ]);
  expect([hypot(), hypot(-2), hypot(Number.NaN, 1, Infinity)]).toEqual([0, 2, Infinity]);
});

test('the bits are as they were, since stored replays depend on them', () => {
  const results = NAMES.map((name) =>
    Float64Array.from(inputs(name, 2000, 40), (args) => portable[name](...args)),
  );
  expect(hashValue(results)).toBe('a477a7a3337296fa');
});
