import { ANY_PAGE } from '../../atlas/atlas.ts';
import type { Frame } from '../../frame.ts';
import { SCREEN } from '../../queue/queue.ts';
import { DepthSorter } from '../../queue/sort.ts';
import { type EffectBatch, FIRST_TARGET, type Pass, type Target } from '../passes.ts';
import { covers } from './bounds.ts';
import type { Composer } from './composer.ts';
import { effectBatches } from './effect-batches.ts';
import { COPY, FILL } from './plain-passes.ts';
import { Records } from './records.ts';
import { Step } from './steps.ts';
import type { ScreenUse, Surface } from './surface.ts';

/** Turns what a Composer has noted into passes. */
export class Planner {
  readonly composer: Composer;
  readonly records: Records;
  passes: Pass[] = [];
  private readonly sorter = new DepthSorter();
  /** The quads by surface, and within each from back to front. Those that aren't drawn come last. */
  private order = new Int32Array(0);
  private starts = new Int32Array(0);
  private sources = new Float32Array(0);
  private planned = new Set<Surface>();

  constructor(composer: Composer) {
    this.composer = composer;
    this.records = new Records(composer.painter);
  }

  plan(seconds: number): Partial<Frame> | undefined {
    const { composer, records } = this;
    const { surfaces, looks, images } = composer;
    const resting = images.close(composer);
    const [canvas] = surfaces;
    const { count } = composer.painter.queue;
    const plain = surfaces.length === 1 && canvas.effects.length === 0 && !canvas.lighting?.shines;
    if (plain && looks.list.length === 1 && !looks.dropsAny) return undefined;

    canvas.covered = covers(composer.hidden, canvas.bounds);
    this.passes = [];
    this.planned.clear();
    records.reset();
    this.arrange();
    for (const surface of resting) this.passes.push(...images.stores(surface));
    this.planSurface(canvas);
    const { passes } = this;
    return {
      order: this.order.subarray(0, count),
      batches: passes.flatMap((pass) => (pass.kind === 'quads' ? pass.batches : [])),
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
        sources: this.sources.subarray(0, count * 4),
        records: records.used,
      },
    };
  }

  /** Sorts the quads, and says for each where its pixels come from. */
  private arrange(): void {
    const { surfaces, looks, painter } = this.composer;
    const { count, states, depths } = painter.queue;
    const { ids, list } = looks;
    if (this.order.length < count) {
      this.order = new Int32Array(depths.length);
      this.sources = new Float32Array(depths.length * 4);
    }
    const { order, sources } = this;
    const dropped = surfaces.length;
    const starts = new Int32Array(dropped + 2);
    const { covered } = surfaces[0];
    for (let quad = 0; quad < count; quad++) {
      const look = ids[quad] < 0 ? undefined : list[ids[quad]];
      if (!look || (covered && look.surface.id === 0 && !(states[quad] & SCREEN))) {
        ids[quad] = -1;
        starts[dropped + 1]++;
        continue;
      }
      starts[look.surface.id + 1]++;
      const page = states[quad] & ~SCREEN;
      const source =
        look.coat || look.cell ? -1 - this.records.addQuad(quad, look) : page === ANY_PAGE ? 0 : page;
      sources[quad * 4] = sources[quad * 4 + 1] = sources[quad * 4 + 2] = sources[quad * 4 + 3] = source;
    }
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    this.starts = starts.slice();
    const sorted = this.sorter.sort(painter.queue);
    for (let i = 0; i < count; i++) {
      const quad = sorted ? sorted[i] : i;
      order[starts[ids[quad] < 0 ? dropped : list[ids[quad]].surface.id]++] = quad;
    }
  }

  /** The first place from `start` in `order` whose quad passes a test that all later ones pass too. */
  private firstWhere(start: number, end: number, passes: (quad: number) => boolean): number {
    while (start < end) {
      const middle = (start + end) >> 1;
      if (passes(this.order[middle])) end = middle;
      else start = middle + 1;
    }
    return start;
  }

  /** The lit world, the light, the rest of the world, its effects, screen space, and the effects over all. */
  private planSurface(surface: Surface): void {
    if (this.planned.has(surface)) return;
    this.planned.add(surface);
    const { composer } = this;
    const { queue } = composer.painter;
    const lighting = !surface.covered && surface.lighting?.shines ? surface.lighting : undefined;
    const [start, end] = [this.starts[surface.id], this.starts[surface.id + 1]];
    const uiStart = this.firstWhere(start, end, (quad) => (queue.states[quad] & SCREEN) > 0);
    const litEnd = this.firstWhere(
      start,
      uiStart,
      (quad) => queue.depths[quad] > (lighting?.maxZ ?? Infinity),
    );
    const [lit, unlit, ui] = [
      [start, litEnd],
      [litEnd, uiStart],
      [uiStart, end],
    ].map(([from, to]) => effectBatches(queue, composer.looks, this.order, from, to));
    for (const earlier of surface.before) this.planSurface(earlier);
    for (const { mask, pages } of [...lit, ...unlit, ...ui]) {
      if (mask !== undefined) this.planSurface(composer.surfaces[mask]);
      for (const page of pages)
        if (page >= FIRST_TARGET) this.planSurface(composer.surfaces[page - FIRST_TARGET]);
    }

    const effects = surface.effects
      .filter(({ includeUi }) => includeUi || !surface.covered)
      .sort((a, b) => a.z - b.z || a.rank - b.rank);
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
    if (surface.image) this.passes.push(...composer.images.stores(surface));
  }
}
