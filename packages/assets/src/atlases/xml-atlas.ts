// Starling's and Sparrow's form, which Kenney's packs have too, and TexturePacker's generic one.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Point } from '@tickwork/render';
import { elementsOf } from '../files/xml.ts';
import { type AtlasFrame, pageOf } from './atlas.ts';

type Fields = Record<string, string | undefined>;

const fieldsOf = ({ attributes }: XmlElement): Fields =>
  Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name.toLowerCase(), value.trim()]));

const pair = (first?: string, second?: string): Point | undefined =>
  first === undefined && second === undefined ? undefined : [Number(first ?? 0), Number(second ?? 0)];

export function xmlFrames(path: string, root: XmlElement): AtlasFrame[] {
  const { imagepath, scale = 1 } = fieldsOf(root);
  const page = pageOf(path, imagepath);
  // Adobe Animate gives a pivot, in pixels, to the first frame of each animation only.
  const pivots = new Map<string, Point>();
  return elementsOf(root)
    .filter(({ name }) => /^(subtexture|sprite)$/i.test(name))
    .map((element) => {
      const fields = fieldsOf(element);
      const name = fields.name ?? fields.n ?? '';
      const rotated = /^(true|y)$/i.test(fields.rotated ?? fields.r ?? '');
      const area = [fields.x, fields.y, fields.width ?? fields.w, fields.height ?? fields.h].map(Number);
      const given = pair(fields.framewidth ?? fields.ow, fields.frameheight ?? fields.oh);
      const size = given?.every(Boolean) ? given : rotated ? [area[3], area[2]] : area.slice(2);
      const stem = name.replace(/\d{1,9}$/, '');
      const pivot = pair(fields.pivotx, fields.pivoty) ?? pivots.get(stem);
      if (pivot) pivots.set(stem, pivot);
      return {
        name,
        page,
        area,
        rotated,
        offset: pair(fields.framex, fields.framey)?.map((shift) => -shift) ?? pair(fields.ox, fields.oy),
        size,
        pivot: pivot?.map((pixels, axis) => pixels / (size[axis] || 1)) ?? pair(fields.px, fields.py),
        scale: Number(scale),
      };
    });
}
