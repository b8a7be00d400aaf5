import { parseJson, type Raw } from './json.ts';
import { textOf } from './read.ts';

/** What a file may be, with the words for it. */
export const KINDS = {
  png: 'a PNG image',
  jpeg: 'a JPEG image',
  gif: 'a GIF image',
  webp: 'a WebP image',
  bmp: 'a BMP image',
  avif: 'an AVIF image',
  icon: 'an icon',
  tiff: 'a TIFF image',
  heic: 'a HEIC image',
  psd: 'a Photoshop file',
  svg: 'an SVG drawing',
  aseprite: 'an Aseprite file',
  sound: 'a sound',
  midi: 'a MIDI file',
  font: 'a font',
  zip: 'a zip archive',
  pointer: 'a Git LFS pointer',
  page: 'a web page',
  tiled: 'a Tiled map',
  tileset: 'a Tiled tileset',
  template: 'a Tiled object template',
  ldtk: 'an LDtk project',
  level: 'one level of an LDtk project',
  atlas: 'a sprite sheet',
  json: 'JSON of no known kind',
  xml: 'XML of no known kind',
  text: 'text',
  empty: 'empty',
  unknown: 'of no known kind',
} as const;

export type Kind = keyof typeof KINDS;

/** Each is matched against a file's first bytes in hexadecimal, or as letters. */
const NUMBERS: [Kind, RegExp][] = [
  ['png', /^89504e47/],
  ['jpeg', /^ffd8ff[c-f]/],
  ['aseprite', /^.{8}e0a5/],
  ['bmp', /^424d.{24}..000000/],
  ['icon', /^00000[12]00(?!00)..00(?!66747970)/],
  ['tiff', /^(49492a00|4d4d002a)/],
  ['font', /^00010000/],
  ['zip', /^504b0304/],
  ['sound', /^(1a45dfa3|4944330[2-4])/],
];
const LETTERS: [Kind, RegExp][] = [
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp.{0,24}avi[fs]/s],
  ['heic', /^.{4}ftyp(hei|mif1)/s],
  ['psd', /^8BPS/],
  ['midi', /^MThd/],
  ['sound', /^(OggS|fLaC|caff\0|ADIF|(RIF[FX]|RF64).{4}WAVE|FORM.{4}AIF|.{4}ftyp)/s],
  ['font', /^(wOF[F2]|OTTO|true\0|ttcf)/],
  ['pointer', /^version https:\/\/git-lfs/],
];
const ROOTS: Record<string, Kind> = {
  map: 'tiled',
  tileset: 'tileset',
  template: 'template',
  svg: 'svg',
  html: 'page',
  textureatlas: 'atlas',
};

/** The keys that tell kinds of JSON apart, each of which a kind must have. */
const KEYS: [Kind, string[]][] = [
  ['ldtk', ['jsonVersion', 'defs']],
  ['level', ['layerInstances']],
  ['tiled', ['layers', 'tilewidth', 'orientation']],
  ['tiled', ['layers', 'tilesets']],
  ['tileset', ['tilecount', 'tilewidth']],
  ['atlas', ['frames', 'meta']],
];

function kindOfJson(text: string): Kind {
  let json: Raw;
  try {
    json = Object(parseJson(text));
  } catch {
    // A damaged map is a map too, so that its reader says what is wrong with it.
    return KEYS.find(([, keys]) => keys.every((key) => text.includes(`"${key}"`)))?.[0] ?? 'json';
  }
  if (json.type === 'template') return 'template';
  if (json.textures?.[0]?.frames || Object.values<Raw>(json.frames ?? {})[0]?.frame?.w) return 'atlas';
  return KEYS.find(([, keys]) => keys.every((key) => key in json))?.[0] ?? 'json';
}

function kindOfXml(text: string): Kind {
  const start = text.slice(0, 2 ** 16).replace(/<!--.*?(-->|$)/gs, '');
  const root = /<(?:[\w-]+:)?([a-z][\w-]*)/i.exec(start)?.[1].toLowerCase() ?? '';
  if (root === 'plist' && text.includes('<key>frames</key>')) return 'atlas';
  return Object.hasOwn(ROOTS, root) ? ROOTS[root] : 'xml';
}

/** MP3 and AAC may have no header, and junk before their frames, whose first two bytes come again and again. */
function hasSoundFrames(bytes: Buffer): boolean {
  const counts = new Uint16Array(256);
  const first = bytes.subarray(0, 2 ** 16).findIndex(Boolean);
  const end = Math.min(first + 2 ** 14, bytes.length);
  for (let at = first; at < end; at++) {
    const next = bytes[at + 1];
    if (bytes[at] !== 0xff || !(next >= 0xe2 && next < 0xfe)) continue;
    if (at === first || ++counts[next] === 10) return true;
  }
  return false;
}

/** What a file is, by its contents. */
export function identify(bytes: Buffer): Kind {
  const numbers = bytes.toString('hex', 0, 20);
  const letters = bytes.toString('latin1', 0, 40);
  const marked =
    LETTERS.find(([, mark]) => mark.test(letters)) ?? NUMBERS.find(([, mark]) => mark.test(numbers));
  if (marked) return marked[0];
  let text: string;
  try {
    text = textOf(bytes);
  } catch {
    if (hasSoundFrames(bytes)) return 'sound';
    if (bytes.includes(0)) return 'unknown';
    // Its reader will name the line that isn't UTF-8.
    text = bytes.toString();
  }
  const first = /\S/.exec(text)?.[0];
  if (!first) return 'empty';
  if (first === '<') return kindOfXml(text);
  return '{[/'.includes(first) ? kindOfJson(text) : 'text';
}

const REMEDIES: Partial<Record<Kind, string>> = {
  pointer: 'Fetch the file itself with "git lfs pull"',
  page: 'Download the file itself',
  zip: 'Unpack it',
  tiff: 'Save it as PNG',
  heic: 'Save it as PNG',
  psd: 'Export it as PNG',
  midi: "Browsers can't play that. Export it as MP3 or Ogg",
  level: 'Declare the .ldtk file, and give the level to spawnMap',
  tileset: 'Declare a map that uses it, or its image',
};

/** The error for a file that is something other than it should be. */
export function wrongKind(kind: Kind, wanted: string, remedy = REMEDIES[kind]): Error {
  if (kind === 'empty') return new Error('it is empty');
  if (kind === 'unknown') return new Error(`it isn't ${wanted}`);
  return new Error(`it is ${KINDS[kind]}, not ${wanted}${remedy ? `. ${remedy}` : ''}`);
}
