import type { Fields } from '../definition/effect-type.ts';
import type { Shader } from '../definition/shader.ts';
import type { PassBlend, Target } from '../passes.ts';
import type { Planner } from './planner.ts';
import type { ScreenUse, Surface } from './surface.ts';

/** One screen effect's way from a picture to the next. */
export class Step {
  readonly input: Target;
  readonly output: Target;
  readonly pixelsPerUnit: number;
  private readonly planner: Planner;
  private readonly surface: Surface;
  private readonly use: ScreenUse | undefined;

  constructor(planner: Planner, surface: Surface, input: Target, output: Target, use?: ScreenUse) {
    this.planner = planner;
    this.surface = surface;
    this.input = input;
    this.output = output;
    this.use = use;
    this.pixelsPerUnit = surface.screenScale;
  }

  /** Adds a pass over the whole of `target`, and returns that. */
  draw(
    shader: Shader,
    values: Fields,
    inputs: readonly Target[],
    target = this.output,
    blend: PassBlend = 'replace',
  ): Target {
    const { left, top, width, height, screenScale } = this.surface;
    const [x, y] = this.use?.origin ?? [0, 0];
    const pages: number[] = [];
    this.planner.passes.push({
      kind: 'shader',
      target: target.id,
      name: shader.name,
      shader,
      values,
      record: this.planner.records.addValues(shader, values, pages),
      pages,
      inputs: inputs.map(({ id }) => id),
      blend,
      size: [width / screenScale, height / screenScale],
      origin: [(x - left) / width, (y - top) / height],
      zoom: (this.use?.scale ?? screenScale) / screenScale,
    });
    return target;
  }

  /** A new picture in the same place. */
  like({ left, top, width, height }: Target): Target {
    const surface = this.planner.composer.addSurface(width, height);
    surface.left = left;
    surface.top = top;
    return surface;
  }

  halfOf({ width, height }: Target): Target {
    return this.planner.composer.addSurface(Math.ceil(width / 2), Math.ceil(height / 2));
  }
}
