import { restore, type Snapshot, snapshot, type World } from '@tickwork/ecs-core';
import {
  applyEdit,
  disposeResources,
  type Edit,
  migrate,
  tolerateOlderDefinitions,
} from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { createSession, type Session, type Start } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';
import { Allowance } from './allowance.ts';
import { hashesOf } from './compare.ts';
import { Keyframes } from './keyframes.ts';
import { playEdits, playTick } from './play.ts';
import type { Hashes } from './recording.ts';

const BUDGET_BYTES = 256 * 2 ** 20;
/** The shares of the ticks' time that go to snapshots and to hashes. */
const SNAPSHOT_SHARE = 0.015;
const HASH_SHARE = 0.002;

/** A change of code that the running world can't take. */
export class IncompatibleChange extends Error {}

/** A run that is recorded as it goes, and can go back to any tick and take new code there. */
export class Timeline {
  game: Game;
  session: Session<unknown>;
  /** How many ticks are recorded. The world is at this tick or an earlier one. */
  length = 0;
  /** Whether all of the run so far was played by the code that is loaded now. */
  oneVersion = true;
  readonly start: Start;
  readonly input = new Map<number, readonly InputEvent[]>();
  readonly edits = new Map<number, readonly Edit[]>();
  readonly checks = new Map<number, Hashes>();
  readonly keyframes: Keyframes;
  private baseline: Snapshot;
  private inGame = false;
  private readonly snapshots = new Allowance(SNAPSHOT_SHARE);
  private readonly hashes = new Allowance(HASH_SHARE);

  constructor(game: Game, start: Start, budgetBytes = BUDGET_BYTES) {
    this.game = game;
    this.start = start;
    this.keyframes = new Keyframes(budgetBytes);
    this.session = createSession(game, start);
    this.baseline = snapshot(this.world);
    this.keyframes.add({ state: this.baseline, baseline: this.baseline });
    this.checks.set(0, hashesOf(this.world));
  }

  get world(): World {
    return this.session.world;
  }

  /** Whether snapshots hold all of the game's state. */
  get rewinds(): boolean {
    return !this.game.launch;
  }

  get inPast(): boolean {
    return this.world.ticks < this.length;
  }

  /** Plays a tick with new input, which replaces all that was recorded from here on. */
  record(events: readonly InputEvent[]): void {
    if (this.inPast) this.forgetFuture();
    if (events.length > 0) this.input.set(this.length, events);
    this.length++;
    this.advance(false);
  }

  /** Plays a recorded tick. If the game throws, the world goes back to how it was before that tick. */
  advance(replaying = true): void {
    const tick = this.world.ticks;
    const began = performance.now();
    this.inGame = true;
    try {
      playTick(this.session, this);
    } catch (error) {
      if (!this.rewinds) throw error;
      this.load(tick);
      while (this.world.ticks < tick) playTick(this.session, this);
      throw error;
    } finally {
      this.inGame = false;
    }
    const tookMs = performance.now() - began;
    if (this.rewinds && this.snapshots.earn(tookMs)) this.keepSnapshot();
    if (!replaying && this.hashes.earn(tookMs)) this.keepHashes();
  }

  seek(tick: number): void {
    const target = Math.max(0, Math.min(Math.round(tick), this.length));
    const now = this.world.ticks;
    if (target < now || this.keyframes.before(target).state.ticks > now) this.load(target);
    while (this.world.ticks < target) this.advance();
  }

  draw(alpha: number): ReturnType<Session<unknown>['draw']> {
    this.inGame = true;
    try {
      return this.session.draw(alpha);
    } finally {
      this.inGame = false;
    }
  }

  /** Changes the world, as part of the recording. Later input stays. */
  edit(edit: Edit): void {
    const tick = this.world.ticks;
    applyEdit(this.world, edit);
    this.edits.set(tick, [...(this.edits.get(tick) ?? []), edit]);
    this.forgetOutcomes();
    this.checks.set(tick, hashesOf(this.world));
  }

  /** Goes on from a world that something else has restored, which no input leads to. */
  adoptWorld(): void {
    this.forgetFuture();
    this.keyframes.add({ state: snapshot(this.world), baseline: this.baseline });
    this.oneVersion = false;
  }

  forgetFuture(): void {
    this.length = this.world.ticks;
    dropAfter(this.input, this.length - 1);
    dropAfter(this.edits, this.length);
    this.forgetOutcomes();
  }

  /** Moves the world to new code. Later input stays. If this throws, nothing has changed. */
  swap(game: Game): { entitiesDiffer: boolean } {
    const session = createSession(game, this.start);
    const baseline = snapshot(session.world);
    const entitiesDiffer = baseline.life.length !== this.baseline.life.length;
    const state = this.carryOver(snapshot(this.world), this.baseline, baseline);
    restore(session.world, state);
    disposeResources(this.world);
    Object.assign(this, { game, session, baseline, oneVersion: false });
    this.admitOlderDefinitions();
    this.keyframes.add({ state, baseline });
    return { entitiesDiffer };
  }

  /** Lets the page read the world through the components and resources of earlier code. */
  admitOlderDefinitions(): void {
    tolerateOlderDefinitions(this.world, () => !this.inGame);
  }

  private carryOver(state: Snapshot, before: Snapshot, after: Snapshot): Snapshot {
    try {
      return before === after ? state : migrate(state, before, after);
    } catch (error) {
      throw new IncompatibleChange((error as Error).message);
    }
  }

  private load(tick: number): void {
    const { state, baseline } = this.keyframes.before(tick);
    restore(this.world, state.ticks === 0 ? this.baseline : this.carryOver(state, baseline, this.baseline));
    playEdits(this.world, this);
  }

  private forgetOutcomes(): void {
    this.keyframes.dropAfter(this.world.ticks);
    dropAfter(this.checks, this.world.ticks);
  }

  private keepSnapshot(): void {
    const { world, baseline, keyframes } = this;
    if (keyframes.before(Infinity).state.ticks < world.ticks)
      this.snapshots.spend(() => keyframes.add({ state: snapshot(world), baseline }));
  }

  private keepHashes(): void {
    this.hashes.spend(() => this.checks.set(this.world.ticks, hashesOf(this.world)));
  }
}

function dropAfter(map: Map<number, unknown>, tick: number): void {
  for (const key of map.keys()) if (key > tick) map.delete(key);
}
