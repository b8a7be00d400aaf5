import type { World } from '@tickwork/ecs-core';
import { contextOf } from '../game/context.ts';
import type { Game } from '../game/game.ts';
import type { Binding } from '../input/actions.ts';
import type { Buttons } from '../input/buttons.ts';
import { input } from '../input/input.ts';
import { type Key, keyNames } from '../input/keys.ts';
import { settingsOf } from '../ui/settings.ts';

/** What a game that looks at raw events, or at the whole keyboard, most likely wants. */
const USUAL_KEYS: Key[] = ['Left', 'Right', 'Up', 'Down', 'Space', 'Return', 'Escape', 'W', 'A', 'S', 'D'];
const MOST_KEYS_OF_A_GAME = 60;

function watch<Name extends string>(buttons: Buttons<Name>, note: (name: Name) => void): Buttons<Name> {
  for (const method of ['state', 'down', 'pressed', 'released', 'value', 'axis'] as const) {
    const original = buttons[method] as (...names: Name[]) => unknown;
    const watched = (...names: Name[]): unknown => {
      const result = original(...names);
      names.slice(0, original.length).forEach(note);
      return result;
    };
    Object.assign(buttons, { [method]: watched });
  }
  return buttons;
}

/** The controls that a game reads: its actions' from the start, and any other once it has asked about it. */
export class ControlsRead {
  /** Whether the game looks at the events themselves, and so may want any control. */
  seesEvents: boolean;
  private readonly found = new Set<Binding>(['MouseLeft']);

  /** The world must never be restored, which would give it new input objects. */
  constructor(game: Game, world: World) {
    const { found } = this;
    this.seesEvents = game.event !== undefined;
    for (const binding of Object.values(game.actions ?? {}).flat()) found.add(binding);
    for (const control of settingsOf.get(world)?.commands.keys() ?? []) found.add(control as Binding);
    // A comparison with `event.key` can't be watched, but the name is in the function's text.
    const words = new Set(String(game.event ?? '').match(/(?<=['"`])\w+(?=['"`])/g));
    for (const key of keyNames) if (words.has(key)) found.add(key);

    const { keys, mouse, gamepad, touches, events } = input(world);
    watch(keys, (key) => found.add(key));
    watch(mouse, (button) => found.add(`Mouse${button}`));
    const watched = {
      gamepad: (pad?: number) => watch(gamepad(pad), (control) => found.add(`Gamepad${control}`)),
      touches: () => found.add('Touch') && touches(),
    };
    Object.assign(world.derived(contextOf), watched);
    Object.assign(input(world), watched);
    const watchEvents = (): ReturnType<typeof events> => {
      this.seesEvents = true;
      return events();
    };
    input(world).events = watchEvents;
    world.derived(contextOf).events = watchEvents;
  }

  list(): Binding[] {
    const all = [...this.found];
    if (all.length <= MOST_KEYS_OF_A_GAME) return all;
    return [...USUAL_KEYS, ...all.filter((control) => !keyNames.includes(control as Key))];
  }

  /** Controls that the game may want, though it has not asked. */
  guesses(): readonly Binding[] {
    return this.seesEvents || this.found.size > MOST_KEYS_OF_A_GAME
      ? [...USUAL_KEYS, 'MouseRight', 'Touch']
      : [];
  }
}
