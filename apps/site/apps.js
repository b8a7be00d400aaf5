import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('.', import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The games and the studio: the dependencies that have a cover. */
export const apps = Object.keys(manifestOf(root).dependencies)
  .map((name) => realpathSync(join(root, 'node_modules', name)))
  .filter((folder) => existsSync(join(folder, 'cover.png')))
  .map((folder) => ({ folder, name: basename(folder), description: manifestOf(folder).description }));

export const port = Number(process.env.PORT || 5173);

/** `/clock` would otherwise be a 404. */
export function addSlash(request, response, next) {
  const name = request.url.slice(1);
  if (!['docs', 'examples', ...apps.map((app) => app.name)].includes(name)) next();
  else response.writeHead(302, { Location: `/${name}/` }).end();
}
