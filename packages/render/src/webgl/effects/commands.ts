import type REGL from 'regl';
import type { Listing } from './user-code.ts';

/** What a command is given: its uniforms by name, and its framebuffer, blending, scissor box, offset and count. */
export type Props = Record<string, unknown>;
export type Command = REGL.DrawCommand<REGL.DefaultContext, Props> & { destroy(): void };

export function createCommand(
  regl: REGL.Regl,
  vert: string,
  frag: string,
  rest: Pick<REGL.DrawConfig, 'attributes' | 'elements'>,
): Command {
  const prop = (name: string): never => regl.prop<Props, string>(name) as never;
  const names = [...`${vert}\n${frag}`.matchAll(/\buniform (?:highp )?\w+ ([^;]+);/g)].flatMap(([, list]) =>
    list.split(', '),
  );
  return regl({
    ...rest,
    vert,
    frag,
    uniforms: Object.fromEntries(names.map((name) => [name, prop(name)])),
    framebuffer: prop('framebuffer'),
    blend: { enable: true, func: prop('blend') },
    scissor: { enable: true, box: prop('box') },
    depth: { enable: false },
    offset: prop('offset'),
    count: prop('count'),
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
