// Cocos2d's property lists, in its formats 1 to 3. Their y runs upwards.
import type { XmlElement } from '@rgrove/parse-xml';
import { elementsOf } from '../files/xml.ts';
import { type AtlasFrame, pageOf } from './atlas.ts';

function entriesOf(dictionary: XmlElement | undefined): Map<string, XmlElement> {
  const children = dictionary ? elementsOf(dictionary) : [];
  const entries = new Map<string, XmlElement>();
  for (let i = 0; i + 1 < children.length; i += 2) entries.set(children[i].text.trim(), children[i + 1]);
  return entries;
}

/** The numbers of a text such as `{{0,0},{16,16}}`. */
const numbersOf = (element?: XmlElement): number[] | undefined =>
  element?.text.match(/-?[\d.]+/g)?.map(Number);

export function plistFrames(path: string, root: XmlElement): AtlasFrame[] {
  const top = entriesOf(elementsOf(root)[0]);
  const metadata = entriesOf(top.get('metadata'));
  const page = pageOf(
    path,
    (metadata.get('realTextureFileName') ?? metadata.get('textureFileName'))?.text.trim(),
  );
  return [...entriesOf(top.get('frames'))].map(([name, dictionary]) => {
    const fields = entriesOf(dictionary);
    const either = (older: string, newer: string): XmlElement | undefined =>
      fields.get(older) ?? fields.get(newer);
    const rect = numbersOf(either('frame', 'textureRect'));
    if (!rect) throw new Error(`the frame "${name}" has no rectangle. Export the atlas in format 2 or 3`);
    const [x, y, width, height] = rect;
    const rotated = either('rotated', 'textureRotated')?.name === 'true';
    const size = numbersOf(either('sourceSize', 'spriteSourceSize')) ?? [width, height];
    const [right, up] = numbersOf(either('offset', 'spriteOffset')) ?? [0, 0];
    const anchor = numbersOf(fields.get('anchor'));
    return {
      name,
      page,
      area: rotated ? [x, y, height, width] : rect,
      rotated,
      offset: [(size[0] - width) / 2 + right, (size[1] - height) / 2 - up],
      size,
      pivot: anchor && [anchor[0], 1 - anchor[1]],
    };
  });
}
