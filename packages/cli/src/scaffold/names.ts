import { randomBytes } from 'node:crypto';

export const packageName = (folderName: string): string =>
  folderName
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/g)
    ?.join('-') ?? 'game';

const quoted = (text: string): string =>
  text.includes("'") ? JSON.stringify(text) : `'${JSON.stringify(text).slice(1, -1)}'`;

/** Gives a template's game.ts a title, and a name that no other game on the same site will have. */
export function nameGame(code: string, folderName: string): string {
  const fields = `
  title: ${quoted(folderName)},
  // Players' saves are kept under this name, so it must not change once the game is out.
  name: '${packageName(folderName)}-${randomBytes(5).toString('hex')}',`;
  return code.replace(/(defineGame\(\{)(\r?\n {2}(name|title): .*,)*/, (_, opening) => opening + fields);
}
