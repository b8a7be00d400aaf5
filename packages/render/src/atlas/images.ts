import type { RgbaImage } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Rect } from '../math/matrix.ts';
import type { NameOf } from '../names.ts';
import type { Atlas, Region } from './atlas.ts';

/** An image cut into frames. */
export interface Sheet {
  /** The pixels. */
  readonly image: RgbaImage;
  /** How many equal frames it has, or each frame's rectangle, which may go on with the size to draw it at. */
  readonly frames: number | readonly Rect[];
  /** How many rows the equal frames lie in; 1 by default. */
  readonly rows?: number;
}

/** The name of an image that the renderer was given, or pixels, which join the atlas when first drawn. */
export type ImageSource = NameOf<'sprite'> | RgbaImage | Sheet;

function rectangles({ image, frames, rows = 1 }: Sheet): readonly Rect[] {
  const { width, height, data } = image ?? {};
  if (!(width > 0 && height > 0 && data?.length === width * height * 4)) {
    throw new Error(
      `An image needs a width, a height and 4 bytes a pixel; got ${width}×${height}, ${data?.length} bytes.`,
    );
  }
  const columns = (frames as number) / rows;
  const list =
    typeof frames !== 'number'
      ? frames
      : Array.from({ length: frames }, (_, i) => {
          const size = [Math.floor(width / columns), Math.floor(height / rows)];
          return [(i % columns) * size[0], Math.floor(i / columns) * size[1], ...size];
        });
  const outside = ([x, y, w, h]: Rect): boolean =>
    !(x >= 0 && y >= 0 && w > 0 && h > 0 && x + w <= width && y + h <= height);
  if (list.length === 0 || list.some(outside))
    throw new Error(`These frames don't fit a ${width}×${height} image.`);
  return list;
}

/** One way to cut one image. Each frame is packed by itself when it is first drawn. */
export class Frames {
  readonly regions: Region[] = [];
  readonly count: number;
  /** Whether a name stands for it. */
  named = false;
  readonly rects: readonly Rect[];
  readonly image: RgbaImage;
  private readonly library: ImageLibrary;

  constructor(sheet: Sheet, library: ImageLibrary) {
    this.rects = rectangles(sheet);
    this.count = this.rects.length;
    this.image = sheet.image;
    this.library = library;
  }

  region(frame: number): Region {
    return (
      this.regions[frame] ?? this.pack(((Math.floor(frame || 0) % this.count) + this.count) % this.count)
    );
  }

  private pack(index: number): Region {
    this.regions[index] ??= this.library.pack(this.image, this.rects[index], this.named);
    return this.regions[index];
  }
}

/** Finds images by name or identity, and keeps track of their regions in the atlas. */
export class ImageLibrary {
  readonly atlas: Atlas;
  readonly crisp: boolean;
  readonly named = new Map<string, RgbaImage | Sheet>();
  private readonly byName = new Map<string, Frames>();
  cuts = new WeakMap<RgbaImage, Map<unknown, Frames>>();
  /** For each image, the atlas's epoch when it was first packed. */
  private readonly firstPacked = new WeakMap<RgbaImage, number>();

  constructor(atlas: Atlas, crisp: boolean) {
    this.atlas = atlas;
    this.crisp = crisp;
  }

  /** Returns whether it replaced an image. */
  define(name: string, source: RgbaImage | Sheet): boolean {
    this.find(source);
    const replaced = this.named.has(name);
    this.named.set(name, source);
    return replaced;
  }

  /** Returns whether there was such an image. */
  remove(name: string): boolean {
    return this.named.delete(name);
  }

  find(source: ImageSource): Frames {
    if (typeof source === 'string') return this.byName.get(source) ?? this.findNamed(source);
    const sheet = source as Sheet;
    return sheet?.image ? this.cut(sheet.image, sheet.frames, sheet.rows) : this.cut(source as RgbaImage, 1);
  }

  cut(image: RgbaImage, frames: Sheet['frames'], rows = 1): Frames {
    const key = rows === 1 ? frames : `${frames}/${rows}`;
    let cut = this.cuts.get(image)?.get(key);
    if (!cut) {
      cut = new Frames({ image, frames, rows }, this);
      this.cuts.set(image, (this.cuts.get(image) ?? new Map()).set(key, cut));
    }
    return cut;
  }

  /** An image with a name is there to stay, and so is one that comes back after the atlas was emptied. */
  pack(image: RgbaImage, frame: Rect, named: boolean): Region {
    const { epoch } = this.atlas;
    const first = this.firstPacked.get(image) ?? epoch;
    this.firstPacked.set(image, first);
    return this.atlas.add(image, this.crisp, frame, named || first < epoch);
  }

  refresh(image: RgbaImage, area: Rect = [0, 0, image.width, image.height]): void {
    for (const { regions } of this.cuts.get(image)?.values() ?? []) {
      for (const region of regions) if (region) this.atlas.upload(region, image, area);
    }
  }

  forgetRegions(): void {
    this.byName.clear();
    this.cuts = new WeakMap();
  }

  private findNamed(name: string): Frames {
    const source = this.named.get(name);
    if (!source) throw new Error(unknownName('sprite', name, this.named.keys()));
    const frames = this.find(source);
    frames.named = true;
    this.byName.set(name, frames);
    return frames;
  }
}
