import type { RgbaImage } from '@tickwork/ecs-core';
import { zlibSync } from 'fflate';
import { packColor } from '../../color/color.ts';
import { palettes } from '../../color/palettes.ts';
import { checkWhole } from '../../image/image.ts';
import { concatBytes, field, textField } from '../bytes.ts';
import { blendModes } from '../document/blend.ts';
import { opacityByte, passesThrough } from '../document/composite.ts';
import {
  allLayers,
  type Cel,
  type ImageLayer,
  type Layer,
  type PixelDocument,
} from '../document/document.ts';
import { type IndexedPalette, indexedPalette, indicesOf, MAX_INDEXED_COLORS } from '../document/indexed.ts';
import {
  CEL_TYPE,
  CHUNK,
  FILE_FLAG,
  FILE_MAGIC,
  FRAME_MAGIC,
  HEADER_BYTES,
  LAYER_FLAG,
  LAYER_TYPE,
} from './format.ts';
import { sliceFields, tagFields } from './markers.ts';

/** A file, a frame and a chunk all start with their own length and a 16-bit mark. */
function block(mark: number, fields: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = fields.reduce((sum, each) => sum + each.length, 6);
  return concatBytes([field(4, length), field(2, mark), ...fields]);
}

/** Aseprite has a background only at the very bottom. */
const isBackground = (layer: Layer, { layers }: PixelDocument): boolean =>
  layer === layers[0] && layer.kind === 'image' && layer.background === true;

function layerFlags(layer: Layer, document: PixelDocument): number {
  let flags = 0;
  if (layer.visible) flags |= LAYER_FLAG.visible;
  if (!layer.locked) flags |= LAYER_FLAG.editable;
  if (isBackground(layer, document)) flags |= LAYER_FLAG.background | LAYER_FLAG.pinned;
  if (layer.kind === 'image' && layer.continuous) flags |= LAYER_FLAG.continuous;
  if (layer.kind === 'group' && layer.collapsed) flags |= LAYER_FLAG.collapsed;
  return flags;
}

/** An indexed document's palette and the indices of each image, or undefined if a pixel isn't in the palette. */
function indexImages(
  document: PixelDocument,
): (IndexedPalette & { images: Map<RgbaImage, Uint8Array> }) | undefined {
  if (!document.indexed) return undefined;
  const { words, transparentIndex } = indexedPalette(document);
  if (words.length > MAX_INDEXED_COLORS) return undefined;
  const images = new Map<RgbaImage, Uint8Array>();
  for (const layer of allLayers(document.layers)) {
    const clear = isBackground(layer, document) ? undefined : transparentIndex;
    for (const cel of layer.kind === 'image' ? layer.cels : []) {
      if (!cel || images.has(cel.image)) continue;
      const indices = indicesOf(cel.image, words, clear);
      if (!indices) return undefined;
      images.set(cel.image, indices);
    }
  }
  return { words, transparentIndex, images };
}

function layerChunks(layers: readonly Layer[], depth: number, document: PixelDocument): Uint8Array[] {
  return layers.flatMap((layer) => [
    block(CHUNK.layer, [
      field(2, layerFlags(layer, document)),
      field(2, LAYER_TYPE[layer.kind]),
      field(2, depth),
      field(4),
      field(2, blendModes.indexOf(layer.blendMode)),
      field(4, opacityByte(layer.opacity)),
      textField(layer.name),
    ]),
    ...(layer.kind === 'group' ? layerChunks(layer.layers, depth + 1, document) : []),
  ]);
}

function celChunk(
  { cels, name }: ImageLayer,
  index: number,
  frame: number,
  indices?: Map<RgbaImage, Uint8Array>,
): Uint8Array {
  const { x, y, opacity, zIndex, image } = cels[frame] as Cel;
  for (const place of [x, y])
    checkWhole(`In an Aseprite file, the position of layer "${name}"`, place, -32_768, 32_767);
  const first = cels.findIndex((cel) => cel?.image === image);
  const { buffer, byteOffset, length } = image.data;
  const pixels = indices?.get(image) ?? new Uint8Array(buffer, byteOffset, length);
  const contents =
    first < frame ? [field(2, first)] : [field(2, image.width), field(2, image.height), zlibSync(pixels)];
  return block(CHUNK.cel, [
    field(2, index),
    field(2, x),
    field(2, y),
    field(1, opacityByte(opacity)),
    field(2, first < frame ? CEL_TYPE.linked : CEL_TYPE.compressed),
    field(2, zIndex),
    field(5),
    ...contents,
  ]);
}

/** Writes an Aseprite file: indexed if the document is and its pixels allow it, and otherwise RGBA. */
export function writeAseprite(document: PixelDocument): Uint8Array<ArrayBuffer> {
  const { width, height, frames, tags, slices, grid } = document;
  checkWhole('In an Aseprite file, the number of frames', frames.length, 1, 0xffff);
  const layers = allLayers(document.layers);
  const indexed = indexImages(document);
  // Aseprite has no file without a palette.
  const palette =
    indexed?.words ?? (document.palette.length > 0 ? document.palette : palettes.tickwork).map(packColor);
  const entries = palette.flatMap((word) => [field(2), field(4, word)]);
  const opening = [
    block(CHUNK.colorProfile, [field(16, 1)]),
    block(CHUNK.palette, [field(4, palette.length), field(4), field(12, palette.length - 1), ...entries]),
    ...layerChunks(document.layers, 0, document),
    ...(tags.length > 0 ? [block(CHUNK.tags, tagFields(tags))] : []),
    ...slices.map((slice) => block(CHUNK.slice, sliceFields(slice))),
  ];
  const frameBlocks = frames.map(({ durationMs }, frame) => {
    const cels = layers.flatMap((layer, index) =>
      layer.kind === 'image' && layer.cels[frame] ? [celChunk(layer, index, frame, indexed?.images)] : [],
    );
    const chunks = frame === 0 ? [...opening, ...cels] : cels;
    const duration = Math.max(1, Math.min(0xffff, Math.round(durationMs)));
    return block(FRAME_MAGIC, [
      field(2, Math.min(chunks.length, 0xffff)),
      field(4, duration),
      field(4, chunks.length),
      ...chunks,
    ]);
  });
  const blendsGroups = layers.some((layer) => layer.kind === 'group' && !passesThrough(layer));
  const header = concatBytes([
    ...[frames.length, width, height, indexed ? 8 : 32].map((value) => field(2, value)),
    field(4, FILE_FLAG.layerOpacity | (blendsGroups ? FILE_FLAG.groupBlending : 0)),
    // The speed of old files, then reserved bytes.
    field(10, 100),
    field(4, indexed?.transparentIndex),
    field(2, palette.length),
    Uint8Array.of(1, 1),
    ...[grid?.x, grid?.y, grid?.width, grid?.height].map((value) => field(2, value)),
  ]);
  return block(FILE_MAGIC, [header, field(HEADER_BYTES - 6 - header.length), ...frameBlocks]);
}
