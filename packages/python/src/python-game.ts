import {
  type Context,
  createRandom,
  defineGame,
  type Game,
  keyNames,
  type LaunchedGame,
} from '@tickwork/engine';
import { misspeltFunctions, suggestKey } from './advice.ts';
import { type AssetKind, Declarations } from './declarations.ts';
import { hasByteColor, replayDraws } from './draws.ts';
import { pythonEvent, readsEventAttributes } from './events.ts';
import { startInterpreter } from './interpreter.ts';
import { WindowView } from './view.ts';

/** The source of each `.py` file, by its path from the game's folder. */
export type PythonFiles = Readonly<Record<string, string>>;

async function launch<State>(files: PythonFiles, seed: number | string): Promise<LaunchedGame<State>> {
  const assets = new Declarations();
  const view = new WindowView();
  // Python's init runs before there is a world, and its draw must not change one, so these wait for a tick.
  const sounds: string[] = [];
  let tickMs = 1000 / 60;
  let context: Context | undefined;
  let strings: string[] = [];
  let copy: unknown;
  let copied = false;
  let keysRead = false;
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) console.warn(message);
    warned.add(message);
  };

  const python = await startInterpreter(files, {
    declare: (kind: AssetKind, entries: unknown[]) => assets.declare(kind, entries),
    unknown: (kind: AssetKind, name: string) => assets.find(kind, name),
    setDuration: (name: string, seconds: unknown) => assets.setDuration(name, seconds),
    sound(name: string) {
      assets.find('sound', name);
      sounds.push(name);
    },
    keyNames: () => keyNames,
    keys() {
      keysRead = true;
      const states = keyNames.map((key) => [key, context?.keys.state(key) ?? 'NotPressed']);
      return Object.fromEntries(states.filter(([, state]) => state !== 'NotPressed'));
    },
    mouse: () => view.toWorld(context?.mouse ?? { x: 0, y: 0 }),
    wheel: () => ({ x: context?.mouse.wheelX ?? 0, y: context?.mouse.wheelY ?? 0 }),
    setView: (rect: unknown) => view.set(rect),
    rate: () => tickMs,
    setRate(milliseconds: unknown) {
      if (!(typeof milliseconds === 'number' && milliseconds > 0))
        throw new Error(`The update rate must be milliseconds above 0, not ${JSON.stringify(milliseconds)}.`);
      tickMs = milliseconds;
    },
    frame(all: string[]) {
      strings = all;
    },
    state(value: unknown) {
      copy = value;
    },
    stray: () => warn('What is drawn outside draw() is not shown.'),
    defined: (names: string[]) => misspeltFunctions(names).forEach(warn),
  });
  const play = (request: string, ...args: unknown[]): void => {
    copied = keysRead = false;
    try {
      python.request(request, ...args);
    } catch (error) {
      if (keysRead && context) suggestKey(error as Error, context.keys);
      throw error;
    }
  };
  play('start', createRandom(seed).int(0, 2 ** 30), readsEventAttributes(Object.values(files)));

  return {
    assets: assets.close(),
    onload(_, given) {
      context = given;
      play('onload');
      given.time.tickMs = tickMs;
    },
    update(_, { world, events, audio, time }) {
      play(
        'tick',
        world.ticks,
        events().flatMap((event) => pythonEvent(event, view) ?? []),
      );
      time.tickMs = tickMs;
      for (const name of sounds.splice(0)) audio.play(name);
    },
    draw(_, gfx) {
      play('draw');
      replayDraws(python.draws, strings, assets, gfx);
      if (hasByteColor(python.draws))
        warn('The parts of a colour run from 0 to 1, not to 255. Divide each by 255.');
      if (view.transform)
        gfx.node({ kind: 'branch', children: gfx.nodes.splice(0), transform: view.transform });
    },
    copyState() {
      if (!copied) python.request('copy');
      copied = true;
      return copy as State;
    },
  };
}

/** A game from Python files, one of them `run.py`. Each run has its own interpreter. `State` types `run.state`. */
export function pythonGame<State = unknown>(files: PythonFiles): Game<State> {
  if (typeof files['run.py'] !== 'string') throw new Error('A Python game needs a run.py.');
  return defineGame<State>({ launch: (seed) => launch<State>(files, seed) });
}
