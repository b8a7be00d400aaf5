import { event, resource, type World } from '@tickwork/ecs-core';
import { pageFollower } from '../game/extend-game.ts';
import { Time } from '../game/time.ts';
import { MAX_GAMEPADS } from '../input/input-state.ts';
import { connectedPads } from './device-senses.ts';
import type { Controller } from './seats.ts';

/** How a gamepad shakes. */
export interface RumbleOptions {
  /** Of the heavy motor, from 0 to 1, the default. 0 for both motors stops a rumble. */
  readonly strength?: number;
  /** Of the light motor; the same by default. */
  readonly buzz?: number;
  /** 12 by default. */
  readonly ticks?: number;
  /** One of `players`, or `{ pad }`; every gamepad by default. */
  readonly player?: Controller;
}

interface Rumble {
  readonly strength: number;
  readonly buzz: number;
  readonly endTick: number;
}

const Rumbles = /* @__PURE__ */ resource('Tickwork rumbles', () => new Map<number, Rumble>());

/** Carries each rumble that begins, for tests. */
export const Rumbled = /* @__PURE__ */ event<{
  /** Which gamepad. */
  pad: number;
  /** Of the heavy motor, from 0 to 1. */
  strength: number;
  /** How long it lasts. */
  ticks: number;
}>('Tickwork rumbled');

/** Browsers refuse a longer effect, so a longer rumble is renewed. */
const MAX_MS = 5000;

const shakePads = /* @__PURE__ */ pageFollower(({ signal }) => {
  const playing = new Map<number, { key: string; renewAt: number }>();
  const motorOf = (pad: number): GamepadHapticActuator | undefined => connectedPads()[pad]?.vibrationActuator;
  signal.addEventListener('abort', () => {
    for (const pad of playing.keys()) motorOf(pad)?.reset?.();
  });
  return (world) => {
    for (const [pad, { strength, buzz, endTick }] of world.resource(Rumbles)) {
      const key = `${strength} ${buzz} ${endTick}`;
      const leftMs = (endTick + 1 - world.ticks) * world.resource(Time).tickMs;
      const last = playing.get(pad);
      if (leftMs <= 0 || (last?.key === key && performance.now() < last.renewAt)) continue;
      playing.set(pad, { key, renewAt: leftMs > MAX_MS ? performance.now() + MAX_MS * 0.9 : Infinity });
      const effect = { duration: Math.min(leftMs, MAX_MS), strongMagnitude: strength, weakMagnitude: buzz };
      motorOf(pad)
        ?.playEffect('dual-rumble', effect)
        .catch(() => {});
    }
  };
});

/** Shakes gamepads, where the browser can. A stronger rumble under way goes on. */
export function rumble(world: World, options: RumbleOptions = {}): void {
  const { strength = 1, buzz = strength, ticks = 12, player } = options;
  if (typeof options !== 'object' || !(Math.min(strength, buzz, ticks) >= 0 && Math.max(strength, buzz) <= 1))
    throw new Error(
      `rumble takes { strength, buzz } from 0 to 1 and { ticks }, not ${JSON.stringify(options)}.`,
    );
  shakePads(world);
  const rumbles = world.resource(Rumbles);
  for (let pad = 0; pad < MAX_GAMEPADS; pad++) {
    if (player && player.pad !== pad) continue;
    const now = rumbles.get(pad);
    const power = strength + buzz;
    if (now && now.endTick > world.ticks && now.strength + now.buzz > power && power > 0) continue;
    rumbles.set(pad, { strength, buzz, endTick: world.ticks + ticks });
    world.emit(Rumbled, { pad, strength, ticks });
  }
}
