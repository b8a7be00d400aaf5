import type REGL from 'regl';
import type { HiddenImage } from '../../atlas/canvas-image.ts';
import { FIRST_TARGET, type FrameEffects, type Pass, type Target } from '../../effects/passes.ts';

/** A texture that no target has needed for this many frames is freed, and so are the oldest past this many. */
const IDLE_FRAMES = 60;
const MOST_IDLE = 12;

export interface Canvas {
  readonly texture: REGL.Texture2D;
  readonly framebuffer: REGL.Framebuffer2D;
  lastFrame: number;
}

function free({ texture, framebuffer }: Canvas): void {
  framebuffer.destroy();
  texture.destroy();
}

function targetsOf(pass: Pass): number[] {
  if (pass.kind === 'store') return [pass.source];
  if (pass.kind === 'light') return [pass.target];
  if (pass.kind === 'shader') return [pass.target, ...pass.inputs];
  const ids = [pass.target];
  for (const { mask, pages } of pass.batches) {
    if (mask !== undefined) ids.push(mask);
    for (const page of pages) if (page >= FIRST_TARGET) ids.push(page - FIRST_TARGET);
  }
  return ids;
}

/** Lends a texture to each target of a frame, from its first pass to its last. */
export class TargetPool {
  private readonly regl: REGL.Regl;
  private readonly kept = new Map<number, Canvas>();
  private idle: Canvas[] = [];
  private lent: (Canvas | undefined)[] = [];
  private lastPasses: number[] = [];
  private targets: readonly Target[] = [];
  private frame = 0;

  constructor(regl: REGL.Regl) {
    this.regl = regl;
  }

  /** Call for every frame, with effects or without. */
  begin(effects: FrameEffects | undefined): void {
    // Textures are still lent only if the last frame ended in an error.
    for (const canvas of this.lent) if (canvas) this.idle.push(canvas);
    this.lent = [];
    this.lastPasses = [];
    this.targets = effects?.targets ?? [];
    effects?.passes.forEach((pass, index) => {
      for (const id of targetsOf(pass)) this.lastPasses[id] = index;
    });
    for (const [key, canvas] of this.kept) {
      if (this.targets.some(({ kept }) => kept?.key === key)) continue;
      free(canvas);
      this.kept.delete(key);
    }
    const { frame, idle } = this;
    if (idle.some(({ lastFrame }) => lastFrame < frame)) this.freeStale();
    this.frame++;
  }

  get(id: number): Canvas {
    const target = this.targets[id];
    if (target.kept) {
      const canvas = this.kept.get(target.kept.key) ?? this.create(target);
      this.kept.set(target.kept.key, canvas);
      return canvas;
    }
    if (!this.lent[id]) {
      const { width, height } = target;
      const index = this.idle.findLastIndex(
        ({ texture }) => texture.width === width && texture.height === height,
      );
      this.lent[id] = index < 0 ? this.create(target) : this.idle.splice(index, 1)[0];
      this.lent[id].lastFrame = this.frame;
    }
    return this.lent[id];
  }

  /** Takes back what no later pass needs. */
  finish(pass: Pass, index: number): void {
    for (const id of targetsOf(pass)) {
      const canvas = this.lent[id];
      if (!canvas || this.lastPasses[id] > index) continue;
      this.idle.push(canvas);
      this.lent[id] = undefined;
    }
  }

  private freeStale(): void {
    const { frame, idle } = this;
    const unused = idle
      .filter(({ lastFrame }) => lastFrame < frame)
      .sort((a, b) => b.lastFrame - a.lastFrame);
    const stale = unused.filter(({ lastFrame }, i) => i >= MOST_IDLE || frame - lastFrame > IDLE_FRAMES);
    stale.forEach(free);
    this.idle = idle.filter((canvas) => !stale.includes(canvas));
  }

  private create({ width, height, kept }: Target): Canvas {
    const { regl } = this;
    const limit = regl.limits.maxTextureSize;
    if (Math.max(width, height) > limit)
      throw new Error(`An effect needs a picture of ${width}×${height}; this device's limit is ${limit}.`);
    const texture = regl.texture({ width, height, min: 'linear', mag: 'linear' });
    if (kept) texture.subimage({ ...pixelsOf(kept.image), premultiplyAlpha: true } as REGL.Texture2DOptions);
    const framebuffer = regl.framebuffer({ color: texture, depth: false, stencil: false });
    return { texture, framebuffer, lastFrame: this.frame };
  }
}

function pixelsOf(image: HiddenImage): object {
  const { width, height, data } = image;
  const canvas = image.crop?.(0, 0, width, height, { sourceX: 0, sourceY: 0, width, height });
  return { width, height, data: canvas ?? new Uint8Array(data.buffer, data.byteOffset, data.length) };
}
