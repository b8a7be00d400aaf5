import {
  ChildOf,
  component,
  Drawing,
  type Entity,
  type RenderNode,
  Sprite,
  str,
  system,
  Text,
  Transform,
  type World,
} from '@tickwork/engine';
import { ease } from '@tickwork/engine/kit';
import { generated, presets } from '@tickwork/sprite-gen';
import { LocalTime } from '../time/local-time.ts';
import { stopwatchMs } from '../time/stopwatch.ts';
import { cap, face, hands, marker, onDial, sky, skyFrame, stopwatchDial } from './art.ts';
import { colors } from './colors.ts';

type Reading = 'hour' | 'minute' | 'second' | 'day' | 'stopwatch';

/** Turns to show a Reading. */
export const Hand = component('Hand', { shows: str });

const GEM_COLORS = [
  '#e8453c',
  '#f08a3c',
  '#f4c542',
  '#9ed443',
  '#3fbf6f',
  '#35c4b5',
  '#3fa7f0',
  '#4f74f0',
  '#8a63f0',
  '#c45cf0',
  '#f05cb8',
  '#f0587c',
];

export function spawnClock(world: World): void {
  const clock = world.spawn(Transform({ x: 400, y: 396 }), Drawing({ node: face }));
  const part = (node: RenderNode, place: Parameters<typeof Transform>[0], opacity = 1): Entity =>
    world.spawn(ChildOf({ parent: clock }), Transform(place), Drawing({ node, opacity }));
  const hand = (shows: Reading, ...args: Parameters<typeof part>): void =>
    world.add(part(...args), Hand({ shows }));

  for (let hour = 1; hour <= 12; hour++) {
    const at = (distance: number) => {
      const [x, y] = onDial(hour * 30, distance);
      return { x, y, z: 1 };
    };
    part(marker, { rotation: hour * 30, z: 1 });
    world.spawn(
      ChildOf({ parent: clock }),
      Transform(at(218)),
      Text({ text: `${hour}`, size: 50, color: colors.ink }),
    );
    world.spawn(
      ChildOf({ parent: clock }),
      Transform({ ...at(333), scaleX: 2.75, scaleY: 2.75 }),
      Sprite,
      generated(presets.gem, { seed: hour, colors: [GEM_COLORS[hour % 12]] }),
    );
  }

  hand('day', sky, { y: -126, z: 1 });
  part(skyFrame, { y: -126, z: 2 });
  part(stopwatchDial, { y: 116, z: 1 });
  hand('stopwatch', hands.stopwatch(), { y: 116, z: 2 });
  part(cap(5), { y: 116, z: 3 });
  (['hour', 'minute', 'second'] as const).forEach((shows, i) => {
    hand(shows, hands[shows]('black', 'black'), { x: 2 + i, y: 5 + 2 * i, z: 4 + 2 * i }, 0.16);
    hand(shows, hands[shows](), { z: 5 + 2 * i });
  });
  part(cap(11), { z: 10 });
}

export const turnHands = system('turn hands', (world) => {
  const seconds = world.resource(LocalTime).ms / 1000;
  const turns: Record<Reading, number> = {
    day: seconds / 86_400 + 0.5,
    hour: seconds / 43_200,
    minute: seconds / 3600,
    second: (Math.floor(seconds) - 1 + ease('backOut', (seconds % 1) * 4)) / 60,
    stopwatch: stopwatchMs(world) / 60_000,
  };
  const { rotation } = world.store(Transform);
  const { shows } = world.store(Hand);
  for (const hand of world.query(Hand, Transform)) rotation[hand] = (turns[shows[hand] as Reading] % 1) * 360;
});
