import { type EventType, hash, type World } from '@tickwork/ecs-core';
import { requirePoint } from '@tickwork/ecs-core/text';
import type { Color, Point } from '@tickwork/render';
import { effectsOf, type FoundEffect } from '@tickwork/render/effects';
import { Mixer, type Playing, SoundPlayed } from '../audio/audio.ts';
import { guardArguments } from '../check/arguments.ts';
import type { Game } from '../game/game.ts';
import { gameOf } from '../game/game-of.ts';
import { launch, withState } from '../game/launch.ts';
import { pluginCheck } from '../game/missing-plugins.ts';
import { createSession, type Session } from '../game/session.ts';
import { type InputEvent, MOUSE_BUTTONS, type MouseButton } from '../input/events.ts';
import { GAMEPAD_CONTROLS, type GamepadControl } from '../input/gamepad-controls.ts';
import { type Key, keyNames, unknownButton } from '../input/keys.ts';
import type { GameSaves } from '../saves/game-saves.ts';
import { checkGameFiles } from './check-files.ts';
import { type Draw, drawsOf } from './draws.ts';
import { openInMemory } from './memory-saves.ts';
import { withPortableMath } from './portable-math.ts';
import { firstEvents, type Surroundings, surroundingEvents } from './surroundings.ts';
import { choice, type ShownWidget, takesChoices, widgetsOf } from './widgets.ts';

/** What a headless run starts from. */
export interface HeadlessOptions extends Surroundings {
  /** 0 by default. */
  readonly seed?: number | string;
  /** Stands in for `localStorage`. Hand one run's `storage` to the next to test saves. */
  readonly storage?: Map<string, string>;
  /** The wall clock at the start, which then keeps pace with the ticks. Noon on 1 January 2000, UTC, by default. */
  readonly nowMs?: number;
  /** The wall clock's IANA time zone; `UTC` by default. */
  readonly timeZone?: string;
  /** Where declared files must exist; `static` in the current folder by default. */
  readonly staticFolder?: string | URL;
}

/** A test in JavaScript has no types to catch a misspelt name, which would press nothing. */
function known<Name extends string>(kind: string, name: Name, names: readonly string[]): Name {
  if (!names.includes(name)) throw new Error(unknownButton(kind, name, names));
  return name;
}

/** A game without a browser. Input methods queue events for the next tick; positions are view coordinates. */
export class HeadlessRun<State> {
  /** The entities, resources and events. */
  readonly world: World;
  /** What the game has saved. */
  readonly storage: Map<string, string>;
  /** Every sound that could have been heard so far. */
  readonly sounds: (Playing & { readonly tick: number })[] = [];
  private readonly session: Session<State>;
  private readonly saves: GameSaves;
  private readonly surroundings: Surroundings;
  private readonly pending: InputEvent[] = [];
  private readonly checkPlugins = pluginCheck((message) => console.warn(message));

  constructor(game: Game<State>, options: HeadlessOptions, session?: Session<State>) {
    const { seed = 0, storage = new Map() } = options;
    const events = firstEvents(game, options);
    this.storage = storage;
    this.surroundings = options;
    guardArguments();
    this.saves = openInMemory(game, storage, (event) => this.feed(event));
    this.session =
      session ?? withPortableMath(() => createSession(game, { seed, saves: this.saves.loaded(), events }));
    this.world = this.session.world;
  }

  /** What `init` returned, as it is now. */
  get state(): State {
    return this.session.state;
  }

  /** Queues any events at all. */
  feed(...events: InputEvent[]): this {
    this.pending.push(...events);
    return this;
  }

  /** Holds keys down until `release`. */
  press(...keys: Key[]): this {
    return this.keys(keys, 'Pressed');
  }

  /** Lets keys go. */
  release(...keys: Key[]): this {
    return this.keys(keys, 'Released');
  }

  /** Presses keys and lets them go. */
  tap(...keys: Key[]): this {
    return this.press(...keys).release(...keys);
  }

  /** Gives a `typed` event for each character, and presses no key. */
  type(text: string): this {
    return this.feed(...[...text].map((char): InputEvent => ({ type: 'typed', char })));
  }

  /** Puts the pointer at a point. */
  moveMouse(at: Point): this {
    requirePoint('The mouse', at);
    const [x, y] = at;
    return this.feed({ type: 'mouseMoved', x, y });
  }

  /** Holds a button down until `mouseUp`. */
  mouseDown(button: MouseButton = 'Left'): this {
    return this.feed({
      type: 'mouseButton',
      button: known('mouse button', button, MOUSE_BUTTONS),
      state: 'Pressed',
    });
  }

  /** Lets a button go. */
  mouseUp(button: MouseButton = 'Left'): this {
    return this.feed({
      type: 'mouseButton',
      button: known('mouse button', button, MOUSE_BUTTONS),
      state: 'Released',
    });
  }

  /** Moves the pointer, and presses a button and lets it go. */
  click(at: Point, button: MouseButton = 'Left'): this {
    return this.moveMouse(at).mouseDown(button).mouseUp(button);
  }

  /** Turns the wheel by so many pixels: down, and to the right. */
  wheel(y: number, x = 0): this {
    return this.feed({ type: 'mouseWheel', x, y });
  }

  /** Puts a finger down, moves it or lifts it. `id` tells fingers apart. */
  touch(phase: 'start' | 'move' | 'end', at: Point, id = 0): this {
    requirePoint('touch', at);
    const [x, y] = at;
    return this.feed({ type: 'touch', id, phase, x, y });
  }

  /** Holds a gamepad's control at a value from 0 to 1. */
  gamepad(control: GamepadControl, value: number, pad = 0): this {
    return this.feed({
      type: 'gamepad',
      pad,
      control: known('gamepad control', control, GAMEPAD_CONTROLS),
      value,
    });
  }

  /** Sends a command, as a panel would. */
  send<Value>(
    command: EventType<Value>,
    ...[value]: undefined extends Value ? [NoInfer<Value>?] : [NoInfer<Value>]
  ): this {
    return this.feed({ type: 'command', name: command.eventName, value: structuredClone(value) });
  }

  /**
   * Presses the control with this label or id, or gives it a value, and ticks once. First it plays any input that
   * is queued, and waits for transitions and typewriters.
   */
  choose(label: string, value?: string | number | boolean): this {
    if (this.pending.length > 0 || this.world.ticks === 0) this.tick();
    this.until(() => takesChoices(this.world));
    return this.feed(choice(this.world, label, value)).tick();
  }

  /** Runs so many ticks. The first gets the input that is queued. */
  tick(count = 1): this {
    withPortableMath(() => {
      for (let i = 0; i < count; i++) this.step();
    });
    this.checkPlugins(this.world);
    return this;
  }

  /** Ticks until `done` holds, and throws if that takes more than `maxTicks`. */
  until(done: (state: State, world: World) => unknown, maxTicks = 36_000): this {
    for (let i = 0; !done(this.state, this.world); i++) {
      if (i === maxTicks) throw new Error(`Still not true after ${maxTicks} ticks: ${done}`);
      this.tick();
    }
    return this;
  }

  /** What a frame would draw now, from entities and from `draw`, back to front. */
  draws(): Draw[] {
    return drawsOf(this.world, this.session.draw(1).nodes, gameOf(this.world).assets ?? {});
  }

  /** The effects that a frame would have now: those of entities, and then those on nodes. */
  effects(): FoundEffect[] {
    return effectsOf(this.world, this.session.draw(1).nodes);
  }

  /** The widgets that are open, in the order of drawing. */
  widgets(): ShownWidget[] {
    return widgetsOf(this.world);
  }

  /** The strings among `draws`. */
  texts(): string[] {
    return this.draws().flatMap((draw) => ('text' in draw ? draw.text : []));
  }

  /** The colour that a frame would start with now. */
  background(): Color {
    return this.session.draw(1).background ?? 'black';
  }

  /** A digest of the world and the state, which is the same for equal runs. */
  hash(): string {
    return hash(withState(this.world));
  }

  private step(): void {
    const { world } = this;
    const tick = world.ticks;
    const events = this.pending.splice(0);
    events.push(...surroundingEvents(world, events, this.surroundings));
    this.session.step(this.saves.withNews(world, events));
    if (!world.resource(Mixer).muted)
      for (const sound of world.read(SoundPlayed)) this.sounds.push({ ...sound, tick });
    this.saves.flush(world);
  }

  private keys(keys: Key[], state: 'Pressed' | 'Released'): this {
    for (const key of keys) this.feed({ type: 'key', key: known('key', key, keyNames), state });
    return this;
  }
}

/** Starts a game in Node. Its `init` and `onload` have run, and no tick has. */
export async function headless<State>(
  game: Game<State>,
  options: HeadlessOptions = {},
): Promise<HeadlessRun<State>> {
  const launched = await launch(game, options.seed ?? 0);
  await checkGameFiles(launched, options.staticFolder ?? 'static');
  return new HeadlessRun(launched, options);
}
