import { runningSystem } from '@tickwork/ecs-core/inspect';
import type { Renderer, Size } from '@tickwork/render';
import { checkDeclarations } from '../assets/declarations.ts';
import { development } from '../browser/development.ts';
import { guardArguments } from '../check/arguments.ts';
import type { Game } from '../game/game.ts';
import { warnOfImpurity } from '../replay/impurity.ts';
import { checkServedFiles } from './check-files.ts';
import { LiveGame } from './live-game.ts';
import { notify } from './notices.ts';

const REASON_KEY = 'tickwork restart';

/** The tools of a page. The inspector opens on the game that has the focus, or else the newest. */
export interface DevelopmentTools {
  /** Opens or closes the inspector, as F2 does. */
  toggleInspector(): void;
  /** Swaps in the game that `load` gives. `original` is the one that the page should have started. */
  reload(original: Game | undefined, load: () => Promise<Game | undefined>): Promise<void>;
}

/** What a page takes from a game once, when it starts. */
const fixedOptions = (game: Game): Record<string, unknown> => ({
  name: game.name,
  pixelArt: game.pixelArt,
  wallClock: game.wallClock,
  saves: game.saves?.map(({ slotName }) => slotName).join(),
});

function restartPage(reason: string): void {
  sessionStorage.setItem(REASON_KEY, `The game restarted, because ${reason}.`);
  location.reload();
}

function tellWhyRestarted(): void {
  try {
    const reason = sessionStorage.getItem(REASON_KEY);
    sessionStorage.removeItem(REASON_KEY);
    if (reason) notify(reason);
  } catch {
    // Where storage is blocked, no reason was left.
  }
}

function measureImages(renderer: Renderer): Map<string, Size> {
  const sizes = new Map<string, Size>();
  const { addImage } = renderer;
  renderer.addImage = (name, source) => {
    addImage(name, source);
    const { image, frames, rows = 1 } = 'image' in source ? source : { image: source, frames: 1 };
    const [width, height] =
      typeof frames === 'number' ? [(image.width * rows) / frames, image.height / rows] : frames[0].slice(-2);
    sizes.set(name, { width, height });
  };
  return sizes;
}

/**
 * Gives every game that starts from now on recording, rewind, warnings and the inspector. Call it once.
 * `inspectAt` is where `tickwork dev` answers whether a declared file can be used.
 */
export function develop({
  inspectAt,
}: {
  /** An address. Without it, the server isn't asked. */
  inspectAt?: string;
} = {}): DevelopmentTools {
  let live: LiveGame | undefined;
  /** Each game on the page, with the definition that it started from. */
  const running = new Map<LiveGame, Game>();
  let open = false;
  let closeInspector: (() => void) | undefined;
  let reloads = Promise.resolve();

  async function showInspector(wanted: boolean): Promise<void> {
    open = wanted;
    const inspector = open ? await import('./inspector/inspector.ts') : undefined;
    closeInspector?.();
    closeInspector = open && live ? inspector?.openInspector(live, () => showInspector(false)) : undefined;
    // Nothing else could set it going again.
    if (!open && live) live.paused = false;
  }

  async function reload(original: Game | undefined, load: () => Promise<Game | undefined>): Promise<void> {
    const all = [...running.keys()];
    if (all.length === 0 || all.some(({ timeline }) => !timeline.rewinds)) return location.reload();
    const games = all.filter((it) => running.get(it) === original);
    if (games.length === 0) return restartPage("the page doesn't start the default export of its game file");
    let game: Game | undefined;
    try {
      game = await load();
      if (!game) throw new Error('The game file has no default export.');
      await development.checkFiles?.(game, games[0].stage.base);
    } catch (error) {
      for (const it of games) it.fail(error);
      return;
    }
    const [before, after] = [fixedOptions(games[0].timeline.game), fixedOptions(game)];
    const changed = Object.keys(before).find((option) => before[option] !== after[option]);
    if (changed) return restartPage(`its option "${changed}" changed`);
    for (const it of games) await it.reload(game);
  }

  development.checkFiles = async (game, base) => {
    checkDeclarations(game.assets ?? {});
    // With another base, the files aren't those of this server's static folder.
    if (inspectAt && base === './') await checkServedFiles(game, inspectAt);
  };
  development.begin = (parent, renderer, signal) => {
    const imageSizes = measureImages(renderer);
    return (game, start, loaded) => {
      const openInspector = (): void => {
        live = next;
        void showInspector(true);
      };
      const next: LiveGame = new LiveGame(game, start, {
        ...loaded,
        parent,
        renderer,
        signal,
        imageSizes,
        openInspector,
      });
      live = next;
      running.set(next, game);
      signal.addEventListener('abort', () => {
        running.delete(next);
        if (live === next) live = [...running.keys()].at(-1);
      });
      if (open) openInspector();
      return next;
    };
  };
  const toggleInspector = (): void => {
    if (!open)
      live =
        [...running.keys()].find(({ stage }) => stage.renderer.canvas === document.activeElement) ?? live;
    void showInspector(!open);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.code !== 'F2' || event.repeat) return;
    event.preventDefault();
    toggleInspector();
  };
  addEventListener('keydown', onKey, { capture: true });
  warnOfImpurity(() => [...running.keys()].map(({ world }) => runningSystem(world)).join(''), notify);
  guardArguments();
  tellWhyRestarted();

  return {
    toggleInspector,
    reload(original, load) {
      // One at a time, so that the last save wins.
      reloads = reloads.then(() => reload(original, load));
      return reloads;
    },
  };
}
