// The functions of Math that each JavaScript engine rounds in its own way, made of operations that all round alike.

export { acos, asin } from './arcsine.ts';
export { atan, atan2 } from './arctangent.ts';
export { cbrt } from './cube-root.ts';
export { exp, expm1 } from './exponential.ts';
export { acosh, asinh, atanh, cosh, sinh, tanh } from './hyperbolic.ts';
export { hypot } from './hypot.ts';
export { log, log1p, log2, log10 } from './logarithms.ts';
export { pow } from './power.ts';
export { cos, sin, tan } from './trigonometry.ts';
