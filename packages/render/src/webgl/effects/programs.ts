import type REGL from 'regl';
import type { Shader } from '../../effects/definition/shader.ts';
import {
  type EffectBatch,
  type MaterialStack,
  PAGES_IN_A_BATCH,
  type PassBlend,
} from '../../effects/passes.ts';
import { blendFunctions } from './blends.ts';
import { type Command, checked, createCommand, givenSettings, type Settings } from './commands.ts';
import { coverVertexShader, quadFragmentShader, quadVertexShader, screenFragmentShader } from './sources.ts';
import type { Listing } from './user-code.ts';

/** Past this many programs, as after many saves of a shader, the one that has waited longest is deleted. */
const MOST_PROGRAMS = 96;
/** The program for mixed batches keeps the stacks of earlier ones, up to this many, so as to be compiled seldom. */
const MOST_REMEMBERED = 12;

/** Each page more costs time in every pixel where WebGL runs in software. */
export const slotsFor = (pages: number): number => (pages <= 2 ? Math.max(pages, 1) : PAGES_IN_A_BATCH);

const fixedBlend = (blend: PassBlend): Settings =>
  blend === 'replace' ? {} : { blend: { enable: true, func: blendFunctions()[blend] } };

/** What a program was compiled for. */
type Key = readonly unknown[];

function sameKey(a: Key, b: Key): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/** Compiles programs when they are first needed. */
export class Programs {
  private readonly gl: WebGLRenderingContext;
  private readonly regl: REGL.Regl;
  private readonly quads: Settings;
  private readonly cover: Settings;
  private readonly programs: { readonly key: Key; readonly command: Command; lastUse: number }[] = [];
  private uses = 0;
  private mixed: readonly MaterialStack[] = [];

  constructor(gl: WebGLRenderingContext, regl: REGL.Regl, quads: Settings) {
    this.gl = gl;
    this.regl = regl;
    this.quads = { ...givenSettings(regl), ...quads };
    this.cover = {
      attributes: { corner: { buffer: regl.buffer([-1, -1, 3, -1, -1, 3]), size: 2 } },
      count: 3,
    };
  }

  forQuads({ materials, pages, mask }: EffectBatch): Command {
    const slots = slotsFor(pages.length);
    const stacks = materials.length > 1 ? this.mixedWith(materials) : materials;
    const masked = mask !== undefined;
    const key = [slots, masked, ...stacks];
    const command =
      this.find(key) ??
      this.add(key, quadVertexShader(slots), quadFragmentShader(stacks, slots, masked), this.quads);
    // Not before it has compiled, or a faulty shader would stay after it was mended.
    if (materials.length > 1) this.mixed = stacks;
    return command;
  }

  /** Without `blend`, the command is given its settings. */
  forScreen(shader: Shader, pages: number, onCanvas: boolean, blend?: PassBlend): Command {
    const slots = slotsFor(pages);
    const key = [shader, slots, onCanvas, blend];
    return (
      this.find(key) ??
      this.add(key, coverVertexShader(onCanvas), screenFragmentShader(shader, slots), {
        ...(blend ? fixedBlend(blend) : givenSettings(this.regl)),
        ...this.cover,
      })
    );
  }

  private mixedWith(needed: readonly MaterialStack[]): readonly MaterialStack[] {
    const missing = needed.filter((stack) => !this.mixed.includes(stack));
    if (missing.length === 0) return this.mixed;
    const all =
      this.mixed.length + missing.length > MOST_REMEMBERED ? [...needed] : [...this.mixed, ...missing];
    return all.sort((a, b) => a.id - b.id);
  }

  private find(key: Key): Command | undefined {
    for (const program of this.programs) {
      if (!sameKey(program.key, key)) continue;
      program.lastUse = ++this.uses;
      return program.command;
    }
    return undefined;
  }

  private add(key: Key, vert: string, frag: Listing, settings: Settings): Command {
    const { programs } = this;
    const command = createCommand(this.regl, vert, checked(this.gl, frag), settings);
    programs.push({ key, command, lastUse: ++this.uses });
    if (programs.length > MOST_PROGRAMS)
      programs
        .sort((a, b) => b.lastUse - a.lastUse)
        .pop()
        ?.command.destroy();
    return command;
  }
}
