import { join } from 'node:path';
import { repositoryRoot } from '@tickwork/harness';
import { expect, test } from 'vitest';
import { readModules } from '../src/reference/exports.ts';
import { gapsIn } from '../src/reference/gaps.ts';
import { referencePages } from '../src/reference/pages.ts';
import { entryPoints, filesIn, projectsIn } from '../src/workspace.ts';

const modules = readModules();
const pages = referencePages(modules);
const files = new Map(projectsIn('packages').flatMap(entryPoints));

const entryOf = (specifier, name) =>
  modules.find((it) => it.specifier === specifier).entries.find((it) => it.name === name);

test('the reference is up to date (run "pnpm api" to update it)', async () => {
  for (const [file, text] of Object.entries(pages))
    await expect(text).toMatchFileSnapshot(join(repositoryRoot, file));
  expect(filesIn('docs/api', /./).filter((file) => !(file in pages))).toEqual([]);
});

test('every export, option, field and method says what it is, and every number its default', () => {
  expect([...new Set(modules.flatMap(({ entries }) => entries.flatMap(gapsIn)))]).toEqual([]);
});

test.each([
  [{ comment: '' }, 'Tone.volume needs a doc comment'],
  [{ comment: 'How loud it is.', initial: undefined }, 'Tone.volume must say what it is "by default"'],
])('the check refuses an option with %j', (change, message) => {
  const tone = entryOf('@tickwork/engine', 'Tone');
  const members = tone.members.map((it) => (it.name === 'volume' ? { ...it, ...change } : it));
  expect(gapsIn({ ...tone, members })).toEqual([expect.stringContaining(message)]);
});

test("each component's fields and defaults are those that it has at run time", async () => {
  let compared = 0;
  for (const { specifier, entries } of modules)
    for (const { name, members } of entries.filter(({ kind }) => kind === 'component')) {
      const { schema } = (await import(join(repositoryRoot, files.get(specifier))))[name];
      expect(members.map((it) => it.name).sort(), name).toEqual(Object.keys(schema).sort());
      for (const { name: fieldName, initial, comment } of members) {
        const field = schema[fieldName];
        if (initial === undefined) {
          expect(
            !field.initial() || /default/.test(comment),
            `${name}.${fieldName} must say its default`,
          ).toBe(true);
        } else {
          const value = new Function(`return ${initial}`)();
          expect(field.convert ? field.convert(value) : value, `${name}.${fieldName}`).toEqual(
            field.initial(),
          );
          compared++;
        }
      }
    }
  expect(compared).toBeGreaterThan(200);
});

test.each([
  ['engine', '- `keys: Buttons<Key>`: The keyboard.'],
  ['engine', "'Left'"],
  [
    'engine-kit',
    '- `options.gravity?: number`: What bodies gain downwards, in units a second each second. Default: `0`.',
  ],
  ['engine-testing', '- `tick(count: number = 1): '],
  ['render', '- `circle(point: Point, radius: number, style?: ShapeStyle): void`: A circle around a point.'],
  ['render', "- `tint: Color`: Multiplies the image's colours. Default: `'white'`."],
  ['ecs-core', '- `spawn('],
  ['sim', '- `status(entity: Entity): Status`'],
])('%s.md has %s', (page, line) => {
  expect(pages[`docs/api/${page}.md`]).toContain(line);
});
