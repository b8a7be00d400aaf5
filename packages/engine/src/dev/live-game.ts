import type { World } from '@tickwork/ecs-core';
import { disposeResources } from '@tickwork/ecs-core/inspect';
import type { Renderer, Size } from '@tickwork/render';
import { loaderOf } from '../assets/bundles/loader.ts';
import { convertedData } from '../assets/converted.ts';
import { loadAssets } from '../assets/load-assets.ts';
import type { Loaded, ToolSession } from '../browser/development.ts';
import type { GameGfx } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import { loadPlugins } from '../game/launch.ts';
import { pluginCheck } from '../game/missing-plugins.ts';
import type { Start } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';
import { type Devices, InputState } from '../input/input-state.ts';
import { exportRecording } from '../replay/export.ts';
import { encodeRecording } from '../replay/recording.ts';
import { IncompatibleChange, Timeline } from '../replay/timeline.ts';
import { element } from './dom.ts';
import { failurePanel, notify } from './notices.ts';
import { releaseAll } from './release-all.ts';
import { bundledMaps, reloadBundles } from './reload-bundles.ts';

export interface Stage extends Loaded {
  readonly parent: HTMLElement;
  readonly renderer: Renderer;
  readonly signal: AbortSignal;
  /** The size of a frame of each named image. */
  readonly imageSizes: ReadonlyMap<string, Size>;
  openInspector(): void;
}

/** Each loaded map, as text to compare. */
const mapsOf = ({ assets }: Game): Map<string, string> =>
  new Map(Object.keys(assets?.maps ?? {}).map((name) => [name, JSON.stringify(convertedData(assets, name))]));

/** A game on a page, under the tools' control. */
export class LiveGame implements ToolSession {
  timeline: Timeline;
  paused = false;
  readonly stage: Stage;
  private failure: { readonly panel: HTMLElement; readonly message: string } | undefined;
  private maps: Map<string, string>;
  /** The world's devices after the last tick. Any restore replaces them, so the tools forget them at their own. */
  private devices: Devices | undefined;
  private readonly checkPlugins = pluginCheck(notify);
  private stepDue = false;
  /** Whether the world's buttons are the recording's rather than the player's. */
  private borrowedInput = false;

  constructor(game: Game, start: Start, stage: Stage) {
    this.timeline = new Timeline(game, start);
    this.stage = stage;
    this.maps = mapsOf(game);
    loaderOf(stage).keepsData = true;
    stage.signal.addEventListener('abort', () => this.recover());
  }

  get world(): World {
    return this.timeline.world;
  }

  get state(): unknown {
    return this.timeline.session.state;
  }

  get halted(): boolean {
    return this.failure !== undefined;
  }

  waits(): boolean {
    const waits = this.halted || (this.paused && !this.stepDue);
    this.stepDue = false;
    return waits;
  }

  step(events: readonly InputEvent[]): void {
    if (this.devices && this.devices !== this.world.resource(InputState)) this.adoptRestored(this.devices);
    const { timeline, borrowedInput } = this;
    this.borrowedInput = timeline.inPast;
    if (timeline.inPast) timeline.advance();
    else timeline.record(borrowedInput ? [...releaseAll(this.world), ...events] : events);
    this.devices = this.world.resource(InputState);
  }

  draw(alpha: number): GameGfx {
    this.checkPlugins(this.world);
    return this.timeline.draw(this.paused ? 1 : alpha);
  }

  readonly fail = (error: unknown): void => {
    this.recover();
    const save = { 'Save the replay': () => this.saveReplay() };
    const rewind = (): void => {
      this.seek(this.world.ticks - 1);
      this.stage.openInspector();
    };
    const panel = this.timeline.rewinds
      ? failurePanel(error, 'Fix the code and save, and the game goes on from here.', {
          ...save,
          'Rewind in the inspector': rewind,
        })
      : failurePanel(error, 'Fix the code and save, and the game starts again.', save);
    this.failure = {
      panel: document.documentElement.appendChild(panel),
      message: String((error as Error)?.message ?? error),
    };
  };

  stepOnce(): void {
    this.paused = true;
    this.stepDue = true;
  }

  seek(tick: number): void {
    this.paused = true;
    this.borrowedInput = true;
    this.recover();
    try {
      this.timeline.seek(tick);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Drops the recorded future, and plays on with the player's input. */
  takeOver(): void {
    this.timeline.forgetFuture();
    this.stage.pending.length = 0;
    this.paused = false;
  }

  /** Loads a game's assets and moves the world to its code. An error halts the game until the next reload. */
  async reload(game: Game): Promise<void> {
    try {
      const loader = loaderOf(this.stage);
      this.maps = new Map([...bundledMaps(this.timeline.game, loader), ...this.maps]);
      await loadPlugins(game);
      await reloadBundles(game, loader);
      await loadAssets(game.assets ?? {}, { ...this.stage, onProgress() {} });
      const maps = new Map([...bundledMaps(game, loader), ...mapsOf(game)]);
      const changed = [...maps].find(([name, map]) => map !== (this.maps.get(name) ?? map));
      // A map has become entities, which play may have changed in any way.
      if (changed) this.restart(game, `the map "${changed[0]}" changed`);
      else this.swap(game);
      this.maps = maps;
      this.recover();
    } catch (error) {
      this.fail(error);
    }
  }

  async saveReplay(): Promise<void> {
    const { game, oneVersion } = this.timeline;
    const { recording, faithful, difference } = await exportRecording(this.timeline, this.failure?.message);
    const href = URL.createObjectURL(new Blob([await encodeRecording(recording)]));
    element('a', { href, download: `${game.name ?? 'game'}-${recording.ticks}.replay` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (faithful) return;
    notify(
      oneVersion
        ? `This run came out differently when played again. ${difference ?? '"tickwork check" will name what differs.'}`
        : 'The code changed during this run. The replay has its input, which the present code plays differently.',
    );
  }

  private swap(game: Game): void {
    try {
      if (this.timeline.swap(game).entitiesDiffer)
        notify('init now makes other entities. To see them, rewind to the start or reload the page.');
    } catch (error) {
      if (!(error instanceof IncompatibleChange)) throw error;
      this.restart(game, error.message);
    }
  }

  private restart(game: Game, reason: string): void {
    const { world, start } = this.timeline;
    this.timeline = new Timeline(game, start);
    disposeResources(world);
    this.timeline.admitOlderDefinitions();
    notify(`The game restarted, because ${reason}.`);
  }

  private adoptRestored(devices: Devices): void {
    this.world.setResource(InputState, devices);
    this.timeline.adoptWorld();
    notify("The page has restored the world. A replay of this run won't include that.");
  }

  private recover(): void {
    this.devices = undefined;
    this.failure?.panel.remove();
    this.failure = undefined;
  }
}
