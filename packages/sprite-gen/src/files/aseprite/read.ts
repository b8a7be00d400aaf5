import { formatColor } from '../../color/color.ts';
import { ByteReader } from '../bytes.ts';
import { blendModes } from '../document/blend.ts';
import {
  type Cel,
  createDocument,
  createLayer,
  type Layer,
  type OpenedDocument,
  type PixelDocument,
} from '../document/document.ts';
import { CEL_TYPE, CHUNK, FILE_FLAG, FRAME_MAGIC, HEADER_BYTES, LAYER_FLAG, LAYER_TYPE } from './format.ts';
import { MARK_COLORS_LOSS, readSlice, readTags } from './markers.ts';
import { PixelReader } from './pixels.ts';

const MAX_NESTING = 64;
const MAX_CELS = 2 ** 22;

interface Reading {
  readonly document: PixelDocument;
  readonly losses: Set<string>;
  readonly flags: number;
  readonly pixels: PixelReader;
  /** In the file's order, by which cels refer to them. */
  readonly layers: { layer: Layer; isBackground: boolean; tileset: number }[];
  /** For each depth, the list that a layer at that depth joins. */
  readonly lists: Layer[][];
}

interface Chunk {
  readonly type: number;
  readonly body: ByteReader;
}

function readLayer({ document, layers, lists, losses, flags: fileFlags }: Reading, chunk: ByteReader): void {
  const [flags, type, depth] = [chunk.u16(), chunk.u16(), chunk.u16(), chunk.u32()];
  const [mode, opacity] = [chunk.u16(), chunk.u8(), chunk.take(3)] as [number, number, unknown];
  const name = chunk.text();
  const isGroup = type === LAYER_TYPE.group;
  const blends = !isGroup || fileFlags & FILE_FLAG.groupBlending;
  const blendMode = blends ? blendModes[mode] : 'normal';
  if (type > LAYER_TYPE.tilemap || !blendMode)
    throw new Error(`Layer "${name}" has an unknown type or blend mode.`);
  if (depth >= lists.length) throw new Error(`Layer "${name}" is in a group that the file doesn't have.`);
  if (depth > MAX_NESTING)
    throw new Error(`Layer "${name}" is over the limit of ${MAX_NESTING} groups deep.`);
  if ((layers.length + 1) * document.frames.length > MAX_CELS) {
    throw new Error(`The file's layers times its frames are over the limit of ${MAX_CELS}.`);
  }
  const look = {
    name,
    visible: (flags & (LAYER_FLAG.visible | LAYER_FLAG.reference)) === LAYER_FLAG.visible,
    opacity: blends && fileFlags & FILE_FLAG.layerOpacity ? opacity / 255 : 1,
    blendMode,
    ...(!(flags & LAYER_FLAG.editable) && { locked: true }),
  };
  const isBackground = (flags & LAYER_FLAG.background) > 0;
  const layer: Layer = isGroup
    ? { kind: 'group', ...look, layers: [], ...((flags & LAYER_FLAG.collapsed) > 0 && { collapsed: true }) }
    : {
        ...createLayer(
          name,
          document.frames.map(() => undefined),
        ),
        ...look,
        ...((flags & LAYER_FLAG.continuous) > 0 && { continuous: true }),
        ...(isBackground && { background: true }),
      };
  lists[depth].push(layer);
  lists.length = depth + 1;
  if (layer.kind === 'group') lists.push(layer.layers);
  layers.push({ layer, isBackground, tileset: type === LAYER_TYPE.tilemap ? chunk.u32() : -1 });

  if (type === LAYER_TYPE.tilemap) losses.add('Tilemap layers become ordinary layers.');
  if (flags & LAYER_FLAG.reference) losses.add('Reference layers become hidden layers.');
  if (flags & LAYER_FLAG.pinned && !isBackground) losses.add('Layers that were fixed in place can be moved.');
  if (depth > 0 && blendMode !== 'normal' && fileFlags & FILE_FLAG.groupBlending) {
    losses.add('Layers in an opaque, normal group also blend with what is below the group.');
  }
}

function readCel({ layers, pixels }: Reading, chunk: ByteReader, frame: number): void {
  const entry = layers[chunk.u16()];
  if (entry?.layer.kind !== 'image')
    throw new Error(`Frame ${frame} has a cel for a layer that the file doesn't have.`);
  const { cels, name } = entry.layer;
  const what = `Layer "${name}" in frame ${frame}`;
  const [x, y, opacity, type, zIndex] = [chunk.i16(), chunk.i16(), chunk.u8(), chunk.u16(), chunk.i16()];
  chunk.take(5);
  let image: Cel['image'] | undefined;
  if (type === CEL_TYPE.linked) image = cels[chunk.u16()]?.image;
  else if (type === CEL_TYPE.tilemap) image = pixels.readTilemap(chunk, entry.tileset, what);
  else if (type < CEL_TYPE.tilemap)
    image = pixels.readImage(chunk, type === CEL_TYPE.compressed, entry.isBackground, what);
  else throw new Error(`${what} has an unknown type of cel, ${type}.`);
  cels[frame] = image && {
    x,
    y,
    image,
    ...(opacity < 255 && { opacity: opacity / 255 }),
    ...(zIndex !== 0 && { zIndex }),
  };
}

function readChunk(reading: Reading, { type, body }: Chunk, frame: number): void {
  const { document, losses } = reading;
  switch (type) {
    case CHUNK.layer:
      readLayer(reading, body);
      break;
    case CHUNK.cel:
      readCel(reading, body, frame);
      break;
    case CHUNK.tileset:
      reading.pixels.readTileset(body);
      break;
    case CHUNK.tags:
      document.tags = readTags(body, document.frames.length, losses);
      break;
    case CHUNK.slice:
      document.slices.push(readSlice(body));
      break;
    case CHUNK.userData: {
      const flags = body.u32();
      if (flags & 0b101) losses.add('User data is dropped.');
      // Every tag is black until it is given a colour.
      else if (flags & 0b10 && body.u32() & 0xffffff) losses.add(MARK_COLORS_LOSS);
      break;
    }
    case CHUNK.colorProfile:
      // After its type come flags, of which the first is for a gamma of its own.
      if (body.u16() > 1 || body.u16() & 1) losses.add('The colour profile is dropped.');
      break;
    case CHUNK.celExtra:
      if (body.u32() & 1) losses.add('Cels that lay between pixels move to whole ones.');
      break;
    case CHUNK.externalFiles:
      if (body.u32() > 0) losses.add('Links to other files and to extensions are dropped.');
      break;
    case CHUNK.palette:
    case CHUNK.oldPalette:
    case CHUNK.sixBitPalette:
      break;
    default:
      losses.add(`A chunk of the unknown type 0x${type.toString(16)} is dropped.`);
  }
}

/** Cuts a frame into chunks. All frames are cut before any pixel is unpacked, so a truncated file costs nothing. */
function splitFrame(file: ByteReader, frame: number): { durationMs: number; chunks: Chunk[] } {
  const data = new ByteReader(file.take(file.u32() - 4), `Frame ${frame}`);
  if (data.u16() !== FRAME_MAGIC) throw new Error(`Frame ${frame} is damaged.`);
  const [oldCount, durationMs, , count] = [data.u16(), data.u16(), data.u16(), data.u32()];
  const chunks: Chunk[] = [];
  for (let i = 0; i < (count || oldCount); i++) {
    const body = new ByteReader(data.take(data.u32() - 4), `Chunk ${i} of frame ${frame}`);
    chunks.push({ type: body.u16(), body });
  }
  return { durationMs, chunks };
}

function readPalettes({ pixels, document, losses }: Reading, chunks: Chunk[], frame: number): void {
  const current = chunks.filter(({ type }) => type === CHUNK.palette);
  const old = chunks.filter(({ type }) => type === CHUNK.oldPalette || type === CHUNK.sixBitPalette);
  for (const { body } of current) pixels.readPalette(body);
  if (current.length === 0) for (const { body, type } of old) pixels.readOldPalette(body, type);
  if (frame === 0) document.palette = Array.from(pixels.palette, (word) => formatColor(word ?? 0));
  else if (current.length + old.length > 0) {
    losses.add("Only the first frame's palette is kept.");
    if (document.indexed) losses.add('Indexed colour becomes RGBA.');
    delete document.indexed;
  }
  if (pixels.hasColorNames) losses.add("The names of the palette's colours are dropped.");
}

/** Reads an Aseprite file, whose magic number the caller has seen. */
export function readAseprite(bytes: Uint8Array): OpenedDocument {
  const file = new ByteReader(bytes, 'The Aseprite file');
  const header = new ByteReader(file.take(HEADER_BYTES), 'The header');
  const [size, , frameCount, width, height, depth] = [
    header.u32(),
    header.u16(),
    header.u16(),
    header.u16(),
    header.u16(),
    header.u16(),
  ];
  const [flags, defaultDurationMs] = [header.u32(), header.u16(), header.u32(), header.u32()];
  const transparentIndex = header.take(6)[0];
  const [pixelWidth, pixelHeight] = header.take(2);
  const grid = { x: header.i16(), y: header.i16(), width: header.u16(), height: header.u16() };
  if (size > bytes.length)
    throw new Error(`The Aseprite file is cut short: it has ${bytes.length} of its ${size} bytes.`);
  if (frameCount === 0) throw new Error('The Aseprite file has no frames.');

  const document: PixelDocument = { ...createDocument(width, height), layers: [] };
  const frames = Array.from({ length: frameCount }, (_, frame) => splitFrame(file, frame));
  document.frames = frames.map(({ durationMs }) => ({ durationMs: durationMs || defaultDurationMs || 100 }));
  const losses = new Set<string>();
  if (grid.width * grid.height > 0) document.grid = grid;
  if (depth === 8) document.indexed = { transparentIndex };
  if (depth === 16) losses.add('Grey colour becomes RGBA.');
  if (flags & FILE_FLAG.layerIds) losses.add("The layers' UUIDs are dropped.");
  if (pixelWidth * pixelHeight > 0 && pixelWidth !== pixelHeight) losses.add('Pixels become square.');
  const pixels = new PixelReader(depth, transparentIndex);
  const reading: Reading = { document, losses, flags, pixels, layers: [], lists: [document.layers] };
  frames.forEach(({ chunks }, frame) => {
    readPalettes(reading, chunks, frame);
    for (const chunk of chunks) readChunk(reading, chunk, frame);
  });
  if (document.indexed && pixels.usesRepeatedColor())
    losses.add('Pixels of a colour that the palette has twice all take its first index.');
  return { document, losses: [...losses] };
}
