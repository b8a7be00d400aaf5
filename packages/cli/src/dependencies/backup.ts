// A copy of all that an install may change, which is kept in the game's folder until the install has succeeded.
import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { uptime } from 'node:os';
import { join, relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UserError } from '../errors.ts';

/** It is written once the copy is whole, and before anything changes. */
interface Journal {
  /** The copy of each is named by its place in this list. */
  readonly entries: { path: string; existed: boolean }[];
  /** The package.json before and after, by which a later edit is noticed. */
  readonly manifests: string[];
}

const WAIT_SECONDS = 10;

const inBackup = (root: string, name = ''): string => join(root, '.tickwork-backup', name);
const remove = (path: string): void => rmSync(path, { recursive: true, force: true, maxRetries: 5 });
const manifestText = (root: string): string => readFileSync(join(root, 'package.json'), 'latin1');

/** Unlike `cpSync`, it copies a link to a folder without an administrator's rights on Windows. */
function copy(from: string, to: string): void {
  const stats = lstatSync(from);
  if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from), to, 'junction');
  else if (stats.isFile()) copyFileSync(from, to, constants.COPYFILE_FICLONE);
  else if (stats.isDirectory()) {
    mkdirSync(to);
    for (const name of readdirSync(from)) copy(join(from, name), join(to, name));
  }
}

function journalOf(root: string): Journal | undefined {
  const file = inBackup(root, 'journal');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** The process that will restore or discard the backup, if it still runs. */
export function ownerOf(root: string): number | undefined {
  try {
    const file = inBackup(root, 'owner');
    // After a restart, the number may be another process's.
    if (statSync(file).mtimeMs < Date.now() - uptime() * 1000) return undefined;
    const pid = Number(readFileSync(file, 'utf8'));
    return pid > 0 && process.kill(pid, 0) ? pid : undefined;
  } catch {
    return undefined;
  }
}

/** Fails if there is a backup already, so that two commands never change one game. */
export function claimBackup(root: string, owner: number): void {
  mkdirSync(inBackup(root));
  writeFileSync(inBackup(root, 'owner'), String(owner));
  writeFileSync(inBackup(root, '.gitignore'), '*\n');
}

export function backUp(root: string, paths: readonly string[], nextManifest: Buffer): void {
  const entries = [...new Set(paths)].map((path, index) => {
    const existed = existsSync(path);
    const real = existed ? realpathSync(path) : path;
    if (existed) copy(real, inBackup(root, String(index)));
    return { path: relative(root, real), existed };
  });
  const journal: Journal = { entries, manifests: [manifestText(root), nextManifest.toString('latin1')] };
  writeFileSync(inBackup(root, 'partial'), JSON.stringify(journal));
  renameSync(inBackup(root, 'partial'), inBackup(root, 'journal'));
}

export function discardBackup(root: string): void {
  remove(inBackup(root, 'journal'));
  remove(inBackup(root));
}

/** If this is cut short, it can be run again. */
export function restoreBackup(root: string): void {
  journalOf(root)?.entries.forEach(({ path, existed }, index) => {
    const [saved, place] = [inBackup(root, String(index)), join(root, path)];
    if (!existed) remove(place);
    else if (existsSync(saved)) {
      if (statSync(saved).isDirectory()) remove(place);
      renameSync(saved, place);
    }
  });
  discardBackup(root);
}

/** Undoes an install that a power cut ended, unless the user has gone on from there. */
export async function recoverBackup(root: string): Promise<void> {
  for (let waited = 0; ownerOf(root); waited += 0.1) {
    if (waited > WAIT_SECONDS)
      throw new UserError(
        `Another tickwork command is changing this game (process ${ownerOf(root)}). Wait for it.`,
      );
    await setTimeout(100);
  }
  if (journalOf(root)?.manifests.includes(manifestText(root))) {
    restoreBackup(root);
    console.log('Undid an earlier install that was cut short.');
  } else discardBackup(root);
}
