const STEPS = 2048;

function sineTable(): Float64Array {
  // A quarter turn more, so that cosines read from the same table. Rounding makes right angles exact.
  return Float64Array.from(
    { length: STEPS * 1.25 + 1 },
    (_, step) => Math.round(Math.sin((step * 2 * Math.PI) / STEPS) * 2 ** 40) / 2 ** 40,
  );
}

const SINES = /* @__PURE__ */ sineTable();

function lookUp(degrees: number, offset: number): number {
  const position = (degrees / 360) * STEPS;
  const whole = Math.floor(position);
  const index = (whole & (STEPS - 1)) + offset;
  return SINES[index] + (SINES[index + 1] - SINES[index]) * (position - whole);
}

/** From a table: within 2e-6, several times faster than Math.sin, and the same on every engine. */
export const sine = (degrees: number): number => lookUp(degrees, 0);
export const cosine = (degrees: number): number => lookUp(degrees, STEPS / 4);
