import { event, type Plugin, resource, system, type World } from '@tickwork/ecs-core';
import { shown } from '@tickwork/ecs-core/text';
import type { NameOf } from '@tickwork/render';
import { gameOf } from '../game/game-of.ts';
import type { Buttons } from '../input/buttons.ts';
import { MAX_GAMEPADS } from '../input/input-state.ts';
import { requirePlugin } from '../kit/require-plugin.ts';
import { Facts } from './device-facts.ts';
import { controlsOf, deviceFacts } from './devices.ts';
import { advanceSeat, type Controller, isPressedOn, type Seat, seatActions, takeSeat } from './seats.ts';

/** One of several players at one screen. */
export interface Player extends Controller {
  /** From 0. It stays the same until the player is removed. */
  readonly index: number;
  /** False while the player's gamepad is unplugged. */
  readonly connected: boolean;
  /** The game's actions, as this player's controls alone do them. */
  readonly actions: Buttons<NameOf<'action'>>;
}

/** Who can play. */
export interface LocalPlayersOptions {
  /** 4 by default. */
  readonly most?: number;
  /** How many players share the keyboard; 1 by default. Of several, the first has each action's first key, and so on. */
  readonly keyboards?: number;
  /** The action that joins the game; any by default. */
  readonly join?: NameOf<'action'>;
  /** Whether players can join now; always by default. */
  readonly canJoin?: (world: World) => boolean;
}

/** Carries the index of each player who joins. */
export const PlayerJoined = /* @__PURE__ */ event<number>('Tickwork player joined');

const Seats = /* @__PURE__ */ resource('Tickwork players', () => ({ keyboards: 1, seats: [] as Seat[] }));
const PLAYERS = { system: 'local players', plugin: 'localPlayers()' };

const sameController = (a: Controller, b: Controller): boolean =>
  a.pad === b.pad && a.keyboard === b.keyboard;

function playerOf(world: World, seat: Seat): Player {
  const { index, pad, keyboard } = seat;
  const connected = pad === undefined || world.resource(Facts).pads[pad] !== 'unplugged';
  return { index, pad, keyboard, connected, actions: seatActions(world, seat) };
}

/** The players who have joined, by index, as of this tick. */
export function players(world: World): Player[] {
  requirePlugin(world, PLAYERS);
  return world.resource(Seats).seats.map((seat) => playerOf(world, seat));
}

/** Seats a player at the lowest free index without waiting for a press, unless that controller has one already. */
export function addPlayer(world: World, controller: Controller): Player {
  requirePlugin(world, PLAYERS);
  const { seats, keyboards } = world.resource(Seats);
  const { pad, keyboard } = controller ?? {};
  const [number = -1, count] =
    pad === undefined ? [keyboard, keyboards] : [pad, keyboard === undefined ? MAX_GAMEPADS : 0];
  if (!(Number.isInteger(number) && number >= 0 && number < count)) {
    const choices = `{ pad } below ${MAX_GAMEPADS} or { keyboard } below ${keyboards}`;
    throw new Error(`addPlayer takes ${choices}, not ${JSON.stringify(controller) ?? shown(controller)}.`);
  }
  const seated = seats.find((seat) => sameController(seat, controller));
  if (seated) return playerOf(world, seated);
  let index = 0;
  while (seats[index]?.index === index) index++;
  seats.splice(index, 0, takeSeat(world, { index, pad, keyboard, keyboards }));
  world.emit(PlayerJoined, index);
  return playerOf(world, seats[index]);
}

/** Frees a player's index and controller. */
export function removePlayer(world: World, index: number): void {
  requirePlugin(world, PLAYERS);
  const state = world.resource(Seats);
  state.seats = state.seats.filter((seat) => seat.index !== index);
}

/** Gives each gamepad, and each share of the keyboard, a player of its own when it is first pressed. */
export function localPlayers({ most = 4, keyboards = 1, join, canJoin }: LocalPlayersOptions = {}): Plugin {
  const controllers: Controller[] = [
    ...Array.from({ length: keyboards }, (_, keyboard) => ({ keyboard })),
    ...Array.from({ length: MAX_GAMEPADS }, (_, pad) => ({ pad })),
  ];
  function advance(world: World): void {
    const { seats } = world.resource(Seats);
    for (const seat of seats) advanceSeat(world, seat);
    if (canJoin && !canJoin(world)) return;
    const actions = join === undefined ? Object.keys(gameOf(world).actions ?? {}) : [join];
    for (const controller of controllers) {
      const pressed = actions.some((action) => isPressedOn(world, { ...controller, keyboards }, action));
      if (pressed && seats.length < most) addPlayer(world, controller);
    }
  }
  return {
    name: 'tickwork players',
    plugins: [deviceFacts()],
    setup(world) {
      if (join !== undefined) controlsOf(world, join);
      world.resource(Seats).keyboards = keyboards;
    },
    systems: [system(PLAYERS.system, advance, { stage: 'first', before: ['game events'] })],
  };
}
