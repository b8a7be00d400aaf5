import { createWorld, type EventType, type World } from '@tickwork/ecs-core';
import { createRenderer, type Renderer, rememberPositions, View } from '@tickwork/render';
import { loadAssets } from '../assets/load-assets.ts';
import { createSpeaker } from '../audio/speaker.ts';
import type { Game } from '../game/game.ts';
import { gameOf, pageFollowers } from '../game/game-of.ts';
import { launch } from '../game/launch.ts';
import { createPacer } from '../game/pacer.ts';
import { createSession, type Session } from '../game/session.ts';
import { Time } from '../game/time.ts';
import type { InputEvent } from '../input/events.ts';
import { type Devices, InputState } from '../input/input-state.ts';
import { development, type ToolSession } from './development.ts';
import { gamepadPoller } from './gamepads.ts';
import { listenToKeyboard } from './keyboard.ts';
import { errorPanel, prepareParent, progressBar } from './overlays.ts';
import { listenToPointer } from './pointer.ts';
import { clockReader, resizeOf } from './senses.ts';

/** Where and how a game runs. */
export interface StartOptions {
  /** The element that the game fills; the whole page by default. */
  readonly parent?: HTMLElement;
  /** A new one for each run by default. */
  readonly seed?: number | string;
  /** Where the files of `static/` are; beside the page by default. */
  readonly assetBase?: string | URL;
  /** Whether keys count wherever the focus is. By default they do only when the game fills the page. */
  readonly pageKeys?: boolean;
}

/** A game on a page. Panels read its world, and change it only through `send`. */
export interface RunningGame<State = unknown> {
  /** A code reload replaces it, so ask for it each time. */
  readonly world: World;
  /** What `init` returned, as it is now. */
  readonly state: State;
  /** What draws it, with the canvas. */
  readonly renderer: Renderer;
  /** Makes an event part of the next tick's input. The value is copied, and must be plain data. */
  send<Value>(
    command: EventType<Value>,
    ...value: undefined extends Value ? [NoInfer<Value>?] : [NoInfer<Value>]
  ): void;
  /** Calls `listener` now, and after each frame in which the JSON of `select` changed. Returns a way to stop. */
  watch<Value>(select: (world: World, state: State) => Value, listener: (value: Value) => void): () => void;
  /** Gives the game its `closed` event, then releases the canvas, sound, fonts and listeners. */
  stop(): void;
}

/** Loads a game's assets and runs it. Any error, now or later, stops the game and shows on the page. */
export async function startGame<State>(
  game: Game<State>,
  options: StartOptions = {},
): Promise<RunningGame<State>> {
  const {
    parent = document.body,
    seed = crypto.getRandomValues(new Uint32Array(1))[0],
    assetBase = '.',
  } = options;
  prepareParent(parent, game.view);
  const renderer = createRenderer(parent, { pixelArt: game.pixelArt });
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const startWithTools = development.begin?.(parent, renderer, signal);
  let tools: ToolSession | undefined;
  let overlay: HTMLElement | undefined;
  const show = (element?: HTMLElement): void => {
    overlay?.remove();
    overlay = element && parent.appendChild(element);
  };
  const fail = (error: unknown): void => {
    lifetime.abort();
    renderer.dispose();
    show(errorPanel(error));
  };
  const guarded =
    <Args extends unknown[]>(work: (...args: Args) => void) =>
    (...args: Args): void => {
      try {
        if (!signal.aborted) work(...args);
      } catch (error) {
        (tools?.fail ?? fail)(error);
        reportError(error);
      }
    };

  try {
    const sounds = new Map<string, AudioBuffer>();
    const bar = progressBar();
    const base = String(assetBase).replace(/\/?$/, '/');
    const onProgress = (fraction: number): void => {
      bar.value = Math.max(bar.value, fraction);
    };
    show(bar);
    game = await launch(game, seed, onProgress);
    const page = { base, parent, renderer, sounds, signal, onProgress };
    await development.checkFiles?.(game, base);
    await loadAssets(game.assets ?? {}, page);
    show();

    const pending: InputEvent[] = [];
    const send = (event: InputEvent): void => void pending.push(event);
    const readClock = clockReader();
    const now = (): InputEvent[] => (game.wallClock ? [readClock()] : []);
    const saves = game.saves?.[0]?.openOnPage(game, send, signal);
    await saves?.ready;
    const start = { seed, saves: saves?.loaded() ?? {}, events: [...resizeOf(parent, game.view), ...now()] };
    tools = startWithTools?.(game, start, { base, sounds, pending });
    const session = (tools ?? createSession(game, start)) as Session<State>;
    let playSounds: ReturnType<typeof createSpeaker> | undefined;
    let devices: Devices | undefined;
    const pollGamepads = gamepadPoller(send);
    // A blank frame gives the canvas its size, by which a press before the first real one is placed.
    const blank = createWorld();
    blank.setResource(View, session.world.resource(View));
    renderer.render(blank);
    listenToKeyboard(options.pageKeys ? document.body : parent, send, signal);
    listenToPointer(renderer.canvas, () => session.world.resource(View), send, signal);

    // Events wait for the next tick, and only that tick gets them, however many ticks a frame has.
    const tick = (): void => {
      const { world } = session;
      if (tools?.waits() || gameOf(world).awaitsBundles?.(page, send)) return;
      // A page may restore an old world, but the player's hands are where they are now.
      if (devices && !tools) world.setResource(InputState, devices);
      devices = world.resource(InputState);
      rememberPositions(world);
      const events = [...pending.splice(0), ...resizeOf(parent, world.resource(View)), ...now()];
      session.step(saves?.withNews(world, events) ?? events);
      if (sounds.size > 0 || gameOf(world).mixer) playSounds ??= createSpeaker(page, send);
      playSounds?.(world, events);
      saves?.flush(world);
    };
    const pace = createPacer({
      tick,
      tickMs: () => session.world.resource(Time).tickMs,
      now: () => performance.now(),
    });
    const watchers = new Set<() => void>();
    let closed = false;
    const frame = guarded((time: number): void => {
      // The browser may bring back a page that it has closed.
      closed = false;
      requestAnimationFrame(frame);
      if (tools?.halted) return;
      pollGamepads();
      const alpha = pace(time);
      const { world } = session;
      if (!gameOf(world).awaitsBundles?.(page)) renderer.render(world, session.draw(alpha));
      for (const follow of pageFollowers.get(world) ?? []) follow(page, send);
      for (const watcher of watchers) watcher();
    });
    requestAnimationFrame(frame);
    const tickNow = guarded((type: 'hidden' | 'closed'): void => {
      if (closed) return;
      closed = type === 'closed';
      send({ type });
      tick();
    });
    addEventListener('pagehide', () => tickNow('closed'), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && tickNow('hidden'), { signal });

    return {
      renderer,
      get world() {
        return session.world;
      },
      get state() {
        return session.state;
      },
      send: (command, ...[value]) =>
        send({ type: 'command', name: command.eventName, value: structuredClone(value) }),
      watch(select, listener) {
        let last: string | null = null;
        const watcher = (): void => {
          const value = select(session.world, session.state);
          const json = JSON.stringify(value, (_, part) =>
            part instanceof Map || part instanceof Set ? [...part] : part,
          );
          if (json === last) return;
          last = json;
          listener(value);
        };
        watchers.add(watcher);
        watcher();
        return () => void watchers.delete(watcher);
      },
      stop() {
        tickNow('closed');
        lifetime.abort();
        renderer.dispose();
        show();
      },
    };
  } catch (error) {
    fail(error);
    throw error;
  }
}
