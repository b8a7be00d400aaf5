import {
  type Job,
  job,
  type Part,
  Picture,
  type Plugin,
  type RgbaImage,
  shared,
  system,
} from '@tickwork/ecs-core';
import { type Order, orderSheet, Sheet } from '../generator/sheet.ts';
import { cloneImage } from '../image/image.ts';
import type { SpriteOptions } from '../templates/settings.ts';
import type { Template } from '../templates/template.ts';

/** What a `SpriteJob` is asked for. */
export interface SpriteRequest extends SpriteOptions {
  /** A template, or its text. */
  readonly template: Template | string;
}

/** Holds no pixels, so that a world's state is the same whether or not its sheet was found in the cache. */
interface Progress {
  readonly order: Order;
  done: number;
}

const byKey = /* @__PURE__ */ new Map<string, WeakRef<Sheet>>();
/** A sheet stays cached for as long as a job's order, or the sheet's own image, is in use. */
const holders = /* @__PURE__ */ new WeakMap<Order | RgbaImage, Sheet>();
const sweeper = /* @__PURE__ */ new FinalizationRegistry<string>((key) => {
  if (!byKey.get(key)?.deref()) byKey.delete(key);
});

function keyOf({ template, settings, colorSource }: Order): string {
  let source = '';
  for (let i = 0; colorSource && i < colorSource.data.length; i += 4096) {
    source += String.fromCharCode(...colorSource.data.subarray(i, i + 4096));
  }
  return JSON.stringify([template.grid, template.accentMap, settings, colorSource?.width]) + source;
}

function sheetFor(order: Order): Sheet {
  const held = holders.get(order);
  if (held) return held;
  const key = keyOf(order);
  let sheet = byKey.get(key)?.deref();
  if (!sheet) {
    sheet = new Sheet(order.template, { ...order.settings, colorSource: order.colorSource });
    byKey.set(key, new WeakRef(sheet));
    sweeper.register(sheet, key);
    holders.set(sheet.image, sheet);
  }
  holders.set(order, sheet);
  return sheet;
}

const spriteCount = ({ settings }: Order): number => settings.columns * settings.rows;

const sheets = /* @__PURE__ */ job('SpriteJob', {
  stepsPerTick: 256,
  start: ({ template, ...options }: SpriteRequest): Progress => ({
    order: orderSheet(template, options),
    done: 0,
  }),
  advance(state, steps) {
    state.done = Math.min(state.done + steps, spriteCount(state.order));
    sheetFor(state.order).drawUpTo(state.done);
    return state.done === spriteCount(state.order);
  },
  progress: ({ order, done }) => done / spriteCount(order),
  finish: ({ order }) =>
    shared({ image: shared<RgbaImage>(sheetFor(order).image), frames: order.settings.frames }),
});

/** Generates a sprite or a sheet, at one step for each sprite. Equal requests get the very same image. */
export const SpriteJob: Job<SpriteRequest, { image: RgbaImage; frames: number }> =
  /* @__PURE__ */ Object.assign(sheets, { needs: { system: 'SpriteJob', plugin: 'spriteGen()' } });

/**
 * The component that gives an entity a generated `Picture`, from its next tick on:
 * `world.spawn(Sprite, generated(presets.ship, { seed: 7 }))`. A mistake in the request throws here.
 */
export function generated(template: Template | string, options: SpriteOptions = {}): Part {
  orderSheet(template, options);
  const { colorSource, ...settings } = options;
  // A copy of its own can be shared, which spares every snapshot from copying it.
  const input = JSON.parse(JSON.stringify({ template, ...settings }));
  return SpriteJob({
    input: shared(colorSource ? { ...input, colorSource: cloneImage(colorSource) } : input),
  });
}

/** The plugin that runs sprite jobs, and puts each one's image on its entity as a `Picture`. */
export function spriteGen(): Plugin {
  const deliver = system(
    'spriteGen.deliver',
    (world) => {
      for (const entity of world.read(SpriteJob.Ended)) {
        const result = world.has(entity, SpriteJob) && world.store(SpriteJob).result[entity];
        if (result) world.add(entity, Picture(result));
      }
    },
    { stage: 'preUpdate', after: ['SpriteJob'] },
  );
  return { name: 'spriteGen', plugins: [SpriteJob.plugin], components: [Picture], systems: [deliver] };
}
