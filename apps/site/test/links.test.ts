import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { apps } from '../apps.js';
import { readExamples } from '../generator/examples.ts';
import { createMarkdown, linksIn } from '../generator/markdown.ts';

const SITE = 'http://site/any/where/';

const read = (file) => readFileSync(`build/${file}`, 'utf8');
const pages = readdirSync('build', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.html') && !apps.some(({ name }) => file.startsWith(`${name}/`)));

const anchors = new Map();
function hasAnchor(file, anchor) {
  // The examples page takes an example's name.
  const pattern = file === 'examples/index.html' ? /(?: id="|href="#)([^"]+)/g : / id="([^"]+)/g;
  if (!anchors.has(file)) anchors.set(file, new Set([...read(file).matchAll(pattern)].map(([, id]) => id)));
  return anchors.get(file).has(anchor);
}

const fileOf = (url) =>
  decodeURIComponent(url.href.slice(SITE.length).replace(/[?#].*/, '')).replace(/(^|\/)$/, '$1index.html');

/** Whether a link leads to a file and an anchor of the site. Only a reader's click may lead off it. */
function leadsSomewhere(page, link, tag = 'a') {
  const url = new URL(link, SITE + page);
  if (!url.href.startsWith(SITE)) return tag === 'a' && url.host !== 'site';
  const file = fileOf(url);
  if (!existsSync(`build/${file}`) || !statSync(`build/${file}`).isFile()) return false;
  return !url.hash || hasAnchor(file, decodeURIComponent(url.hash.slice(1)));
}

const linksOn = (page) =>
  [...read(page).matchAll(/<(\w+)[^>]* (?:href|src)="([^"]*)"/g)].map(([, tag, link]) => ({ tag, link }));

test('every link, picture and script of every page is there, under any path and without a network', () => {
  const checked = new Map();
  const dead = pages.flatMap((page) =>
    linksOn(page).flatMap(({ tag, link }) => {
      const key = `${tag} ${link[0] === '#' ? page : page.replace(/[^/]*$/, '')} ${link}`;
      if (!checked.has(key)) checked.set(key, leadsSomewhere(page, link, tag));
      return checked.get(key) ? [] : `${page}: ${link}`;
    }),
  );
  expect(dead).toEqual([]);
  expect(pages.length).toBeGreaterThan(50);
});

test.each([
  ['nothing.html', 'a'],
  ['kit.md', 'a'],
  ['kit.html#nothing', 'a'],
  ['/docs/kit.html', 'a'],
  ['../examples/#nothing', 'a'],
  ['https://example.com/picture.png', 'img'],
])('the check refuses %s', (link, tag) => {
  expect(leadsSomewhere('docs/engine.html', link, tag)).toBe(false);
});

test('every page of the docs can be reached from the front page', () => {
  const reached = new Set(['index.html']);
  for (const page of reached)
    for (const link of new Set(linksOn(page).map((it) => it.link.replace(/#.*/, '')))) {
      const file = fileOf(new URL(link, SITE + page));
      if (pages.includes(file)) reached.add(file);
    }
  expect(pages.filter((page) => page.startsWith('docs/') && !reached.has(page))).toEqual([]);
});

test('a type in a signature leads to its entry', () => {
  expect(read('docs/api/render.html')).toMatch(
    /<li id="gfx.circle">.*?<a href="#shapestyle">ShapeStyle<\/a>/,
  );
  expect(read('docs/api/engine.html')).toContain('<a href="../../docs/api/ecs-core.html#world">World</a>');
});

describe('Markdown that was written for GitHub', () => {
  const page = {
    address: 'docs/guides/a.html',
    source: 'docs/guides/a.md',
    examples: readExamples(),
    entries: { spawnMap: 'docs/api/kit.html#spawnmap', Text: 'docs/api/render.html#text' },
  };
  const markdown = createMarkdown();
  const render = (text) => markdown.render(text, page);

  test.each([
    ['[a](../kit.md#scenes)', 'href="../../docs/kit.html#scenes"'],
    ['[a](/docs/kit.md)', 'href="../../docs/kit.html"'],
    ['[a](../README.md)', 'href="../../docs/"'],
    ['[a](..)', 'href="../../docs/"'],
    ['[a][b]\n\n[b]: ../kit.md', 'href="../../docs/kit.html"'],
    ['![a](../inspector.png)', 'src="../../docs/inspector.png"'],
    ['<img width="9" src="../../apps/studio/cover.png">', 'src="../../source/apps/studio/cover.png"'],
    ['[a](../../apps/games/comet/)', 'href="../../comet/"'],
    ['[a](../../packages/sim)', 'href="../../source/packages/sim/README.md.html"'],
    ['[a](../../packages/sim/src)', 'href="../../source/packages/sim/src/"'],
    ['[a](../../bench/run.js#L3)', 'href="../../source/bench/run.js.html"'],
    ['[a](../../.github/workflows/test.yml)', 'href="../../source/dot-github/workflows/test.yml.html"'],
    ['See [a](../../examples/src/hello.ts).', 'href="../../examples/#hello"'],
    ['[a](../../examples/src/hello.ts)', '<figure class="example" data-example="hello">'],
    ['## `tickwork dev`, and 2.5\n## `tickwork dev`, and 2.5', 'id="tickwork-dev-and-25-1"'],
    ['`spawnMap(world)`', 'href="../../docs/api/kit.html#spawnmap">spawnMap</a>(world)'],
    ['`Text`', '<code>Text</code>'],
    ['```\n<b>{{ a }}</b>\n```', '&lt;b&gt;{{ a }}&lt;/b&gt;'],
  ])('%j gives %s', (text, html) => {
    expect(render(text)).toContain(html);
  });

  test('a link in code is no link', () => {
    expect(linksIn('`[a](b)`\n\n```\n[c](d)\n```\n\n| [e](f) |\n| - |')).toEqual(['f']);
  });
});
