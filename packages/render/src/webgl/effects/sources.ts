import { CRISP, UV_RANGE } from '../../atlas/atlas.ts';
import type { Shader } from '../../effects/definition/shader.ts';
import { type MaterialStack, RECORD_ROW } from '../../effects/passes.ts';
import { Listing, loads } from './user-code.ts';

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** `tw_about` has a page's width, height and number. */
const pageUniforms = (pages: number): string => times(pages, (slot) => `uniform vec3 tw_about${slot};`);

/** What all fragment shaders can call. `tw_frame` takes a fragment's place to pixels from the top left. */
function preamble(pages: number): string {
  const read = (slot: number): string => `texture2D(tw_page${slot}, point / tw_about${slot}.xy)`;
  return `precision highp float;
precision highp int;
uniform highp sampler2D tw_records;
uniform float tw_rows, time;
uniform vec3 tw_frame;
${pageUniforms(pages)}
${times(pages, (slot) => `uniform sampler2D tw_page${slot};`)}
vec2 tw_place() { return vec2(gl_FragCoord.x, gl_FragCoord.y * tw_frame.z) + tw_frame.xy; }
vec4 tw_fetch(float place) {
  float row = floor((place + .5) / ${RECORD_ROW}.);
  return texture2D(tw_records, vec2((place + .5) / ${RECORD_ROW}. - row, (row + .5) / tw_rows));
}
vec4 tw_color(vec2 halves) {
  vec2 high = floor((halves + .5) / 256.), low = halves - high * 256.;
  return vec4(low.y, high.x, low.x, 255. - high.y) / 255.;
}
vec4 tw_sample(float page, vec2 texel, float crisp) {
  vec2 point = mix(texel, floor(texel) + .5, crisp);
  ${times(pages - 1, (i) => `if (abs(page - tw_about${i + 1}.z) < .5) return ${read(i + 1)};`)}
  return ${read(0)};
}
vec4 tw_straight(vec4 color) { return vec4(color.rgb / max(color.a, .001), color.a); }
vec4 tw_stored(vec4 color) { color = clamp(color, 0., 1.); return vec4(color.rgb * color.a, color.a); }
vec4 tw_within(vec4 area, vec2 page, vec2 texel) {
  return tw_straight(tw_sample(page.x, clamp(texel, area.xy + .5, area.zw - .5), page.y));
}
vec4 tw_image(vec4 area, vec2 page, vec2 uv) { return tw_within(area, page, mix(area.xy, area.zw, uv)); }`;
}

/**
 * `tw_texel` is a place in a page, whether it is crisp, and the page; or last of all, -1 minus the place of a record.
 * `tw_tint` ends likewise with the place of a short record.
 */
const QUAD_VARYINGS = 'varying vec4 tw_texel, tw_tint;';

/** `tw_area` is the target's corner in the quads' pixels, and the factors that take pixels to clip space. */
export function quadVertexShader(pages: number): string {
  return `precision highp float;
attribute vec2 position, uv;
attribute vec4 color;
uniform vec4 tw_area;
${pageUniforms(pages)}
${QUAD_VARYINGS}
void main() {
  float slot = mod(uv.x, 8.), crisp = step(${CRISP}., uv.x), brief = mod(uv.y, 2.);
  vec3 page = tw_about0;
  ${times(pages - 1, (i) => `if (slot == ${i + 1}.) page = tw_about${i + 1};`)}
  tw_texel = vec4(vec2(uv.x - slot - crisp * ${CRISP}., uv.y - brief) * page.xy / ${UV_RANGE}., crisp, page.z);
  tw_tint = vec4(color.bgr, 1. - color.a);
  if (uv.y >= 32768.) tw_texel.w = -1. - uv.x - (uv.y - 32768.) * 65536.;
  else if (brief > .5) tw_tint.a = -1. - dot(floor(color.xyz * 255. + .5), vec3(1., 256., 65536.));
  gl_Position = vec4((position - tw_area.xy) * tw_area.zw - sign(tw_area.zw), 0., 1.);
}`;
}

/**
 * A quad's record: two rows from pixels to its own coordinates, ending in its stack and the place of its values; two
 * rows from those to its page's pixels, ending in its size; its rectangle in the page; and a pixel's size, the page
 * and whether it is crisp. A material sees the tint, while the opacity and a shape's fading edge are applied after it.
 * A quad with a short record is only recoloured, so its place in the page serves as its coordinates.
 */
const QUAD_RECORD = `vec4 tw_across, tw_down, tw_bounds, tw_rest;
vec3 tw_hue;
vec2 size, pixel;
vec4 tw_source(vec2 uv) {
  vec2 texel = vec2(dot(tw_across.xyz, vec3(uv, 1.)), dot(tw_down.xyz, vec3(uv, 1.)));
  vec4 inside = step(vec4(tw_bounds.xy, texel) - .01, vec4(texel, tw_bounds.zw));
  return tw_within(tw_bounds, tw_rest.zw, texel) * vec4(tw_hue, inside.x * inside.y * inside.z * inside.w);
}`;

function materialFunction(cases: readonly string[]): string {
  return `vec4 tw_material() {
  vec4 tint = tw_tint;
  vec2 uv;
  float stack, values;
  if (tint.a < -.5) {
    vec4 record = tw_fetch(floor(-.5 - tint.a));
    tint = tw_color(record.xy);
    stack = record.z;
    values = record.w;
    uv = tw_texel.xy;
    tw_across = vec4(1., 0., 0., 0.);
    tw_down = vec4(0., 1., 0., 0.);
    tw_bounds = vec4(-1., -1., 65536., 65536.);
    tw_rest = vec4(0., 0., tw_texel.wz);
  } else {
    float record = floor(-.5 - tw_texel.w);
    vec4 first = tw_fetch(record), second = tw_fetch(record + 1.);
    stack = first.w;
    values = second.w;
    uv = vec2(dot(first.xyz, vec3(tw_place(), 1.)), dot(second.xyz, vec3(tw_place(), 1.)));
    tw_across = tw_fetch(record + 2.);
    tw_down = tw_fetch(record + 3.);
    tw_bounds = tw_fetch(record + 4.);
    tw_rest = tw_fetch(record + 5.);
  }
  size = vec2(tw_across.w, tw_down.w);
  pixel = tw_rest.xy;
  float strength = max(max(tint.r, tint.g), max(tint.b, tint.a));
  tw_hue = tint.rgb / max(strength, .0001);
  vec4 color = vec4(0.);
  ${cases.join('\n  else ')}
  return tw_stored(color) * vec4(vec3(strength), tint.a);
}`;
}

export function quadFragmentShader(
  stacks: readonly MaterialStack[],
  pages: number,
  masked: boolean,
): Listing {
  const listing = new Listing();
  listing.add(`${preamble(pages)}\n${QUAD_VARYINGS}`);
  let color = 'tw_sample(tw_texel.w, tw_texel.xy, tw_texel.z) * tw_tint';
  if (stacks.length > 0) {
    listing.add(QUAD_RECORD);
    let count = 0;
    const cases = stacks.map(({ id, shaders }) => {
      let source = 'tw_source';
      let offset = 0;
      const statements = shaders.map((shader) => {
        const prefix = `m${count++}x`;
        const first = offset;
        listing.addShader(shader, prefix, source);
        source = `${prefix}effect`;
        offset += shader.texels;
        return loads(shader, prefix, (index) => `tw_fetch(values + ${first + index}.)`);
      });
      return `if (stack == ${id}.) { ${statements.join(' ')} color = ${source}(uv); }`;
    });
    listing.add(materialFunction(cases));
    color = `min(tw_texel.w, tw_tint.a) < -.5 ? tw_material() : ${color}`;
  }
  if (masked) {
    listing.add('uniform sampler2D tw_mask; uniform vec4 tw_maskArea;');
    color = `(${color}) * texture2D(tw_mask, (tw_place() - tw_maskArea.xy) / tw_maskArea.zw).a`;
  }
  listing.add(`void main() { gl_FragColor = ${color}; }`);
  return listing;
}

/** One triangle that covers the target. */
export const coverVertexShader = (onCanvas: boolean): string => `precision highp float;
attribute vec2 corner;
varying vec2 tw_uv;
void main() {
  tw_uv = corner * vec2(.5, ${onCanvas ? '-' : ''}.5) + .5;
  gl_Position = vec4(corner, 0., 1.);
}`;

export function screenFragmentShader(shader: Shader, pages: number): Listing {
  const listing = new Listing();
  listing.add(`${preamble(pages)}
uniform sampler2D tw_first, tw_second;
uniform vec2 size, pixel, origin;
uniform float zoom;
${times(shader.texels, (index) => `uniform vec4 tw_values${index};`)}
varying vec2 tw_uv;
vec4 tw_source(vec2 uv) { return tw_straight(texture2D(tw_first, uv)); }`);
  if (shader.stored) {
    listing.add('vec4 stored(vec2 uv) { return texture2D(tw_first, uv); }');
    listing.add('vec4 second(vec2 uv) { return texture2D(tw_second, uv); }');
  }
  listing.addShader(shader, 'm0x', 'tw_source');
  listing.add(`void main() {
  ${loads(shader, 'm0x', (index) => `tw_values${index}`)}
  gl_FragColor = ${shader.stored ? '' : 'tw_stored'}(m0xeffect(tw_uv));
}`);
  return listing;
}
