import type { Example, Files } from './example.ts';

const VERSION = 1;

const editKey = (name: string): string => `tickwork example ${name}`;
const runKey = (name: string): string => `tickwork running example ${name}`;

function read(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** False if storage is blocked or full. */
function write(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const changedFiles = (example: Example, files: Files): Files =>
  Object.fromEntries(Object.entries(files).filter(([file, code]) => code !== example.files[file]));

/** An example's files as the reader left them. What can't be read is passed over, and stays until the next edit. */
export function editedFiles({ name, files }: Example): Files {
  try {
    const stored = JSON.parse(read(editKey(name)) ?? 'null');
    const edits = stored?.version === VERSION ? stored.files : {};
    return Object.fromEntries(
      Object.entries(files).map(([file, code]) => [
        file,
        typeof edits[file] === 'string' ? edits[file] : code,
      ]),
    );
  } catch {
    return { ...files };
  }
}

export function storeEdits(example: Example, files: Files): boolean {
  const changed = changedFiles(example, files);
  const text =
    Object.keys(changed).length > 0 ? JSON.stringify({ version: VERSION, files: changed }) : undefined;
  return write(editKey(example.name), text);
}

/** A mark that is still there when a page opens is that of an edit which hung its page, or crashed it. */
export const markRunning = (name: string, isRunning: boolean): void =>
  void write(runKey(name), isRunning ? 'yes' : undefined);

export const wasLeftRunning = (name: string): boolean => read(runKey(name)) !== null;
