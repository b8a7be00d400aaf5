// The hash and array forms of TexturePacker and Aseprite, PixiJS's multipacks, and Phaser's list of textures.
import { basename, dirname } from 'node:path';
import { findNodeAtLocation, getNodeValue, type JSONPath, parseTree } from 'jsonc-parser';
import { type Sequence, sequenceOf } from '../art/clips.ts';
import { within } from '../files/errors.ts';
import { findFile } from '../files/find.ts';
import { parseJson, type Raw } from '../files/json.ts';
import { readText } from '../files/read.ts';
import type { Reading } from '../images/sheet.ts';
import { type AtlasFrame, pageOf, readFramesOf } from './atlas.ts';

interface Pack {
  readonly frames: AtlasFrame[];
  readonly tags: Sequence[];
  readonly animations: Raw;
  readonly related: string[];
}

/** Frames by name, in the file's order. An object would put "10" before "01". */
function entriesOf(frames: Raw, text: string, place: JSONPath): [string, Raw][] {
  if (Array.isArray(frames)) return frames.map((it, index) => [String(it.filename ?? it.name ?? index), it]);
  if (Object.keys(frames).every((key) => /^(0|[1-9]\d*)$/.test(key))) return Object.entries(frames);
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const { children = [] } = (tree && findNodeAtLocation(tree, place)) ?? {};
  return children.map(({ children: [key, value] = [] }) => [key.value, getNodeValue(value)]);
}

function frameOf(name: string, raw: Raw, page: string, scale: unknown = 1): AtlasFrame {
  const { frame = {}, spriteSourceSize: trim, sourceSize, anchor, pivot = anchor } = raw;
  const rotated = raw.rotated === true || raw.rotated === 'true';
  return {
    name: String(raw.filename ?? name),
    page,
    area: [frame.x, frame.y, ...(rotated ? [frame.h, frame.w] : [frame.w, frame.h])].map(Number),
    rotated,
    offset: [trim?.x ?? 0, trim?.y ?? 0].map(Number),
    size: sourceSize ? [sourceSize.w, sourceSize.h].map(Number) : undefined,
    pivot: pivot ? [pivot.x, pivot.y].map(Number) : undefined,
    scale: Number.parseFloat(String(scale)) || 1,
    durationMs: raw.duration,
  };
}

function readPack(path: string): Pack {
  const text = readText(path);
  const json = Object(parseJson(text)) as Raw;
  const { meta = {}, textures, animations = {} } = json;
  const pages: Raw[] = textures ?? [{ ...meta, frames: json.frames }];
  const frames = pages.flatMap((texture, index) => {
    if (!(texture.frames instanceof Object)) throw new Error("it isn't a sprite sheet, which has frames");
    const page = pageOf(path, texture.image, pages.length === 1);
    const entries = entriesOf(texture.frames, text, textures ? ['textures', index, 'frames'] : ['frames']);
    return entries.map(([name, raw]) => frameOf(name, raw, page, texture.scale));
  });
  return {
    frames,
    tags: (meta.frameTags ?? []).map((tag: never) => sequenceOf(tag, frames.length)),
    animations,
    related: (meta.related_multi_packs ?? []).map((name: string) => findFile(name, [dirname(path)])),
  };
}

/** This pack first, and then every other that it leads to. */
function readPacks(path: string): Pack[] {
  const packs = new Map([[path, readPack(path)]]);
  for (const { related } of packs.values()) {
    for (const other of related)
      if (!packs.has(other))
        packs.set(
          other,
          within(basename(other), () => readPack(other)),
        );
  }
  return [...packs.values()];
}

export function readJsonAtlas(path: string): Reading {
  const packs = readPacks(path);
  const frames = packs.flatMap((pack) => pack.frames);
  const numbers = new Map(frames.map(({ name }, index): [string, number] => [name, index]).reverse());
  const tags = packs.flatMap((pack, index) => {
    const first = packs.slice(0, index).reduce((sum, it) => sum + it.frames.length, 0);
    return pack.tags.map((tag) => ({ ...tag, frames: tag.frames.map((frame) => first + frame) }));
  });
  const sequences = new Map(tags.map((tag) => [tag.name, tag]));
  // Where several pages list an animation, the longest list is the whole of it.
  const animations = packs.flatMap((pack) => Object.entries<string[]>(pack.animations));
  const longest = new Map<string, string[]>();
  for (const [name, list] of animations)
    if (list.length >= (longest.get(name)?.length ?? 1)) longest.set(name, list);
  for (const [name, list] of longest) {
    const order = list.map((frame) => {
      const number = numbers.get(String(frame));
      if (number === undefined)
        throw new Error(`the animation "${name}" names a frame that isn't there: "${frame}"`);
      return number;
    });
    // A tag that says the same also knows how often it plays.
    const twin = tags.find((tag) => tag.name === name && tag.frames.join() === order.join());
    sequences.set(name, twin ?? { name, frames: order });
  }
  return readFramesOf(frames, [...sequences.values()]);
}
