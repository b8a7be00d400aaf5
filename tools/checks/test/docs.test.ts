import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repositoryRoot, run, temporaryGame } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';
import { entryPoints, filesIn, projectsIn, read } from '../src/workspace.ts';

const pages = filesIn('', /\.md$/).filter((page) => !page.endsWith('CHANGELOG.md'));
const manual = pages.filter((page) => /^docs\/(guides\/)?(?!README)[^/]+$/.test(page));
/** The pages that teach one part of the product, rather than being about the project or its commands. */
const topics = manual.filter(
  (page) => !/^docs\/(guides\/|(api|architecture|contributing|performance|shipping)\.md)/.test(page),
);

test('the code in the docs and in the templates type-checks against the built packages', async () => {
  const folder = join(repositoryRoot, 'tools/checks/.cache/docs');
  rmSync(folder, { recursive: true, force: true });
  let blocks = 0;
  for (const page of pages) {
    mkdirSync(join(folder, page), { recursive: true });
    for (const { 1: code, index } of read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)) {
      // A block that begins with a file's name can be imported by the page's other blocks.
      const name =
        /^\/\/ (?:src\/)?([\w.-]+\.ts)\n/.exec(code)?.[1] ??
        `line-${read(page).slice(0, index).split('\n').length}.ts`;
      writeFileSync(join(folder, page, name), code);
      blocks++;
    }
  }
  const declarations = (file) => [
    join(repositoryRoot, file.replace('/src/', '/dist/').replace(/\.ts$/, '.d.ts')),
  ];
  const paths = Object.fromEntries(
    projectsIn('packages')
      .flatMap(entryPoints)
      .map(([name, file]) => [name, declarations(file)]),
  );
  const compilerOptions = {
    target: 'es2023',
    module: 'preserve',
    moduleDetection: 'force',
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    types: ['node'],
    paths,
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['.', join(repositoryRoot, 'packages/cli/templates')] }),
  );
  const { status, stdout } = await run(
    process.execPath,
    [join(repositoryRoot, 'node_modules/typescript/bin/tsc'), '-p', folder],
    folder,
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(blocks).toBeGreaterThan(10);
});

test("each page's src/game.ts passes that page's tests", async () => {
  const files = pages.flatMap((page) =>
    [...read(page).matchAll(/^```ts\n\/\/ (src\/\S+)\n(.*?)^```/gms)].map(([, file, code]) => [
      `${page}/${file}`,
      code,
    ]),
  );
  const game = temporaryGame(Object.fromEntries(files));
  onTestFinished(game.remove);
  const vitest = join(repositoryRoot, 'node_modules/vitest');
  symlinkSync(vitest, join(game.path, 'node_modules/vitest'), 'junction');
  const { stdout, stderr } = await run(
    process.execPath,
    [join(vitest, 'vitest.mjs'), 'run', '--no-color', '--no-isolate', '--maxWorkers=1'],
    game.path,
  );
  expect(stdout, stderr).toMatch(/Tests +5 passed \(5\)/);
});

test('the tutorial builds the game with which it opens', () => {
  const [, ...code] = read('examples/src/stars.ts').split('\n');
  expect(read('docs/tutorial.md')).toContain(`// src/game.ts\n${code.join('\n')}`);
});

test('the table of contents lists every page of the manual once', () => {
  const listed = [...read('docs/README.md').matchAll(/^ *- \[.*?\]\((.*?)\)/gm)].map(
    ([, page]) => `docs/${page}`,
  );
  expect(listed.sort()).toEqual(manual.sort());
});

test.each(topics)('%s opens with a paragraph and an example', (page) => {
  const [, paragraph, example] = read(page).split('\n\n');
  expect(paragraph).not.toMatch(/^(#|\||```)/);
  expect(example).toMatch(/^\[Example: .+\]\(\.\.\/examples\/src\/[\w-]+\.(ts|py)\)$/);
});

test('no cell of a table is over 100 characters long', () => {
  const readmes = pages.filter((page) => /^(packages\/[^/]+\/)?README\.md$/.test(page));
  const guides = manual.filter((page) => page.startsWith('docs/guides/'));
  const crammed = [...readmes, ...guides, ...topics].flatMap((page) =>
    (read(page).match(/^\|(?! -).*/gm) ?? [])
      .flatMap((row) => row.split(/(?<!\\)\|/))
      .map((cell) =>
        cell
          .replace(/\[(.*?)\]\(.*?\)/g, '$1')
          .replaceAll('`', '')
          .trim(),
      )
      .filter((shown) => shown.length > 100)
      .map((shown) => `${page}: ${shown}`),
  );
  expect(crammed).toEqual([]);
});

test('no page holds the marks of a merge', () => {
  expect(pages.filter((page) => /<{7}|(> ?){7}/.test(read(page)))).toEqual([]);
});

test('every link in the docs leads to a file', () => {
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, '')
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ]
      .filter(([, target]) => !existsSync(join(repositoryRoot, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
