import { generateSprite, parseTemplate } from '@tickwork/sprite-gen';
import { cutOut } from '../images/pixels.ts';
import type { Reading } from '../images/sheet.ts';
import { artData, idle } from './clips.ts';

export function readTemplate(text: string): Reading {
  const template = parseTemplate(text);
  const strip = generateSprite(template);
  const count = template.settings.frames ?? 1;
  const width = strip.width / count;
  const images = Array.from({ length: count }, (_, i) => cutOut(strip, [i * width, 0, width, strip.height]));
  return {
    images,
    data: artData(
      images.map(() => undefined),
      [idle(count)],
    ),
  };
}
