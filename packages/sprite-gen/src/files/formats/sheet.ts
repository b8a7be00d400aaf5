import { type Area, type Bitmap, createImage } from '../../image/image.ts';
import { blit, crop, visibleBounds } from '../../image/transform.ts';
import { renderFrame } from '../document/composite.ts';
import type { PixelDocument, Tag } from '../document/document.ts';
import { frameAtStep } from '../document/tags.ts';

/** A row of frames wraps at the largest texture that every GPU takes. */
const MAX_ROW_WIDTH = 4096;

const shortRect = ({ x, y, width, height }: Area): object => ({ x, y, w: width, h: height });

/** The frames of one round of a tag, in the order that they play. */
function playOrder(tag: Tag): number[] {
  const last = tag.to - tag.from;
  const length = tag.direction.startsWith('pingpong') ? Math.max(2 * last, 1) : last + 1;
  return Array.from({ length }, (_, step) => frameAtStep({ ...tag, repeat: 0 }, step) as number);
}

/** The tags by name. Aseprite lets several share one, so the later ones get a number. */
function byName(tags: readonly Tag[]): [string, Tag][] {
  const given = new Set(tags.map(({ name }) => name));
  const named = new Map<string, Tag>();
  for (const tag of tags) {
    let { name } = tag;
    for (let copy = 2; named.has(name) || (name !== tag.name && given.has(name)); copy++)
      name = `${tag.name}-${copy}`;
    named.set(name, tag);
  }
  return [...named];
}

/** A document's frames on one image, and the JSON, in the hash format, that says where each is. */
export function packSheet(
  document: PixelDocument,
  name: string,
  trim: boolean,
): { image: Bitmap; json: string } {
  const { width, height, frames, tags, slices } = document;
  const cursor = { left: 0, right: 0, top: 0, bottom: 0 };
  const placed = frames.map((_, frame) => {
    const whole = renderFrame(document, frame);
    const source = trim
      ? (visibleBounds(whole) ?? { x: 0, y: 0, width: 1, height: 1 })
      : { x: 0, y: 0, width, height };
    if (cursor.left + source.width > MAX_ROW_WIDTH) Object.assign(cursor, { left: 0, top: cursor.bottom });
    const place = { ...source, x: cursor.left, y: cursor.top };
    cursor.left += source.width;
    cursor.right = Math.max(cursor.right, cursor.left);
    cursor.bottom = Math.max(cursor.bottom, cursor.top + source.height);
    return { source, place, pixels: trim ? crop(whole, source) : whole };
  });
  const image = createImage(cursor.right, cursor.bottom);
  for (const { place, pixels } of placed) blit(image, pixels, [place.x, place.y]);

  const frameName = (frame: number): string => `${name}-${frame}`;
  const entries = placed.map(({ source, place }, frame) => [
    frameName(frame),
    {
      frame: shortRect(place),
      rotated: false,
      trimmed: source.width < width || source.height < height,
      spriteSourceSize: shortRect(source),
      sourceSize: { w: width, h: height },
      duration: frames[frame].durationMs,
    },
  ]);
  const atlas = {
    frames: Object.fromEntries(entries),
    animations: Object.fromEntries(
      byName(tags).map(([label, tag]) => [label, playOrder(tag).map(frameName)]),
    ),
    meta: {
      app: 'Tickwork',
      version: '1',
      image: `${name}.png`,
      format: 'RGBA8888',
      size: { w: image.width, h: image.height },
      scale: '1',
      frameTags: tags,
      slices: slices.map((slice) => ({
        name: slice.name,
        keys: slice.keys.map(({ frame, bounds, center, pivot }) => ({
          frame,
          bounds: shortRect(bounds),
          center: center && shortRect(center),
          pivot: pivot && { x: pivot[0], y: pivot[1] },
        })),
      })),
    },
  };
  return { image, json: `${JSON.stringify(atlas, undefined, 2)}\n` };
}
