import { colorField } from '../../color/color.ts';
import { vectorField } from '../definition/fields.ts';
import { storedShader } from '../definition/shader.ts';

export const COPY = /* @__PURE__ */ storedShader('Copy', {}, 'vec4 effect(vec2 uv) { return stored(uv); }');

export const FILL = /* @__PURE__ */ storedShader(
  'Fill',
  { color: /* @__PURE__ */ colorField('black') },
  'vec4 effect(vec2 uv) { return color; }',
);

export const STORE = /* @__PURE__ */ storedShader(
  'Store',
  { area: /* @__PURE__ */ vectorField([0, 0, 0, 0]) },
  'vec4 effect(vec2 uv) { return stored(clamp(tw_place(), area.xy + .5, area.zw - .5) * pixel); }',
);
