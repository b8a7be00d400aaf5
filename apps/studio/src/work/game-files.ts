// Under `tickwork dev`, the studio opens and saves the files of the game's static folder.
import { decodeText } from '@tickwork/ecs-core/text';
import { writeTemplate } from '@tickwork/sprite-gen';
import { allLayers, type ExportFormat, exportDocument, readDocument } from '@tickwork/sprite-gen/files';
import { settingsOf } from '../generate/sheet.ts';
import { settle } from '../paint/edit.ts';
import { showDialog } from './commands.ts';
import { indexedNote, openDocument, openTemplate } from './files.ts';
import { type GameFile, type Home, TABS, type Tab, ui, update, work } from './studio.ts';

const KEY = 'tickwork-studio/game-files';
const FORMATS: Record<string, ExportFormat> = {
  aseprite: 'aseprite',
  ase: 'aseprite',
  png: 'png',
  gif: 'gif',
  jpg: 'jpeg',
  jpeg: 'jpeg',
};

let lastStatus = 0;

/** Whether the last save was refused because the file had changed since it was opened, or was another's. */
export const wasConflict = (): boolean => lastStatus === 412;

export const isBesideGame = (): boolean => document.querySelector('meta[name=tickwork-studio]') !== null;

export const currentHome = (): Home => work[`${ui.tab}Home`];

const extensionOf = (path: string): string => path.replace(/^.*\./, '').toLowerCase();

async function request(path: string, options?: RequestInit): Promise<{ bytes: Uint8Array; version: string }> {
  const response = await fetch(`file?${new URLSearchParams({ path })}`, options).catch(() => {
    throw new Error('The game can\'t be reached. Is "tickwork dev" still running?');
  });
  lastStatus = response.status;
  if (!response.ok) throw new Error(await response.text());
  return { bytes: new Uint8Array(await response.arrayBuffer()), version: response.headers.get('etag') ?? '' };
}

export async function openGameFile(path: string): Promise<void> {
  const { bytes, version } = await request(path);
  if (extensionOf(path) === 'sprite') {
    const text = decodeText(bytes);
    openTemplate(text);
    work.generateHome.gameFile = { path, version, hasComments: text.includes('//') };
  } else {
    const { document, losses } = readDocument(bytes);
    openDocument(document, path.replace(/^.*\/|\.[^.]*$/g, ''), losses, { gameFile: { path, version } });
  }
  update();
}

function templateWarnings(path: string): (string | false | undefined)[] {
  const { columns, rows } = settingsOf();
  const { gameFile } = work.generateHome;
  return [
    gameFile?.path === path && gameFile.hasComments && "The file's comments are dropped.",
    work.colorSource && 'The image that gives the colours is not part of it.',
    columns * rows > 1 &&
      `The game gets the whole ${columns}×${rows} sheet. For one sprite, set Columns and Rows to 1.`,
  ];
}

function pictureWarnings(path: string): (string | false)[] {
  const { layers, frames, tags } = work.document;
  const format = FORMATS[extensionOf(path)];
  if (format === 'aseprite') return [...work.losses];
  return [
    ...work.losses,
    allLayers(layers).length > 1 && 'The layers are merged.',
    frames.length > 1 && format !== 'gif' && 'It holds only the first frame.',
    tags.length > 0 && 'Only an .aseprite file keeps tags.',
    format === 'jpeg' && 'JPEG blurs a little with each save.',
  ];
}

/** What the file would lose, or do that an artist may not expect. */
export const warningsFor = (path: string): string =>
  (ui.tab === 'paint' ? pictureWarnings(path) : templateWarnings(path)).filter(Boolean).join(' ');

function contentsOf(path: string): Uint8Array<ArrayBuffer> {
  const extension = extensionOf(path);
  if (ui.tab === 'generate') {
    if (extension !== 'sprite') throw new Error("A template's name ends in .sprite.");
    return new TextEncoder().encode(writeTemplate(work.template));
  }
  if (!Object.hasOwn(FORMATS, extension)) throw new Error('End the name in .aseprite, .png, .gif or .jpg.');
  return exportDocument(work.document, FORMATS[extension])[0].bytes;
}

/** Writes the current tab's work, and returns what to say. Unless `replaces`, it throws rather than lose other work. */
export async function saveGameFile(path: string, replaces = false): Promise<string> {
  settle();
  const home = currentHome();
  const accepted = warningsFor(path);
  const body = contentsOf(path);
  const note = ui.tab === 'paint' ? indexedNote({ name: path, bytes: body }) : '';
  const headers = new Headers();
  if (!replaces && home.gameFile?.path === path) headers.set('if-match', home.gameFile.version);
  else if (!replaces) headers.set('if-none-match', '*');
  const { version } = await request(path, { method: 'PUT', headers, body });
  home.gameFile = { ...home.gameFile, path, version, accepted };
  home.untouchedAt = undefined;
  return `Saved static/${path}. ${note}`.trim();
}

let saves = Promise.resolve();

/** Saves to the work's own file at once, unless there is something to ask. Each save waits for the last one's version. */
export function saveToGame(): Promise<void> {
  async function save(): Promise<void> {
    const { gameFile } = currentHome();
    const warnings = gameFile && warningsFor(gameFile.path);
    if (!gameFile || (warnings && warnings !== gameFile.accepted)) return showDialog('game');
    try {
      update({ message: await saveGameFile(gameFile.path) });
    } catch (error) {
      showDialog('game');
      throw error;
    }
  }
  saves = saves.then(save, save);
  return saves;
}

/** After a reload, work that comes back still belongs to its file. */
export function rememberGameFiles(): void {
  type Remembered = Partial<Record<Tab, { documentId?: string; gameFile?: GameFile }>>;
  const entryOf = (tab: Tab): Remembered[Tab] => {
    const { editor, gameFile } = work[`${tab}Home`];
    return { documentId: editor?.documentId, gameFile };
  };
  try {
    const remembered: Remembered = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    for (const tab of TABS) {
      if (remembered[tab]?.documentId === entryOf(tab)?.documentId)
        work[`${tab}Home`].gameFile = remembered[tab]?.gameFile;
    }
    addEventListener('pagehide', () =>
      sessionStorage.setItem(KEY, JSON.stringify({ paint: entryOf('paint'), generate: entryOf('generate') })),
    );
  } catch {
    // Where storage is blocked, the next save asks for the file's name.
  }
}
