import { bigSaveSlot, openDocuments } from '../src/documents/index.ts';
import { defineGame, save, saveSlot, startGame } from '../src/index.ts';

export { openDocuments };

export const notes = openDocuments('notes');

/** Bytes that no storage can compress. */
export function noise(length) {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at += 65_536) crypto.getRandomValues(bytes.subarray(at, at + 65_536));
  return bytes;
}

/** A note is a list of words that only grows. Some are large enough to take several pieces. */
let note;

export async function openNote(choice) {
  const all = await notes.list();
  const from = all[Math.floor(choice * (all.length + 1))];
  note = { editor: notes.edit(from), words: from ? (await notes.read(from)).words : [] };
}

export function write(word, bytes) {
  const words = [...note.words, word];
  note.words = words;
  return note.editor.save({ words, ballast: noise(bytes) }).then(() => words);
}

export const latestWords = async () =>
  Promise.all((await notes.list()).map(async (stored) => (await notes.read(stored)).words));

/** Every record of the database, by store. */
export async function dump() {
  const result = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const database = await result(indexedDB.open('tickwork-documents'));
  const stores = {};
  for (const name of database.objectStoreNames) {
    const store = database.transaction(name).objectStore(name);
    const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
    stores[name] = keys.map((key, i) => [key, values[i]]);
  }
  database.close();
  return stores;
}

/** A counts and saves, and B only counts. It saves as it closes, and counts that. */
export async function startCounter({ big, version = 1, bytes = 0 }) {
  const initial = () => ({ count: 0, closings: 0 });
  const Tally = (big ? bigSaveSlot : saveSlot)('tally', { version, initial });
  const game = defineGame({
    name: 'counter',
    saves: [Tally],
    view: { width: 16, height: 16 },
    init: ({ world }) => ({ tally: world.resource(Tally), told: [] }),
    event({ tally, told }, event, { world }) {
      if (event.type.startsWith('save')) told.push(event.problem ?? event.type);
      if (event.type === 'typed') tally.count++;
      if (event.type === 'closed') tally.closings++;
      if (bytes > 0) tally.land ??= noise(bytes);
      if (event.type === 'closed' || event.char === 'a') save(world, Tally);
    },
  });
  window.game = await startGame(game);
}
