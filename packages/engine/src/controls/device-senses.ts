import type { World } from '@tickwork/ecs-core';
import { pageFollower } from '../game/extend-game.ts';
import { MAX_GAMEPADS } from '../input/input-state.ts';
import { keysByCode } from '../input/keys.ts';
import { DEVICE_NEWS, type DeviceNews, Facts, type PadKind } from './device-facts.ts';
import { US_CHARACTERS } from './labels.ts';

const POLL_TICKS = 15;

export function connectedPads(): (Gamepad | null)[] {
  try {
    return [...navigator.getGamepads()];
  } catch {
    // An iframe without the permission throws.
    return [];
  }
}

/** A pad's id has its maker's USB number, or else its name. */
function kindOf(pad: Gamepad | null | undefined): PadKind {
  if (!pad) return 'unplugged';
  if (/\b0?54c\b|dualshock|dualsense|playstation/i.test(pad.id)) return 'playstation';
  return /\b0?57e\b|nintendo|joy-con/i.test(pad.id) ? 'nintendo' : 'xbox';
}

interface LayoutSource {
  keyboard?: { getLayoutMap(): Promise<Iterable<[code: string, character: string]>> };
}

/** Has the page tell a world of its devices. */
export const senseDevices = /* @__PURE__ */ pageFollower(({ signal }, send) => {
  const layout: Record<string, string> = {};
  let latest: World;
  let polledAt = Number.NaN;

  function tell(news: DeviceNews): void {
    const facts = latest.resource(Facts);
    const changed = Object.entries(news).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(facts, key)),
    );
    if (changed.length > 0)
      send({ type: 'command', name: DEVICE_NEWS, value: structuredClone(Object.fromEntries(changed)) });
  }
  function learn(code: string, character: string): void {
    const key = keysByCode.get(code) ?? '';
    const usual = key.length === 1 ? key : US_CHARACTERS[key];
    if (!usual || [...character].length !== 1) return;
    // The capital of ß is two letters.
    const capital = character.toUpperCase().length === character.length ? character.toUpperCase() : character;
    if (capital === usual) delete layout[key];
    else layout[key] = capital;
  }
  async function askForLayout(): Promise<void> {
    const known = await (navigator as LayoutSource).keyboard?.getLayoutMap().catch(() => undefined);
    for (const [code, character] of known ?? []) learn(code, character);
    polledAt = Number.NaN;
  }
  // Only Chromium gives the whole layout. Elsewhere, each key is learnt when it is pressed.
  const onKey = ({ code, key, shiftKey, altKey, ctrlKey, metaKey, repeat }: KeyboardEvent): void => {
    if (shiftKey || altKey || ctrlKey || metaKey || repeat || !key) return;
    learn(code, key);
    tell({ layout });
  };
  addEventListener('keydown', onKey, { signal, capture: true });
  addEventListener('focus', askForLayout, { signal });
  void askForLayout();

  return (world) => {
    latest = world;
    if (Math.abs(world.ticks - polledAt) < POLL_TICKS) return;
    polledAt = world.ticks;
    const pads = connectedPads();
    const kinds = Array.from({ length: MAX_GAMEPADS }, (_, pad) => kindOf(pads[pad]));
    tell({ layout, pads: kinds, touchScreen: matchMedia('(pointer: coarse)').matches });
  };
});
