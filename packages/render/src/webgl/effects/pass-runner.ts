import type REGL from 'regl';
import type { Page } from '../../atlas/atlas.ts';
import { isEmpty, overlap } from '../../effects/compose/bounds.ts';
import { STORE } from '../../effects/compose/plain-passes.ts';
import {
  FIRST_TARGET,
  type FrameEffects,
  type QuadsPass,
  RECORD_ROW,
  type ShaderPass,
  type StorePass,
} from '../../effects/passes.ts';
import type { Frame } from '../../frame.ts';
import type { Bounds } from '../../queue/queue.ts';
import { blendFunctions } from './blends.ts';
import type { Props } from './commands.ts';
import { LightDrawer } from './light-drawer.ts';
import { Programs, slotsFor } from './programs.ts';
import { TargetPool } from './target-pool.ts';

/** What the plain back end shares: the atlas, and the buffers that it has filled with the frame's quads. */
export interface Shared {
  readonly gl: WebGLRenderingContext;
  readonly regl: REGL.Regl;
  readonly textures: ReadonlyMap<Page, REGL.Texture2D>;
  readonly attributes: REGL.MaybeDynamicAttributes<REGL.Attributes, REGL.DefaultContext, object>;
  readonly elements: REGL.Elements;
}

/** The names of numbered uniforms. One that is put together anew must be looked up before it can be a key. */
const numbered = (prefix: string): ((index: number) => string) => {
  const names: string[] = [];
  return (index) => (names[index] ??= `${prefix}${index}`);
};
const pageName = /* @__PURE__ */ numbered('tw_page');
const aboutName = /* @__PURE__ */ numbered('tw_about');
const valuesName = /* @__PURE__ */ numbered('tw_values');

/** A packed colour, multiplied by its alpha. */
function clearColor(packed: number): REGL.Vec4 {
  const alpha = 1 - (packed >>> 24) / 255;
  const channel = (shift: number): number => (((packed >> shift) & 255) / 255) * alpha;
  return [channel(16), channel(8), channel(0), alpha];
}

/** Draws the passes of frames with effects. Targets have their top row first, as images do; the canvas has it last. */
export class PassRunner {
  private readonly shared: Shared;
  private readonly programs: Programs;
  private readonly pool: TargetPool;
  private readonly records: REGL.Texture2D;
  private readonly pageBuffers = new Map<Page, REGL.Framebuffer2D>();
  private readonly blends = blendFunctions();
  private lights: LightDrawer | undefined;
  private frame!: Frame;
  private effects!: FrameEffects;

  constructor(shared: Shared) {
    const { gl, regl, attributes, elements } = shared;
    this.shared = shared;
    this.pool = new TargetPool(regl);
    this.records = regl.texture();
    this.programs = new Programs(gl, regl, { attributes, elements });
  }

  /** Call for every frame, so that what is no longer used is freed. */
  draw(frame: Frame): void {
    const { effects } = frame;
    const { pool, pageBuffers } = this;
    pool.begin(effects);
    for (const [page, framebuffer] of pageBuffers) {
      if (frame.pages.includes(page)) continue;
      framebuffer.destroy();
      pageBuffers.delete(page);
    }
    if (!effects) return;
    this.frame = frame;
    this.effects = effects;
    this.upload(effects);
    effects.passes.forEach((pass, index) => {
      if (pass.kind === 'quads') this.drawQuads(pass);
      else if (pass.kind === 'shader') this.drawShader(pass);
      else if (pass.kind === 'store') this.store(pass);
      else {
        this.lights ??= new LightDrawer(this.shared.regl);
        this.lights.draw(pass, pool.get(pass.target));
      }
      pool.finish(pass, index);
    });
  }

  private upload({ records: data }: FrameEffects): void {
    const { regl } = this.shared;
    const height = data.length / 4 / RECORD_ROW;
    if (height === 0) return;
    if (!regl.hasExtension('OES_texture_float'))
      throw new Error("This game's effects need float textures, which this device's WebGL lacks.");
    if (height > this.records.height || this.records.width < RECORD_ROW)
      this.records({ width: RECORD_ROW, height: Math.ceil(height * 1.5), type: 'float' });
    this.records.subimage({ width: RECORD_ROW, height, data });
  }

  /** What every draw into a target is given. */
  private propsFor(id: number): Props {
    const { left, top, width, height } = this.effects.targets[id];
    const onCanvas = id === 0;
    return {
      framebuffer: onCanvas ? null : this.pool.get(id).framebuffer,
      tw_area: [left, top, 2 / width, (onCanvas ? -2 : 2) / height],
      tw_frame: onCanvas ? [0, height, -1] : [left, top, 1],
      tw_records: this.records,
      tw_rows: this.records.height,
      time: this.effects.seconds,
    };
  }

  private bindPages(props: Props, pages: readonly number[]): void {
    for (let slot = 0; slot < slotsFor(pages.length); slot++) {
      const page = pages[slot] ?? pages[0] ?? 0;
      const texture =
        page >= FIRST_TARGET
          ? this.pool.get(page - FIRST_TARGET).texture
          : (this.shared.textures.get(this.frame.pages[page]) as REGL.Texture2D);
      props[pageName(slot)] = texture;
      props[aboutName(slot)] = [texture.width, texture.height, page];
    }
  }

  private drawQuads({ target, clear, batches }: QuadsPass): void {
    const { targets } = this.effects;
    const { left, top, width, height } = targets[target];
    const props = this.propsFor(target);
    const framebuffer = props.framebuffer as REGL.Framebuffer2D | null;
    if (clear !== undefined) this.shared.regl.clear({ framebuffer, color: clearColor(clear) });
    const whole: Bounds = [left, top, left + width, top + height];
    for (const batch of batches) {
      const clip = overlap(whole, batch.clip);
      if (isEmpty(clip)) continue;
      const y = target === 0 ? height - clip[3] : clip[1] - top;
      props.box = { x: clip[0] - left, y, width: clip[2] - clip[0], height: clip[3] - clip[1] };
      props.blend = this.blends[batch.blend];
      props.offset = batch.start * 6;
      props.count = batch.count * 6;
      if (batch.mask !== undefined) {
        const mask = targets[batch.mask];
        props.tw_mask = this.pool.get(mask.id).texture;
        props.tw_maskArea = [mask.left, mask.top, mask.width, mask.height];
      }
      this.bindPages(props, batch.pages);
      this.programs.forQuads(batch)(props);
    }
  }

  private drawShader({ target, shader, record, pages, inputs, blend, size, origin, zoom }: ShaderPass): void {
    const first = inputs.length > 0 ? this.pool.get(inputs[0]).texture : this.records;
    const props = this.propsFor(target);
    props.size = size;
    props.origin = origin;
    props.zoom = zoom;
    props.tw_first = first;
    props.tw_second = inputs.length > 1 ? this.pool.get(inputs[1]).texture : first;
    props.pixel = [1 / first.width, 1 / first.height];
    const { records } = this.effects;
    for (let i = 0, at = record * 4; i < shader.texels; i++, at += 4)
      props[valuesName(i)] = [records[at], records[at + 1], records[at + 2], records[at + 3]];
    if (pages.length > 0) this.bindPages(props, pages);
    this.programs.forScreen(shader, pages.length, target === 0, blend)(props);
  }

  private store({ source, from, page: index, x, y }: StorePass): void {
    const { regl, textures } = this.shared;
    const page = this.frame.pages[index];
    const framebuffer =
      this.pageBuffers.get(page) ??
      regl.framebuffer({ color: textures.get(page), depth: false, stencil: false });
    this.pageBuffers.set(page, framebuffer);
    const { texture } = this.pool.get(source);
    const [left, top, width, height] = from;
    const border = page.shelves ? 1 : 0;
    this.programs.forScreen(
      STORE,
      0,
      false,
    )({
      framebuffer,
      box: { x: x - border, y: y - border, width: width + 2 * border, height: height + 2 * border },
      blend: this.blends.replace,
      offset: 0,
      tw_frame: [left - x, top - y, 1],
      tw_first: texture,
      tw_values0: [left, top, left + width, top + height],
      pixel: [1 / texture.width, 1 / texture.height],
    });
  }
}
