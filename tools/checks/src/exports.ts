import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import { read } from './workspace.ts';

export interface Export {
  name: string;
  isType: boolean;
  /** The first sentence of its doc comment, or empty. */
  summary: string;
}

function firstSentence(comment: string): string {
  const text = comment
    .replace(/^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text;
}

/** What a module exports, followed through re-exports within its package. `export *` of a package is one row. */
export function exportsOf(file: string): Export[] {
  const code = read(file);
  const { module, comments } = parseSync(file, code);
  return module.staticExports.flatMap(({ start, entries }) =>
    entries.flatMap(({ exportName, importName, moduleRequest, isType }): Export[] => {
      const name = exportName.name ?? '*';
      const from = moduleRequest?.value;
      if (from?.startsWith('.')) {
        const inner = exportsOf(posix.join(posix.dirname(file), from));
        if (name === '*') return inner;
        return [{ summary: '', ...inner.find((it) => it.name === importName.name), name, isType }];
      }
      if (from) return [{ name, isType, summary: `Passed on from \`${from}\`.` }];
      const comment = comments.find(
        ({ end, value }) => value.startsWith('*') && end <= start && !code.slice(end, start).trim(),
      );
      return [{ name, isType, summary: firstSentence(comment?.value ?? '') }];
    }),
  );
}
