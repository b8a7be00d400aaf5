import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { heldFiles } from './held-files.ts';
import { type Library, librariesOf, readLoosely } from './libraries.ts';

export const NOTICES_FILE = 'third-party-licenses.txt';

const RULE = '='.repeat(80);
/** These licences want a player to be told where the source is. */
const COPYLEFT = /MPL|GPL|EPL|CDDL/;

function noticeOf({ title, license, author, source, texts }: Library): string {
  const facts = Object.entries({ Licence: license, Author: author, Source: source })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}: ${value}`);
  if (COPYLEFT.test(license ?? ''))
    facts.push(
      `Its source code is available under this licence${source ? ' at that address, and' : ''} as the npm package ${title.replace(' ', '@')}.`,
    );
  return [[RULE, title, ...facts, RULE].join('\n'), ...texts].join('\n\n');
}

/** A Vite plugin that writes the licences of all that a build holds, after any that the game's own file lists. */
export function licenseNotices(): Plugin[] {
  const held = new Set<string>();
  let root = '';
  const collector = (): Plugin => heldFiles(held, () => root);
  const writer: Plugin = {
    name: 'tickwork:license-notices',
    apply: 'build',
    enforce: 'post',
    config: () => ({ worker: { plugins: () => [collector()] } }),
    configResolved(config) {
      root = config.root;
    },
    generateBundle() {
      const { publicDir } = this.environment.config;
      const ownFile = join(publicDir, NOTICES_FILE);
      const own = publicDir && existsSync(ownFile) ? [readLoosely(ownFile)] : [];
      const libraries = librariesOf(held, root);
      for (const { title, texts } of libraries)
        if (texts.size === 0 && !own[0]?.includes(title.split(' ')[0]))
          console.error(`note: ${title} has no licence file. Put its terms in static/${NOTICES_FILE}.`);
      const parts = [
        'This program holds the following work, under these licences.',
        ...own,
        ...libraries.map(noticeOf),
      ];
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `${parts.join('\n\n')}\n` });
    },
  };
  return [collector(), writer];
}
