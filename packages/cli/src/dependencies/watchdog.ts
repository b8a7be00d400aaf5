// A process that outlives the command, and restores the game if the command is killed. Its input ends when the
// command does, and the last line of it is the id of the install that is running, if one is.
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { ownerOf, restoreBackup } from './backup.ts';
import { stopInstall } from './package-manager.ts';

const root = process.argv[2];
const install = Number((await text(process.stdin)).split('\n').at(-1));
if (install) {
  stopInstall(install);
  await setTimeout(100);
}
if (ownerOf(root) === process.pid) restoreBackup(root);
