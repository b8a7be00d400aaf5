import { unknownName } from '@tickwork/ecs-core/text';
import { strToU8, zipSync } from 'fflate';
import type { Color } from '../color/color.ts';
import type { Area } from '../image/image.ts';
import { Bounds, visibleBounds } from '../image/transform.ts';
import { writeAseprite } from './aseprite/write.ts';
import { renderFrame } from './document/composite.ts';
import {
  allLayers,
  clipCels,
  onlyFrame,
  type PixelDocument,
  resizeCanvas,
  scaleDocument,
  trimCels,
} from './document/document.ts';
import { writeGif } from './formats/gif.ts';
import { writeIndexedPng } from './formats/indexed-png.ts';
import { writeJpeg } from './formats/jpeg.ts';
import { writePng } from './formats/png.ts';
import { writePsd } from './formats/psd.ts';
import { packSheet } from './formats/sheet.ts';

/** What can be written, with each format's name for a menu, its extension, and whether it holds every frame. */
export const exportFormats = {
  png: { label: 'PNG', extension: 'png', animated: false },
  jpeg: { label: 'JPEG', extension: 'jpg', animated: false },
  'twitter-png': { label: 'Twitter PNG', extension: 'png', animated: false },
  aseprite: { label: 'Aseprite', extension: 'aseprite', animated: true },
  psd: { label: 'Photoshop', extension: 'psd', animated: false },
  gif: { label: 'Animated GIF', extension: 'gif', animated: true },
  sheet: { label: 'Sheet with JSON', extension: 'json', animated: true },
} as const;

/** A key of `exportFormats`. */
export type ExportFormat = keyof typeof exportFormats;

/** How to export. */
export interface ExportOptions {
  /** The files' name without an extension; `sprite` by default. */
  readonly name?: string;
  /** One frame alone, from 0. By default an animated format takes them all, and a still one the first. */
  readonly frame?: number;
  /** A whole number. By default it is 1, but a Twitter PNG is made as large as fits in 900 pixels. */
  readonly scale?: number;
  /** Cuts off the transparent margin. */
  readonly trim?: boolean;
  /** Writes each layer of pixels, hidden ones too, to a file of its own, `NAME-LAYER`. */
  readonly layers?: boolean;
  /** For JPEG: from 1 to 100; 92 by default. */
  readonly quality?: number;
  /** For JPEG: what shows through transparent pixels; white by default. */
  readonly background?: Color;
}

/** A file to save. Its name has no folder in it. */
export interface ExportedFile {
  readonly name: string;
  /** Its contents. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const TWITTER_SIDE = 900;
const MAX_ANIMATION_PIXELS = 2 ** 28;
const MAX_LAYER_NAME = 40;

/** Text that can stand in a file's name on every system. */
const safeName = (text: string): string => text.replace(/[\p{Cc}\p{Cs}/\\:*?"<>|]/gu, '_');

function contentBounds(document: PixelDocument): Area {
  const bounds = new Bounds();
  for (const frame of document.frames.keys()) {
    const rect = visibleBounds(renderFrame(document, frame));
    if (rect)
      for (const y of [rect.y, rect.y + rect.height - 1]) bounds.add(rect.x, rect.x + rect.width - 1, y);
  }
  return bounds.rect ?? { x: 0, y: 0, width: 1, height: 1 };
}

function checkAnimation({ width, height, frames }: PixelDocument, scale: number): void {
  if (frames.length === 1 || frames.length * width * height * scale ** 2 <= MAX_ANIMATION_PIXELS) return;
  throw new Error(
    `The frames come to over ${MAX_ANIMATION_PIXELS} pixels. Export one frame, or at a smaller scale.`,
  );
}

function exportOne(
  source: PixelDocument,
  format: ExportFormat,
  name: string,
  options: ExportOptions,
): ExportedFile[] {
  const { trim = false, quality = 92, background = 'white' } = options;
  if (trim) checkAnimation(source, 1);
  // A sheet trims each frame by itself.
  const trimmed = trim && format !== 'sheet' ? resizeCanvas(source, contentBounds(source)) : source;
  const fitting = Math.max(1, Math.floor(TWITTER_SIDE / Math.max(trimmed.width, trimmed.height)));
  const scale = options.scale ?? (format === 'twitter-png' ? fitting : 1);
  if (format !== 'aseprite' || scale > 1) checkAnimation(trimmed, scale);
  // What the file won't hold must not be scaled: a wide margin could pass the limit of an image's size.
  let kept = trimmed;
  if (format !== 'aseprite' && format !== 'psd') kept = scale > 1 ? clipCels(trimmed) : trimmed;
  else if (trim) kept = trimCels(trimmed);
  const document = scaleDocument(kept, scale);
  const file = (bytes: Uint8Array<ArrayBuffer>): ExportedFile[] => [
    { name: `${name}.${exportFormats[format].extension}`, bytes },
  ];
  switch (format) {
    case 'png': {
      const image = renderFrame(document);
      return file(writeIndexedPng(image, document) ?? writePng(image));
    }
    case 'jpeg':
      return file(writeJpeg(renderFrame(document), quality, background));
    case 'twitter-png': {
      // An image that is wholly opaque would be turned into a JPEG.
      const image = renderFrame(document);
      const alpha = image.data.findIndex((byte, i) => i % 4 === 3 && byte === 255);
      if (alpha >= 0) image.data[alpha] = 254;
      return file(writePng(image));
    }
    case 'aseprite':
      return file(writeAseprite(document));
    case 'psd':
      return file(writePsd(document));
    case 'gif':
      return file(writeGif(document));
    case 'sheet': {
      const { image, json } = packSheet(document, name, trim);
      return [...file(new Uint8Array(strToU8(json))), { name: `${name}.png`, bytes: writePng(image) }];
    }
  }
}

/** A document as files: one, or two for a sheet, or as many for each layer. */
export function exportDocument(
  document: PixelDocument,
  format: ExportFormat,
  options: ExportOptions = {},
): ExportedFile[] {
  if (!Object.hasOwn(exportFormats, format))
    throw new Error(unknownName('format', format, Object.keys(exportFormats)));
  const name = safeName(options.name || 'sprite');
  const frame = options.frame ?? (exportFormats[format].animated ? undefined : 0);
  const source = frame === undefined ? document : onlyFrame(document, frame);
  if (!options.layers) return exportOne(source, format, name, options);
  // Some file systems don't tell capitals from small letters.
  const taken = new Set<string>();
  return allLayers(source.layers).flatMap((layer) => {
    if (layer.kind === 'group') return [];
    const wanted = `${name}-${safeName(layer.name.slice(0, MAX_LAYER_NAME).trim()) || 'layer'}`;
    let unique = wanted;
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${wanted}-${copy}`;
    taken.add(unique.toLowerCase());
    return exportOne({ ...source, layers: [{ ...layer, visible: true }] }, format, unique, options);
  });
}

/** Files as the bytes of one zip archive. */
export function zipFiles(files: readonly ExportedFile[]): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))));
}
