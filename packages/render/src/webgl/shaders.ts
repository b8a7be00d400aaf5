import { CRISP, UV_RANGE } from '../atlas/atlas.ts';

/** Halves the slots from `first` on until one is left, since GLSL ES 1 can't index samplers. */
function sampleOneOf(first: number, count: number): string {
  if (count === 1) return `texture2D(page${first}, point)`;
  const middle = first + count / 2;
  return `(source.z < ${middle}. ? ${sampleOneOf(first, count / 2)} : ${sampleOneOf(middle, count / 2)})`;
}

/**
 * The shaders for batches of up to `units` pages, a power of two. Each page more costs time in every pixel where
 * WebGL runs in software, so a batch gets the smallest that serve it. `source` is a texel's size and the page's slot.
 *
 * Pages are filtered linearly, for text and discs. Pixel art samples the very middle of a texel instead.
 */
export function quadShaders(units: number): { vert: string; frag: string } {
  const single = units === 1;
  const shared = `precision highp float;
uniform vec2 sizes[${units}];
varying vec3 texel${single ? '' : ', source'};
varying vec4 tint;
`;
  return {
    vert: `${shared}attribute vec2 position, uv;
attribute vec4 color;
uniform vec2 canvas;
void main() {
  vec2 bits = mod(uv, 8.);
  float slot = ${single ? '0.' : 'bits.x + 8. * bits.y'}, crisp = step(${CRISP}., uv.x);
  vec2 size = sizes[int(slot)];
  texel = vec3((uv - bits - vec2(crisp * ${CRISP}., 0.)) * size / ${UV_RANGE}., crisp);
  ${single ? '' : 'source = vec3(1. / size, slot + .5);'}
  tint = vec4(color.bgr, 1. - color.a);
  gl_Position = vec4((position / canvas * 2. - 1.) * vec2(1., -1.), 0., 1.);
}`,
    frag: `${shared}uniform sampler2D ${Array.from({ length: units }, (_, slot) => `page${slot}`)};
void main() {
  vec2 point = mix(texel.xy, floor(texel.xy) + .5, texel.z) ${single ? '/ sizes[0]' : '* source.xy'};
  gl_FragColor = ${sampleOneOf(0, units)} * tint;
}`,
  };
}
