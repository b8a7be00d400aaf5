import type { RgbaImage } from '@tickwork/ecs-core';
import type { Color } from '../../color/color.ts';
import { type Area, checkSize, checkWhole, type Point } from '../../image/image.ts';
import { clip, crop, scaleImage, visibleBounds } from '../../image/transform.ts';
import type { BlendMode } from './blend.ts';

/** What one layer shows in one frame. Cels that hold the same image object are linked. */
export interface Cel {
  /** Where the image's top left lies on the canvas. The image may be of any size, and reach past the canvas. */
  x: number;
  y: number;
  /** Its pixels. */
  image: RgbaImage;
  /** From 0 to 1, the default. */
  opacity?: number;
  /** Draws the cel this many layers higher or lower. 0 by default. */
  zIndex?: number;
}

interface LayerBase {
  name: string;
  /** Whether it shows. */
  visible: boolean;
  /** From 0 to 1. */
  opacity: number;
  /** How its colours meet those below. */
  blendMode: BlendMode;
  /** An editor leaves its pixels alone. */
  locked?: boolean;
}

/** A layer of pixels, with a cel for each frame in which it isn't empty. */
export interface ImageLayer extends LayerBase {
  readonly kind: 'image';
  /** By frame. */
  cels: (Cel | undefined)[];
  /** An editor links a new frame's cel to the one before, in place of copying it. */
  continuous?: boolean;
  /** It is the lowest layer, and has no transparent pixels. */
  background?: boolean;
}

/** A folder of layers. While it is opaque and `normal`, they blend with what is below it, as if ungrouped. */
export interface GroupLayer extends LayerBase {
  readonly kind: 'group';
  /** From the bottom up. */
  layers: Layer[];
  /** An editor doesn't list its layers. */
  collapsed?: boolean;
}

/** A layer of either kind. */
export type Layer = ImageLayer | GroupLayer;

/** A named animation: the frames `from` to `to`, both included. */
export interface Tag {
  name: string;
  /** Its first frame, counted from 0. */
  from: number;
  /** Its last frame. */
  to: number;
  /** The order in which they play. */
  direction: 'forward' | 'reverse' | 'pingpong' | 'pingpong_reverse';
  /** How many times it plays; 0 is for ever. */
  repeat: number;
}

/** A named area. Each key holds from its frame on. `center` (of a nine-patch) and `pivot` lie within `bounds`. */
export interface Slice {
  name: string;
  /** Its place, from each of these frames on. */
  keys: {
    frame: number;
    bounds: Area;
    /** The middle of a nine-patch. */
    center?: Area;
    /** The point that lies at a sprite's position, or absent. */
    pivot?: Point;
  }[];
}

/** A layered, multi-frame image. It is plain data, which `structuredClone` copies with its links intact. */
export interface PixelDocument {
  width: number;
  height: number;
  /** How long each frame shows. */
  frames: { durationMs: number }[];
  /** From the bottom up. */
  layers: Layer[];
  /** Its named animations. */
  tags: Tag[];
  /** Its named areas. */
  slices: Slice[];
  /** The colours that an editor offers. */
  palette: Color[];
  /** One cell of the grid that an editor shows. */
  grid?: Area;
  /**
   * Present if the picture keeps to its palette. Its images are RGBA all the same. The entry at `transparentIndex`
   * stands for a transparent pixel, except in the background.
   */
  indexed?: {
    /** The entry of the palette that stands for a transparent pixel, or absent. */
    transparentIndex?: number;
  };
}

/** A document that was read from a file. */
export interface OpenedDocument {
  /** What was read. */
  readonly document: PixelDocument;
  /** A sentence for each kind of thing in the file that the document can't keep. */
  readonly losses: string[];
}

/** A visible, opaque layer. */
export function createLayer(name: string, cels: (Cel | undefined)[] = []): ImageLayer {
  return { kind: 'image', name, visible: true, opacity: 1, blendMode: 'normal', cels };
}

/** A document with one frame and one empty layer. */
export function createDocument(width: number, height: number): PixelDocument {
  checkSize(width, height);
  return {
    width,
    height,
    frames: [{ durationMs: 100 }],
    layers: [createLayer('Layer 1')],
    tags: [],
    slices: [],
    palette: [],
  };
}

/** A document with one layer that holds a copy of the image, cut into `frames` if it is a horizontal strip. */
export function documentFromImage(image: RgbaImage, frames = 1): PixelDocument {
  const { height } = image;
  const width = image.width / frames;
  if (!Number.isInteger(frames) || !Number.isInteger(width)) {
    throw new Error(`A strip that is ${image.width} pixels wide can't be cut into ${frames} equal frames.`);
  }
  const document = createDocument(width, height);
  const cels = Array.from({ length: frames }, (_, i) => ({
    x: 0,
    y: 0,
    image: crop(image, { x: i * width, y: 0, width, height }),
  }));
  return {
    ...document,
    frames: cels.map(() => ({ durationMs: 100 })),
    layers: [createLayer('Layer 1', cels)],
  };
}

/** Every layer at any depth, from the bottom up, with each group before what it holds. */
export function allLayers(layers: readonly Layer[]): Layer[] {
  return layers.flatMap((layer) => (layer.kind === 'group' ? [layer, ...allLayers(layer.layers)] : [layer]));
}

/** Throws unless the document has this frame. */
export function checkFrame({ frames }: PixelDocument, frame: number): void {
  checkWhole('The frame', frame, 0, frames.length - 1);
}

/** The layers with each one's list of cels changed. */
export function mapCels(
  layers: readonly Layer[],
  change: (cels: ImageLayer['cels']) => ImageLayer['cels'],
): Layer[] {
  return layers.map((layer) =>
    layer.kind === 'group'
      ? { ...layer, layers: mapCels(layer.layers, change) }
      : { ...layer, cels: change(layer.cels) },
  );
}

/** The slices with each key changed. */
export function mapKeys(
  slices: readonly Slice[],
  change: (key: Slice['keys'][number]) => Slice['keys'][number],
): Slice[] {
  return slices.map((slice) => ({ ...slice, keys: slice.keys.map(change) }));
}

/** A document whose canvas is this rectangle of the old one. It shares the cels' images, and no pixel is lost. */
export function resizeCanvas(document: PixelDocument, { x, y, width, height }: Area): PixelDocument {
  checkSize(width, height);
  const move = <Placed extends { x: number; y: number }>(placed: Placed): Placed => ({
    ...placed,
    x: placed.x - x,
    y: placed.y - y,
  });
  return {
    ...document,
    width,
    height,
    layers: mapCels(document.layers, (cels) => cels.map((cel) => cel && move(cel))),
    slices: mapKeys(document.slices, (key) => ({ ...key, bounds: move(key.bounds) })),
    ...(document.grid && { grid: move(document.grid) }),
  };
}

/** A document without the pixels that lie outside its canvas. */
export function clipCels(document: PixelDocument): PixelDocument {
  const clipCel = (cel: Cel): Cel | undefined => {
    const { image } = cel;
    const { x, y, width, height } = clip({ ...cel, width: image.width, height: image.height }, document);
    if (width === image.width && height === image.height) return cel;
    if (width * height === 0) return undefined;
    return { ...cel, x, y, image: crop(image, { x: x - cel.x, y: y - cel.y, width, height }) };
  };
  return { ...document, layers: mapCels(document.layers, (cels) => cels.map((cel) => cel && clipCel(cel))) };
}

/** A document whose cels have no transparent margins. Linked cels stay linked. */
export function trimCels(document: PixelDocument): PixelDocument {
  const trimmed = new Map<RgbaImage, Cel>();
  const trimCel = (cel: Cel): Cel => {
    let part = trimmed.get(cel.image);
    if (!part) {
      const area = visibleBounds(cel.image) ?? { x: 0, y: 0, width: 1, height: 1 };
      part = { x: area.x, y: area.y, image: crop(cel.image, area) };
      trimmed.set(cel.image, part);
    }
    return { ...cel, x: cel.x + part.x, y: cel.y + part.y, image: part.image };
  };
  return { ...document, layers: mapCels(document.layers, (cels) => cels.map((cel) => cel && trimCel(cel))) };
}

/** A document in which everything is `factor` times as large. Linked cels stay linked. */
export function scaleDocument(document: PixelDocument, factor: number): PixelDocument {
  checkWhole('scale', factor, 1, 4096);
  if (factor === 1) return document;
  const grow = ({ x, y, width, height }: Area): Area => ({
    x: x * factor,
    y: y * factor,
    width: width * factor,
    height: height * factor,
  });
  const { width, height } = grow({ ...document, x: 0, y: 0 });
  checkSize(width, height);
  const scaled = new Map<RgbaImage, RgbaImage>();
  const scaleCel = (cel: Cel): Cel => {
    const image = scaled.get(cel.image) ?? scaleImage(cel.image, factor);
    scaled.set(cel.image, image);
    return { ...cel, x: cel.x * factor, y: cel.y * factor, image };
  };
  return {
    ...document,
    width,
    height,
    layers: mapCels(document.layers, (cels) => cels.map((cel) => cel && scaleCel(cel))),
    slices: mapKeys(document.slices, ({ frame, bounds, center, pivot }) => ({
      frame,
      bounds: grow(bounds),
      ...(center && { center: grow(center) }),
      ...(pivot && { pivot: [pivot[0] * factor, pivot[1] * factor] }),
    })),
    ...(document.grid && { grid: grow(document.grid) }),
  };
}

/** A document of one of the frames alone. */
export function onlyFrame(document: PixelDocument, frame: number): PixelDocument {
  checkFrame(document, frame);
  return {
    ...document,
    frames: [document.frames[frame]],
    layers: mapCels(document.layers, (cels) => [cels[frame]]),
    tags: [],
    slices: document.slices.flatMap(({ name, keys }) => {
      const key = keys.findLast((each) => each.frame <= frame);
      return key ? [{ name, keys: [{ ...key, frame: 0 }] }] : [];
    }),
  };
}
