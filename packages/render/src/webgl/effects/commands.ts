import type REGL from 'regl';
import type { Listing } from './user-code.ts';

/** What a command is given: its uniforms by name, its framebuffer, and what its settings leave open. */
export type Props = Record<string, unknown>;
export type Command = REGL.DrawCommand<REGL.DefaultContext, Props> & { destroy(): void };

export type Settings = Pick<
  REGL.DrawConfig,
  'attributes' | 'elements' | 'blend' | 'scissor' | 'offset' | 'count'
>;

const propOf = (regl: REGL.Regl, name: string): never => regl.prop<Props, string>(name) as never;

/** For a command that is given its blending, scissor box, offset and count. Setting them takes time in each call. */
export function givenSettings(regl: REGL.Regl): Settings {
  return {
    blend: { enable: true, func: propOf(regl, 'blend') },
    scissor: { enable: true, box: propOf(regl, 'box') },
    offset: propOf(regl, 'offset'),
    count: propOf(regl, 'count'),
  };
}

export function createCommand(regl: REGL.Regl, vert: string, frag: string, settings: Settings): Command {
  const names = [...`${vert}\n${frag}`.matchAll(/\buniform (?:highp )?\w+ ([^;]+);/g)].flatMap(([, list]) =>
    list.split(', '),
  );
  return regl({
    vert,
    frag,
    uniforms: Object.fromEntries(names.map((name) => [name, propOf(regl, name)])),
    framebuffer: propOf(regl, 'framebuffer'),
    ...settings,
  }) as Command;
}

/** Returns the text, or throws what is wrong with it. The small build of regl would draw nothing, and say nothing. */
export function checked(gl: WebGLRenderingContext, listing: Listing): string {
  const shader = gl.createShader(gl.FRAGMENT_SHADER) as WebGLShader;
  gl.shaderSource(shader, listing.text);
  gl.compileShader(shader);
  const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS)
    ? undefined
    : (gl.getShaderInfoLog(shader) ?? '');
  gl.deleteShader(shader);
  if (log !== undefined) throw new Error(listing.explain(log));
  return listing.text;
}
