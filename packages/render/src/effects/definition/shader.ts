import type { Field, Schema } from '@tickwork/ecs-core';
import { packColor } from '../../color/color.ts';

export type ParameterType =
  'float' | 'int' | 'bool' | 'color' | 'vec2' | 'vec3' | 'vec4' | 'colors' | 'image';

/** A parameter, and the first of its floats among the shader's. */
export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  readonly offset: number;
}

/** A fragment shader as its author wrote it, with the layout of its parameters. */
export interface Shader {
  readonly name: string;
  readonly code: string;
  readonly parameters: readonly Parameter[];
  /** How many groups of four floats the parameters take. */
  readonly texels: number;
  /** Whether it works on colours as they are stored, multiplied by alpha, and reads them with `stored` and `second`. */
  readonly stored: boolean;
}

/** A colour is its bits in halves. A list is its place and its length. An image is its page and its rectangle there, in a second group of four. */
const FLOATS = { float: 1, int: 1, bool: 1, color: 2, vec2: 2, vec3: 3, vec4: 4, colors: 2, image: 8 };

function typeOf(field: Field & { glsl?: ParameterType }, place: string): ParameterType {
  if (field.glsl) return field.glsl;
  if (field.convert === packColor) return 'color';
  if (field.kind === 'bool') return 'bool';
  if (/^f\d/.test(field.kind)) return 'float';
  if (/^[iu]\d/.test(field.kind)) return 'int';
  throw new Error(
    `A shader can't read ${place}. Use f32, i32, bool, colorField, colorsField, vectorField or imageField.`,
  );
}

/** Leaves every line where it was. WebGL refuses some characters even in a comment. */
export function withoutComments(code: string): string {
  return code.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, (comment) => comment.replace(/.+/g, ' '));
}

export function describeShader(name: string, schema: Schema, text: string): Shader {
  if (typeof text !== 'string' || !/\bvec4\s+effect\s*\(/.test(withoutComments(text)))
    throw new Error(`The shader of ${name} needs a function "vec4 effect(vec2 uv)", which returns a colour.`);
  const code = text.replace(/\r\n?/g, '\n').replace(/[^\S\n]/g, ' ');
  const lines = withoutComments(code).split('\n');
  const line = lines.findIndex((it) => /\b(uniform|varying|attribute)\b|#\s*(version|extension)/.test(it));
  if (line >= 0) {
    throw new Error(
      `In the shader of ${name}, line ${line + 1}: leave out "${lines[line].trim()}". Its parameters, and time, size and pixel, are declared for it.`,
    );
  }
  let floats = 0;
  const parameters = Object.entries(schema).map(([key, field]): Parameter => {
    if (!/^[A-Za-z]\w*$/.test(key) || key.includes('__'))
      throw new Error(`${name} has a parameter "${key}", which is no name in GLSL. Use letters and digits.`);
    const type = typeOf(field as Field, `${name}.${key}`);
    const fits = (floats % 4) + FLOATS[type] <= 4;
    const offset = fits ? floats : Math.ceil(floats / 4) * 4;
    floats = offset + FLOATS[type];
    return { name: key, type, offset };
  });
  return { name, code, parameters, texels: Math.ceil(floats / 4), stored: false };
}

export function storedShader(name: string, schema: Schema, text: string): Shader {
  return { ...describeShader(name, schema, text), stored: true };
}
