import type { RgbaImage } from '@tickwork/ecs-core';
import type { Region } from '../../atlas/atlas.ts';
import type { ImageLibrary, ImageSource } from '../../atlas/images.ts';
import type { StorePass } from '../passes.ts';
import type { Composer } from './composer.ts';
import type { Surface } from './surface.ts';

/** An image that keeps what was drawn into it, for as long as the game has the image. */
interface Kept {
  readonly key: number;
  readonly image: WeakRef<RgbaImage>;
  readonly name: string | undefined;
  /** The parts of the atlas that show it as it now is. */
  stored: WeakSet<Region>;
}

/** The images that are drawn into. Each is drawn on a surface, and then copied over its own pixels in the atlas. */
export class DrawnImages {
  private readonly library: ImageLibrary;
  private surfaces = new Map<RgbaImage, Surface>();
  private earlier = new Map<RgbaImage, Surface>();
  private kept: Kept[] = [];
  private lastKey = 0;

  constructor(library: ImageLibrary) {
    this.library = library;
  }

  begin(): void {
    this.earlier = this.surfaces;
    this.surfaces = new Map();
  }

  find(source: ImageSource | undefined, effect: string): RgbaImage {
    if (!source)
      throw new Error(`${effect} needs an image: the name of a sprite, or a blankImage(width, height).`);
    return this.library.find(source).image;
  }

  /** This frame's surface for an image. The first to ask for it decides how it starts. */
  open(composer: Composer, source: ImageSource, keep: boolean, background: number): Surface {
    const { image } = this.library.find(source);
    let surface = this.surfaces.get(image);
    if (surface) return surface;
    surface = Object.assign(composer.addSurface(image.width, image.height), { image });
    this.surfaces.set(image, surface);
    const old = this.kept.find((it) => it.image.deref() === image);
    this.kept = this.kept.filter((it) => it !== old);
    if (keep) {
      const name = typeof source === 'string' ? source : undefined;
      const key = old?.key ?? ++this.lastKey;
      this.kept.push({ key, name, image: old?.image ?? new WeakRef(image), stored: new WeakSet() });
      surface.kept = { key, image };
    } else surface.background = background;
    return surface;
  }

  /** Call once all is painted. It returns the surfaces of the kept images that this frame didn't draw into. */
  close(composer: Composer): Surface[] {
    for (const [image, { kept }] of this.earlier)
      if (!kept && !this.surfaces.has(image)) this.library.refresh(image);
    this.earlier = this.surfaces;
    const resting: Surface[] = [];
    this.kept = this.kept.filter(({ key, name, image: reference }) => {
      const image = reference.deref();
      if (!image || (name !== undefined && this.imageNamed(name) !== image)) return false;
      if (!this.surfaces.has(image))
        resting.push(
          Object.assign(composer.addSurface(image.width, image.height), { image, kept: { key, image } }),
        );
      return true;
    });
    return resting;
  }

  private imageNamed(name: string): RgbaImage | undefined {
    return this.library.named.has(name) ? this.library.find(name).image : undefined;
  }

  /** The copies that bring the atlas up to date with an image's surface. */
  stores({ id, image, kept }: Surface): StorePass[] {
    const stored = this.kept.find(({ key }) => key === kept?.key)?.stored;
    return [...(this.library.cuts.get(image as RgbaImage)?.values() ?? [])]
      .flatMap(({ regions }) => regions)
      .flatMap((region) => region.pieces?.map((piece) => piece.region) ?? region)
      .filter((region) => !stored?.has(region))
      .map((region) => {
        const { page, x, y, sourceX, sourceY, width, height } = region;
        stored?.add(region);
        return { kind: 'store', source: id, from: [sourceX, sourceY, width, height], page, x, y };
      });
  }
}
