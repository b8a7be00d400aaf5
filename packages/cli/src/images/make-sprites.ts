import { existsSync, statSync } from 'node:fs';
import { unknownName } from '@tickwork/ecs-core/text';
import {
  generateSprite,
  parseSetting,
  parseTemplate,
  presets,
  type SpriteSettings,
  type Template,
} from '@tickwork/sprite-gen';
import { documentFromImage, exportFormats, readPalette } from '@tickwork/sprite-gen/files';
import { messageOf, UserError } from '../errors.ts';
import { readBytes, readText } from '../files.ts';
import { blaming, formatOf, loadImage, saveDocument } from './image-files.ts';

/** The flags of `tickwork sprites`. All but `out` and `colorSource` are settings, as a template writes them. */
export interface SpritesFlags extends Record<string, string | boolean | undefined> {
  out: string;
  colorSource?: string;
}

function loadTemplate(name: string): Template {
  // A folder may well be named after the preset whose sprites it holds.
  const isFile = existsSync(name) && !statSync(name).isDirectory();
  if (isFile || /[./\\]/.test(name)) return blaming(name, () => parseTemplate(readText(name)));
  const preset = Object.entries(presets).find(([each]) => each === name.toLowerCase());
  if (preset) return parseTemplate(preset[1]);
  throw new UserError(`There is no file ${name}. ${unknownName('preset', name, Object.keys(presets))}`);
}

function addFlag(settings: Partial<SpriteSettings>, name: string, text: string): Partial<SpriteSettings> {
  if (name === 'palette' && text.includes('.'))
    return { ...settings, palette: blaming(text, () => readPalette(readBytes(text))) };
  try {
    if (name === 'accents')
      return text
        .split('/')
        .reduce((sofar, list, i) => parseSetting(`accent-${i + 1}`, list, sofar), settings);
    return parseSetting(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, text.trim(), settings);
  } catch (error) {
    throw new UserError(messageOf(error));
  }
}

export function makeSprites(source: string, { out, colorSource, ...flags }: SpritesFlags): void {
  const format = formatOf(out);
  const template = loadTemplate(source);
  let { settings } = template;
  for (const [name, value] of Object.entries(flags)) settings = addFlag(settings, name, String(value));
  const options = {
    ...settings,
    colorSource: colorSource === undefined ? undefined : loadImage(colorSource),
  };
  const image = blaming(source, () => generateSprite(template, options));
  saveDocument(
    documentFromImage(image, exportFormats[format].animated ? settings.frames : 1),
    format,
    out,
    [source, colorSource, flags.palette].filter((path) => typeof path === 'string'),
  );
}
