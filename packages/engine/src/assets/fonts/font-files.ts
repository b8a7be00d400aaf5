import { decodeText } from '@tickwork/ecs-core/text';
import type { Font } from '@tickwork/render/text';
import { parseBMFont } from './bmfont.ts';
import { type FontAsset, type FontFiles, fontAsset, withPixels } from './font-asset.ts';
import { readAdvances } from './open-type.ts';

/** A path that is relative to the folder of another. */
function beside(path: string, file: string): string {
  const parts: string[] = [];
  for (const part of [...path.split(/[\\/]/).slice(0, -1), ...file.split(/[\\/]/)]) {
    if (part === '..' && parts.pop() === undefined) throw new Error(`its page "${file}" is outside static/`);
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

async function readBMFont(path: string, files: FontFiles): Promise<Font> {
  const bytes = await files.read(path);
  if (String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF')
    throw new Error("it is in BMFont's binary form. Export it as text or XML");
  const { font, files: pageFiles } = parseBMFont(decodeText(bytes));
  const ids = [...pageFiles.keys()];
  const images = await Promise.all([...pageFiles.values()].map((file) => files.image(beside(path, file))));
  const glyphs = new Map(font.bitmap.glyphs);
  for (const [character, glyph] of glyphs) {
    const page = ids.indexOf(glyph.page);
    const [x, y, width, height] = glyph.frame;
    if (page < 0)
      throw new Error(`its letter "${character}" is on page ${glyph.page}, which it doesn't list`);
    if (x < 0 || y < 0 || x + width > images[page].width || y + height > images[page].height)
      throw new Error(
        `its letter "${character}" lies outside ${pageFiles.get(glyph.page)}. Export both again`,
      );
    glyphs.set(character, { ...glyph, page });
  }
  return { ...font, bitmap: { ...font.bitmap, glyphs, pages: withPixels(images) } };
}

/** A font from a BMFont file, in text or XML, whose images lie where it says. */
export const bitmapFont = (path: string): FontAsset => fontAsset(path, (files) => readBMFont(path, files));

/** A TTF, OTF or WOFF font whose widths the engine reads too, so that menus and `measureText` go by them. */
export const measuredFont = (path: string): FontAsset =>
  fontAsset(path, async (files) => readAdvances(await files.read(path)));
