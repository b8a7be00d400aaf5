import type { Frame } from '../../frame.ts';
import { SCREEN } from '../../queue/queue.ts';
import { type EffectBatch, FIRST_TARGET, type Pass, type Target } from '../passes.ts';
import { Arrangement } from './arrangement.ts';
import { covers } from './bounds.ts';
import { CoatRecords } from './coat-records.ts';
import type { Composer } from './composer.ts';
import { Batcher } from './effect-batches.ts';
import { COPY, FILL } from './plain-passes.ts';
import { Records } from './records.ts';
import { sortFew } from './sort-few.ts';
import { Step } from './steps.ts';
import type { ScreenUse, Surface } from './surface.ts';

/** Turns what a Composer has noted into passes. */
export class Planner {
  readonly composer: Composer;
  readonly records: Records;
  passes: Pass[] = [];
  private readonly arrangement = new Arrangement();
  private readonly coatRecords: CoatRecords;
  private readonly batcher: Batcher;
  private stores: { surface: Surface; place: number }[] = [];

  constructor(composer: Composer) {
    this.composer = composer;
    const { painter, looks } = composer;
    this.records = new Records(painter.images);
    this.coatRecords = new CoatRecords(painter, this.records);
    this.batcher = new Batcher(painter, looks, this.coatRecords.pagesOf);
  }

  plan(seconds: number): Partial<Frame> | undefined {
    const { composer, records, arrangement } = this;
    const { surfaces, looks, images } = composer;
    const resting = images.close(composer);
    const [canvas] = surfaces;
    const plain = surfaces.length === 1 && canvas.effects.length === 0 && !canvas.lighting?.shines;
    if (plain && looks.list.length === 1 && !looks.dropsAny) return undefined;

    canvas.covered = covers(composer.hidden, canvas.bounds);
    this.passes = [];
    records.reset();
    this.coatRecords.write(looks);
    arrangement.arrange(composer.painter.queue, looks, surfaces);
    this.stores = resting.map((surface) => ({ surface, place: 0 }));
    this.planSurface(canvas);
    const { passes } = this;
    // Only now is it known which frames of each image are in the atlas.
    for (let last = this.stores.pop(); last; last = this.stores.pop())
      passes.splice(last.place, 0, ...images.stores(last.surface));
    const batches: EffectBatch[] = [];
    for (const pass of passes)
      if (pass.kind === 'quads') for (const batch of pass.batches) batches.push(batch);
    return {
      order: arrangement.order,
      batches,
      effects: {
        passes,
        targets: surfaces.map(({ id, left, top, width, height, kept }) => ({
          id,
          left,
          top,
          width,
          height,
          kept,
        })),
        seconds,
        records: records.used,
      },
    };
  }

  /** Plans the surfaces that batches read. */
  private planInputs(batches: readonly EffectBatch[]): void {
    const { surfaces } = this.composer;
    for (const { mask, pages } of batches) {
      if (mask !== undefined) this.planSurface(surfaces[mask]);
      for (const page of pages) if (page >= FIRST_TARGET) this.planSurface(surfaces[page - FIRST_TARGET]);
    }
  }

  /** The lit world, the light, the rest of the world, its effects, screen space, and the effects over all. */
  private planSurface(surface: Surface): void {
    if (surface.planned) return;
    surface.planned = true;
    const { composer, arrangement } = this;
    const { queue } = composer.painter;
    const lighting = !surface.covered && surface.lighting?.shines ? surface.lighting : undefined;
    const { order, starts } = arrangement;
    const start = starts[surface.id];
    const end = starts[surface.id + 1];
    const uiStart = arrangement.firstWhere(start, end, (quad) => (queue.states[quad] & SCREEN) > 0);
    const litEnd = arrangement.firstWhere(
      start,
      uiStart,
      (quad) => queue.depths[quad] > (lighting?.maxZ ?? Infinity),
    );
    const lit = this.batcher.cut(order, start, litEnd);
    const unlit = this.batcher.cut(order, litEnd, uiStart);
    const ui = this.batcher.cut(order, uiStart, end);
    for (const earlier of surface.before) this.planSurface(earlier);
    for (const batches of [lit, unlit, ui]) this.planInputs(batches);

    const effects = surface.effects.filter(({ includeUi }) => includeUi || !surface.covered);
    sortFew(effects, (a, b) => a.z - b.z || a.rank - b.rank);
    const tools = new Step(this, surface, surface, surface);
    // The canvas can't be read, so its picture begins elsewhere if an effect must read it.
    let picture: Target = surface.id === 0 && effects.length > 0 ? tools.like(surface) : surface;
    let remaining = effects.length;
    const draw = (batches: EffectBatch[], clear?: number): void => {
      if (batches.length > 0 || clear !== undefined)
        this.passes.push({ kind: 'quads', target: picture.id, clear, batches });
      // What is erased from the canvas shows the background, and not the page.
      if (surface.id === 0 && batches.some(({ blend }) => blend === 'erase'))
        tools.draw(FILL, { color: surface.background }, [], picture, 'behind');
    };
    const apply = (use: ScreenUse): void => {
      const output = --remaining === 0 && picture !== surface ? surface : tools.like(surface);
      use.plan(new Step(this, surface, picture, output, use));
      picture = output;
    };
    draw(lit, surface.background);
    if (lighting) tools.draw(COPY, {}, [lighting.plan(this, surface)], picture, 'light');
    draw(unlit);
    for (const use of effects) if (!use.includeUi) apply(use);
    draw(ui);
    for (const use of effects) if (use.includeUi) apply(use);
    if (picture !== surface) tools.draw(COPY, {}, [picture]);
    if (surface.image) this.stores.push({ surface, place: this.passes.length });
  }
}
