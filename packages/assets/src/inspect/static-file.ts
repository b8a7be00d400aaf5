import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unknownName } from '@tickwork/ecs-core/text';
import { folded, namesIn } from '../files/find.ts';

function notFound(folder: string, path: string): Error {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const paths = names.map((name) => name.replaceAll('\\', '/'));
  const twin = paths.find((it) => folded(it) === folded(path));
  if (twin)
    return new Error(`there is no such file. Did you mean "${twin}"? Letter case counts on most web hosts`);
  const moved = paths.find((it) => posix.basename(it) === posix.basename(path));
  const hint = moved
    ? `Did you mean "${moved}"?`
    : /Did you mean.*/.exec(unknownName('file', path, paths))?.[0];
  return new Error(hint ? `there is no such file. ${hint}` : 'there is no such file');
}

/** The plain form of a path that a game declares. It throws unless a web host would find that within `folder`. */
export function staticFile(folder: string, declared: string): string {
  if (/^(https?|data|blob|file):/i.test(declared))
    throw new Error('it is an address. Put the file in static/, and give its path there');
  const path = posix.normalize(declared.replaceAll('\\', '/').replace(/^\/+/, ''));
  const parts = path.split('/');
  if (parts[0] === '..') throw new Error('it is outside static/');
  const exists = parts.every((part, depth) => namesIn(join(folder, ...parts.slice(0, depth))).includes(part));
  if (!exists) throw notFound(folder, path);
  return path;
}
