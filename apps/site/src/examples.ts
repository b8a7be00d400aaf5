import { type Game, type RunningGame, startGame } from '@tickwork/engine';
import { develop } from '@tickwork/engine/dev';
import { byId, showSource } from './show-source.ts';

const games = import.meta.glob<Game>('../../../examples/src/*.ts', { import: 'default' });
const sources = import.meta.glob<string>('../../../examples/src/*.ts', {
  import: 'default',
  query: '?raw',
  eager: true,
});

const parts = import.meta.glob<string>(['../../../examples/src/*/*.ts', '!**/*.test.ts'], {
  import: 'default',
  query: '?raw',
  eager: true,
});

/** An example of several files has them in a folder of its name. They are shown in a row, its game.ts first. */
function wholeSource(path: string, source: string): string {
  const folder = path.replace(/\.ts$/, '/');
  const files = Object.keys(parts).filter((file) => file.startsWith(folder));
  if (files.length === 0) return source;
  const inOrder = new Set([`${folder}game.ts`, ...files]);
  const listings = [...inOrder].map((file) => `// ${file.slice(folder.length)}\n${parts[file]}`);
  return `${source.split('\n')[0]}\n${listings.join('\n')}`;
}

// The shortest come first, which is also a good order to learn them in.
const examples = Object.entries(sources)
  .map(([path, source]) => [path, wholeSource(path, source)])
  .sort(([, a], [, b]) => a.length - b.length)
  .map(([path, source]) => {
    const [, title, summary] = /^\/\/ (.+?): (.*)/.exec(source) as string[];
    const link = Object.assign(document.createElement('a'), {
      href: `#${/([^/]+)\.ts$/.exec(path)?.[1]}`,
      textContent: title,
    });
    byId('list').appendChild(document.createElement('li')).append(link);
    return { title, summary, source, link, load: games[path] };
  });

const tools = develop();
let running: Promise<RunningGame | undefined> = Promise.resolve(undefined);

const chosen = (): (typeof examples)[number] =>
  examples.find(({ link }) => link.hash === location.hash) ?? examples[0];

function show(): void {
  const example = chosen();
  for (const { link } of examples) link.ariaCurrent = link === example.link ? 'page' : null;
  byId('title').textContent = example.title;
  byId('summary').textContent = example.summary[0].toUpperCase() + example.summary.slice(1);
  showSource(byId('source'), example.source);
  running = running
    .then(async (previous) => {
      previous?.stop();
      byId('stage').replaceChildren();
      const next = await startGame(await example.load(), { parent: byId('stage'), assetBase: '..' });
      Object.assign(next.renderer.canvas, { role: 'application', ariaLabel: example.title });
      return next;
    })
    .catch((error) => void reportError(error));
}

// The first example runs before the address names it.
addEventListener('hashchange', () => chosen().link.ariaCurrent === 'page' || show());
byId('restart').onclick = show;
byId('inspect').onclick = tools.toggleInspector;
show();
