import { decodeText } from '@tickwork/ecs-core/text';
import { palettes, parseTemplate } from '@tickwork/sprite-gen';
import {
  createLayer,
  type ExportedFile,
  type PixelDocument,
  readDocument,
  readPalette,
  zipFiles,
} from '@tickwork/sprite-gen/files';
import { settle } from '../paint/edit.ts';
import { topLayer } from '../paint/layers.ts';
import { setPalette } from '../paint/palette.ts';
import { centreSymmetry, checkSide } from '../paint/structure.ts';
import { cancelTexture } from '../paint/texture.ts';
import { replace } from './history.ts';
import { attempt, type Home, update, work } from './studio.ts';

const MAX_FILE_BYTES = 256e6;

/** For where an artist may not expect the picture to be replaced. */
export const REPLACED = 'Opened as a new picture. Undo or Recent brings back the last one.';

/** Undo brings back the document that was there, and it stays among the recent work. */
export function openDocument(
  document: PixelDocument,
  name: string,
  losses: readonly string[] = [],
  paintHome: Home = {},
): void {
  checkSide(document.width, document.height);
  settle();
  cancelTexture();
  const palette = document.palette.length > 0 ? document.palette : [...palettes.tickwork];
  const layers = document.layers.length > 0 ? document.layers : [createLayer('Layer 1')];
  replace({ document: { ...document, palette, layers }, name, losses, paintHome });
  centreSymmetry();
  update({
    tab: 'paint',
    layer: topLayer(),
    frame: 0,
    range: undefined,
    selection: undefined,
    playing: false,
    dialog: undefined,
    message: losses.length > 0 ? `The file holds more than the studio keeps. ${losses.join(' ')}` : '',
  });
}

/** Runs `use` on a file's bytes. If that fails, it says why, and the work is as it was. */
export const withFile = (file: File, use: (bytes: Uint8Array) => void): Promise<void> =>
  attempt(async () => {
    if (file.size > MAX_FILE_BYTES) throw new Error('It is over the limit of 256 MB.');
    use(new Uint8Array(await file.arrayBuffer()));
  }, `${file.name} can't be opened. `);

export const openPalette = (file: File): Promise<void> =>
  withFile(file, (bytes) => {
    setPalette(readPalette(bytes));
    update({ tab: 'paint', message: `The palette is now that of ${file.name}.` });
  });

export function openTemplate(text: string): void {
  const template = parseTemplate(text);
  settle();
  replace({ template, generateHome: {} });
  update({ tab: 'generate', playing: false, dialog: undefined, message: '' });
}

/** Opens an image, a palette or a template. */
export function openFile(file: File): Promise<void> {
  if (/\.(gpl|hex)$/i.test(file.name)) return openPalette(file);
  if (/\.(sprite|txt)$/i.test(file.name)) return withFile(file, (bytes) => openTemplate(decodeText(bytes)));
  return withFile(file, (bytes) => {
    const { document, losses } = readDocument(bytes);
    openDocument(document, file.name.replace(/\.[^.]*$/, ''), losses);
  });
}

/** Says so if an indexed picture could not be written as one. */
export function indexedNote({ name, bytes }: ExportedFile): string {
  if (!work.document.indexed || !/\.(png|ase|aseprite)$/i.test(name) || readDocument(bytes).document.indexed)
    return '';
  return "It is RGBA, because blending or transparency gave it a colour that the palette can't hold.";
}

/** Downloads one file, or several as a zip. */
export function download(files: readonly ExportedFile[], zipName = work.name, alwaysZip = false): void {
  const { name, bytes } =
    files.length === 1 && !alwaysZip ? files[0] : { name: `${zipName}.zip`, bytes: zipFiles(files) };
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
