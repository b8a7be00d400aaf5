import { type Game, type RunningGame, startGame } from '@tickwork/engine';
import { develop } from '@tickwork/engine/dev';
import { byId, showSource } from './show-source.ts';

const games = import.meta.glob<Game>('../../../examples/src/*.ts', { import: 'default' });
const sources = import.meta.glob<string>('../../../examples/src/*.ts', {
  import: 'default',
  query: '?raw',
  eager: true,
});

// The shortest come first, which is also a good order to learn them in.
const examples = Object.entries(sources)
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

function show(): void {
  const example = examples.find(({ link }) => link.hash === location.hash) ?? examples[0];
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

addEventListener('hashchange', show);
byId('restart').onclick = show;
byId('inspect').onclick = tools.toggleInspector;
show();
