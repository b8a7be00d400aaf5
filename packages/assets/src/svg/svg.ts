// The browser draws an SVG, at the size that the game asks for. A rasteriser here would add megabytes to each game's
// installation, and have no fonts.
import type { XmlElement } from '@rgrove/parse-xml';
import { artData, idle } from '../art/clips.ts';
import { elementsOf, rootOf } from '../files/xml.ts';
import type { Converted } from '../format/converted.ts';

const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/** Undefined for a percentage, which is of nothing here. */
function lengthOf(text = ''): number | undefined {
  const [, number, unit = ''] = /^\s*([\d.e+-]*\d)\s*([a-z%]*)\s*$/i.exec(text) ?? [];
  const pixels = Number(number) * PIXELS_PER_UNIT[unit.toLowerCase()];
  return pixels > 0 ? pixels : undefined;
}

function sizeOf({ attributes }: XmlElement): [width: number, height: number] {
  const [width, height] = [lengthOf(attributes.width), lengthOf(attributes.height)];
  if (width && height) return [width, height];
  const [, , boxWidth, boxHeight] = (attributes.viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!(boxWidth > 0 && boxHeight > 0))
    throw new Error('it has no size. Give its <svg> a viewBox, or a width and a height');
  const scale = width ? width / boxWidth : (height ?? boxHeight) / boxHeight;
  return [boxWidth * scale, boxHeight * scale];
}

function checkLinks(element: XmlElement): void {
  const link = element.attributes.href ?? element.attributes['xlink:href'];
  if (/^(image|use)$/.test(element.name) && link && !/^\s*(#|data:)/.test(link))
    throw new Error(`it links to "${link}", which a browser won't fetch for an image. Embed that in it`);
  elementsOf(element).forEach(checkLinks);
}

export function convertSvg(text: string): Converted {
  const root = rootOf(text);
  checkLinks(root);
  const [width, height] = sizeOf(root);
  // Within this frame, it has a size and its namespaces whatever it left out, and stretches alike in every browser.
  const frame = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
    width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">`;
  const plain = text.replace(/<\?xml\s.*?\?>|<!--.*?-->/gs, '').trim();
  const framed = `${plain.replace(`<${root.name}`, (start) => frame + start)}</svg>`;
  return {
    png: '',
    svg: `data:image/svg+xml;base64,${Buffer.from(framed).toString('base64')}`,
    frames: [[0, 0, width, height]],
    data: artData([undefined], [idle(1)]),
    uncut: true,
  };
}
