import { restore, type Snapshot } from '@tickwork/ecs-core';
import { disposeResources } from '@tickwork/ecs-core/inspect';
import { Camera, type Point, View, worldToScreen } from '@tickwork/render';
import type { Game } from '../game/game.ts';
import { gameOf } from '../game/game-of.ts';
import { createSession, type Session, type Start } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';
import { describeDifference, differingParts, hashesOf, knownTo, stateOf } from '../replay/compare.ts';
import type { Hashes, Recording } from '../replay/recording.ts';
import { type Draw, drawsOf } from '../testing/draws.ts';
import { openInMemory } from '../testing/memory-saves.ts';
import { surroundingEvents } from '../testing/surroundings.ts';
import { widgetsOf } from '../testing/widgets.ts';
import { atAnotherTime } from './clocks.ts';
import { ControlsRead } from './controls-read.ts';
import { attempt, Fault, OUTSIDE, requireNoNaN, requireStorable } from './faults.ts';
import { PictureWatch } from './picture-watch.ts';
import { RandomPlayer } from './random-player.ts';

/** A prime, so that it doesn't fall in step with a game's own periods. */
const RESTORE_EVERY_TICKS = 7;

interface Moment {
  readonly state: Snapshot;
  readonly hashes: Hashes;
}

/**
 * Two runs of a game, in step and with the same input. The first is drawn and never restored. The second is never
 * drawn, and goes back every few ticks to play them again. Whatever differs between them is a fault.
 */
export class Trial {
  private readonly games: readonly [Game, Game];
  private readonly start: Start;
  private readonly sessions: Session<unknown>[] = [];
  private readonly input = new Map<number, readonly InputEvent[]>();
  private readonly checks = new Map<number, Hashes>();
  private ticks = 0;
  /** The first run since the last restore. */
  private moments: Moment[] = [];
  private drawn: Draw[] = [];

  /** `games` are one definition, launched once for each run. */
  constructor(games: readonly [Game, Game], start: Start) {
    this.games = games;
    this.start = start;
  }

  /** Throws a Fault at the first thing that it finds. */
  play(ticks: number): void {
    const { games, start, sessions } = this;
    sessions.push(attempt('at its start', () => createSession(games[0], start)));
    const [{ world }] = sessions;
    const player = new RandomPlayer(start.seed, new ControlsRead(games[0], world));
    const saves = openInMemory(games[0], new Map(), () => {});
    const picture = new PictureWatch(sessions[0]);
    this.examineFirst();
    const [beginning] = this.moments;
    this.startAgain(beginning, 'a second run with the same seed');

    while (this.ticks < ticks) {
      const events = player.play(this.ticks, world.resource(View), () =>
        attempt(`at tick ${world.ticks}`, () => this.targets()),
      );
      events.push(...surroundingEvents(world, events, { bundles: { ticks: 5 } }));
      if (events.length > 0) this.input.set(this.ticks, events);
      this.ticks++;
      attempt(`in tick ${this.ticks}`, () => sessions[0].step(events));
      this.examineFirst();
      requireStorable(saves, world);
      this.stepSecond(this.moments.at(-1) as Moment, 'a second run with the same seed and input');
      if (this.moments.length > RESTORE_EVERY_TICKS || this.ticks === ticks) this.playAgain(picture);
    }
    // A launched game is good for one run.
    if (!games[1].launch) this.startAgain(beginning, 'a run begun after the others have ended');
  }

  /** The first run so far, which `error` has ended. */
  recording(error?: string): Recording {
    const { games, start, ticks, input, checks, sessions } = this;
    if (checks.size === 0) checks.set(0, {});
    const known = knownTo(...sessions.map(({ world }) => world));
    return { game: games[0].name, ...known, start, ticks, input, edits: new Map(), checks, error };
  }

  dispose(): void {
    for (const { world } of this.sessions) disposeResources(world);
  }

  private targets(): Point[] {
    const { world } = this.sessions[0];
    const [camera, view] = [world.resource(Camera), world.resource(View)];
    const drawn = this.drawn.map(
      ({ at: { x, y }, screen }): Point => (screen ? [x, y] : worldToScreen(camera, view, [x, y])),
    );
    const widgets = widgetsOf(world).map(
      ({ rect: [x, y, width, height] }): Point => [x + width / 2, y + height / 2],
    );
    return [...drawn, ...widgets].filter(([x, y]) => x >= 0 && y >= 0 && x < view.width && y < view.height);
  }

  private examineFirst(): void {
    const [session] = this.sessions;
    const { world } = session;
    const moment = attempt(`when saved at tick ${world.ticks}`, () => ({
      state: stateOf(world),
      hashes: hashesOf(world),
    }));
    this.moments.push(moment);
    this.checks.set(world.ticks, moment.hashes);
    requireNoNaN(world);
    attempt(`while drawing tick ${world.ticks}`, () => {
      const { nodes } = session.draw(0.5);
      // Listing every draw of a large world takes far longer than its tick.
      if (world.entityCount < 1000 || world.ticks % 60 === 0)
        this.drawn = drawsOf(world, nodes, gameOf(world).assets ?? {});
    });
    const parts = differingParts(moment.hashes, hashesOf(world));
    if (parts.length === 0) return;
    const change = describeDifference(parts, moment.state, stateOf(world), ['before', 'after']);
    throw new Fault(
      `At tick ${world.ticks}, draw changed the world, ${change}. Make the change in update or in a system.`,
    );
  }

  private startAgain(expected: Moment, run: string): void {
    const { games, start, sessions } = this;
    sessions.push(attempt('when started again', () => atAnotherTime(() => createSession(games[1], start))));
    this.compareLatest(expected, run);
  }

  private stepSecond(expected: Moment, run: string, remedy?: string): void {
    const session = this.sessions[1];
    const { ticks } = session.world;
    attempt(`in tick ${ticks + 1} of ${run}`, () =>
      atAnotherTime(() => session.step(this.input.get(ticks) ?? [])),
    );
    this.compareLatest(expected, run, remedy);
  }

  private compareLatest(expected: Moment, run: string, remedy = OUTSIDE): void {
    const { world } = this.sessions.at(-1) as Session<unknown>;
    const parts = differingParts(expected.hashes, hashesOf(world));
    if (parts.length === 0) return;
    const difference = describeDifference(parts, expected.state, stateOf(world));
    throw new Fault(`At tick ${world.ticks}, ${run} differs, ${difference}. ${remedy}.`);
  }

  private playAgain(picture: PictureWatch): void {
    const [from, ...later] = this.moments;
    this.moments = this.moments.slice(-1);
    // Its state is in an interpreter, which no snapshot holds.
    if (this.games[0].launch) return;
    const run = `a run restored at tick ${from.state.ticks}`;
    const remedy = `${OUTSIDE}; a library's object needs a resource with a codec`;
    restore(this.sessions[1].world, from.state);
    this.compareLatest(from, run, remedy);
    picture.during(() => {
      for (const moment of later) this.stepSecond(moment, run, remedy);
    });
  }
}
