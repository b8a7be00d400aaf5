import { unknownName } from '@tickwork/ecs-core/text';
import { isColorName } from '../color/color.ts';
import { checkSetting, type SpriteControl, type SpriteSettings, spriteControls } from './settings.ts';

const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const squash = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('colour', 'color');

const list = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

function unquote(text: string): string {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`In the seed ${text.slice(0, 40)}, write \\" for a quote and \\\\ for a backslash.`);
  }
}

/** Whether a seed reads back the same without quotes. The text "007" would come back as the number 7. */
const isBare = (seed: string): boolean => /^(0|-?[1-9]\d{0,14}|[a-z][\w-]*)$/i.test(seed);

function parseValue(control: SpriteControl, text: string): unknown {
  const lower = text.toLowerCase();
  switch (control.kind) {
    case 'flag':
      if (/^(true|yes|on|1|)$/.test(lower)) return true;
      return /^(false|no|off|0)$/.test(lower) ? false : text;
    case 'whole':
    case 'number':
      return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e-?\d+)?$/.test(lower) ? Number(text.replace(',', '.')) : text;
    case 'seed':
      if (/^".*"$/s.test(text)) return unquote(text);
      return /^-?\d{1,15}$/.test(text) ? Number(text) : text;
    case 'choice':
      return lower.replace(/[\s_]+/g, '-');
    case 'color':
      return lower;
    case 'palette':
      // One word is a palette's name, unless it is a colour's or could be hex.
      return /^[a-z]*[g-z][a-z]*$/.test(lower) && !isColorName(lower) ? lower : list(lower);
    default:
      return list(lower);
  }
}

/**
 * Reads one setting as a template writes it, such as `sheet` and `8x8`, and returns `settings` with it added.
 * In a name, letter case and hyphens make no difference.
 */
export function parseSetting(
  name: string,
  text: string,
  settings: Partial<SpriteSettings> = {},
): Partial<SpriteSettings> {
  const key = squash(name);
  if (key === 'sheet') {
    const size = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text);
    if (!size) throw new Error(`${name} must be columns and rows, such as 8x4, not "${text.slice(0, 40)}".`);
    return parseSetting('rows', size[2], parseSetting('columns', size[1], settings));
  }
  if (/^accent[1-9]$/.test(key)) {
    const accents = [...(settings.accents ?? [])];
    accents[Number(key.at(-1)) - 1] = list(text.toLowerCase());
    checkSetting(name, spriteControls.accents, accents);
    return { ...settings, accents: Array.from(accents, (colors) => colors ?? []) };
  }
  const names = Object.keys(spriteControls).filter((each) => each !== 'accents') as (keyof SpriteSettings)[];
  const known = names.find((each) => squash(each) === key);
  if (!known) throw new Error(unknownName('setting', name, [...names.map(kebab), 'sheet', 'accent-1']));
  const value = parseValue(spriteControls[known], text);
  checkSetting(name, spriteControls[known], value);
  return { ...settings, [known]: value };
}

/** The lines that `parseSetting` reads back as these settings. */
export function writeSettings(settings: Partial<SpriteSettings>): string[] {
  return (Object.keys(spriteControls) as (keyof SpriteSettings)[]).flatMap((name) => {
    const value = settings[name];
    if (value === undefined) return [];
    if (name === 'accents') {
      return (settings.accents ?? []).map((colors, i) => `accent-${i + 1}: ${colors.join(' ')}`.trim());
    }
    const quoted = name === 'seed' && !isBare(String(value));
    const text = quoted ? JSON.stringify(String(value)) : [value].flat().join(' ');
    return `${kebab(name)}: ${text}`.trim();
  });
}
