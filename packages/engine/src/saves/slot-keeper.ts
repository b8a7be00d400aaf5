import type { World } from '@tickwork/ecs-core';
import type { InputEvent } from '../input/events.ts';
import { sameData } from './same-data.ts';
import { problemOf } from './save-format.ts';
import type { SaveSlot } from './save-slot.ts';
import type { SaveHost, SlotStore } from './slot-store.ts';

const RETRY_TICKS = 120;

/** Decides when one slot is written: not over a tab that was played later, and again after a failure. */
export class SlotKeeper {
  readonly slot: SaveSlot<unknown>;
  readonly store: SlotStore;
  private readonly host: SaveHost;
  /** The slot's value when it last had nothing unsaved, if that was since it loaded. */
  private clean: { value: unknown } | undefined;
  /** A save that has yet to be written. */
  private waiting: { value: unknown } | undefined;
  /** Whether another tab has saved since the player last did anything in this one. */
  private behind = false;
  private failing = false;
  private ticksWaited = 0;

  constructor(game: string, slot: SaveSlot<unknown>, host: SaveHost) {
    this.slot = slot;
    this.host = host;
    this.store = slot.open(game, { ...host, report: (event) => this.report(event) });
  }

  /** The events that tell the coming tick what another tab has saved. */
  news(world: World): InputEvent[] {
    const news = this.store.news();
    if (!news) return [];
    const { slot } = this;
    const { value } = this.clean ?? this.store;
    const wasBehind = this.behind;
    this.behind = true;
    if (this.failing || !sameData(world.resource(slot), value))
      return wasBehind ? [] : [problemOf(slot.slotName, 'otherTab')];
    news.accept?.();
    this.clean = news;
    this.waiting = undefined;
    return [{ type: 'saveChanged', slot: slot.slotName, value: news.value }];
  }

  played(): void {
    this.behind = false;
  }

  /** Saves the slot's value in `world`. If that is a copy of the running world, `running` is the original. */
  save(world: World, running: World): void {
    const copyIn = (it: World): { value: unknown } => ({ value: this.store.copy(it.resource(this.slot)) });
    this.waiting = copyIn(world);
    if (this.behind) return;
    this.clean = world === running ? this.waiting : copyIn(running);
    this.write(true);
  }

  /** Writes what is waiting: after a failure only now and then, unless this is the last chance. */
  retry(urgent: boolean): void {
    if (!this.waiting || this.behind) return;
    this.clean = this.waiting;
    if (urgent || !this.failing || ++this.ticksWaited >= RETRY_TICKS) this.write(!this.failing);
  }

  private write(reportsFailure: boolean): void {
    const problem = this.store.write(this.waiting?.value);
    this.ticksWaited = 0;
    if (problem && reportsFailure) this.report(problem);
    if (problem && problem.problem !== 'newer') return;
    this.waiting = undefined;
    if (this.failing && !problem && !this.store.writesLater)
      this.report({ type: 'saveMended', slot: this.slot.slotName });
  }

  private report(event: InputEvent): void {
    if (event.type === 'saveMended') this.failing = false;
    if (event.type === 'saveProblem')
      this.failing ||= event.problem === 'full' || event.problem === 'blocked';
    this.host.report(event);
  }
}
