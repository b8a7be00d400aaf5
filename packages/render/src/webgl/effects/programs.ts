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
import {
  COVER_VERTEX_SHADER,
  quadFragmentShader,
  quadVertexShader,
  screenFragmentShader,
} from './sources.ts';

/** Past this many programs, as after many saves of a shader, the one that has waited longest is deleted. */
const MOST_PROGRAMS = 96;
/** The program for mixed batches keeps the stacks of earlier ones, up to this many, so as to be compiled seldom. */
const MOST_REMEMBERED = 12;

/** Each page more costs time in every pixel where WebGL runs in software. */
export const slotsFor = (pages: number): number => (pages <= 2 ? Math.max(pages, 1) : PAGES_IN_A_BATCH);

const fixedBlend = (blend: PassBlend): Settings =>
  blend === 'replace' ? {} : { blend: { enable: true, func: blendFunctions()[blend] } };

/** Compiles programs when they are first needed. */
export class Programs {
  private readonly gl: WebGLRenderingContext;
  private readonly regl: REGL.Regl;
  private readonly quads: Settings;
  private readonly cover: Settings;
  private readonly commands = new Map<string, Command>();
  private readonly shaderIds = new WeakMap<Shader, number>();
  private lastShaderId = 0;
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
    const command = this.find(`quads ${stacks.map(({ id }) => id)} ${slots} ${mask !== undefined}`, () => {
      const frag = checked(this.gl, quadFragmentShader(stacks, slots, mask !== undefined));
      return createCommand(this.regl, quadVertexShader(slots), frag, this.quads);
    });
    // Not before it has compiled, or a faulty shader would stay after it was mended.
    if (materials.length > 1) this.mixed = stacks;
    return command;
  }

  /** Without `blend`, the command is given its settings. */
  forScreen(shader: Shader, pages: number, blend?: PassBlend): Command {
    if (!this.shaderIds.has(shader)) this.shaderIds.set(shader, ++this.lastShaderId);
    const slots = slotsFor(pages);
    return this.find(`screen ${this.shaderIds.get(shader)} ${slots} ${blend}`, () => {
      const frag = checked(this.gl, screenFragmentShader(shader, slots));
      const settings = blend ? fixedBlend(blend) : givenSettings(this.regl);
      return createCommand(this.regl, COVER_VERTEX_SHADER, frag, { ...settings, ...this.cover });
    });
  }

  private mixedWith(needed: readonly MaterialStack[]): readonly MaterialStack[] {
    const missing = needed.filter((stack) => !this.mixed.includes(stack));
    if (missing.length === 0) return this.mixed;
    const all =
      this.mixed.length + missing.length > MOST_REMEMBERED ? [...needed] : [...this.mixed, ...missing];
    return all.sort((a, b) => a.id - b.id);
  }

  private find(key: string, create: () => Command): Command {
    const { commands } = this;
    const command = commands.get(key) ?? create();
    commands.delete(key);
    commands.set(key, command);
    if (commands.size > MOST_PROGRAMS) {
      const [[oldest, unused]] = commands;
      commands.delete(oldest);
      unused.destroy();
    }
    return command;
  }
}
