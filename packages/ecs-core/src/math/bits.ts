const float = /* @__PURE__ */ new Float64Array(1);
// Every processor that runs a browser puts the low word first.
const words = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => float.buffer)());

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(value: number): number {
  float[0] = value;
  return words[1];
}

function powersOfTwo(): Float64Array {
  const powers = new Float64Array(2047);
  powers[0] = 1.1125369292536007e-308;
  for (let i = 1; i < powers.length; i++) powers[i] = powers[i - 1] * 2;
  return powers;
}

const POWERS = /* @__PURE__ */ powersOfTwo();

/** For exponents from −1023 to 1023. */
export const powerOfTwo = (exponent: number): number => POWERS[exponent + 1023];

/** In two steps, so that the power itself may be out of range. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  const half = exponent >> 1;
  return value * powerOfTwo(half) * powerOfTwo(exponent - half);
}
