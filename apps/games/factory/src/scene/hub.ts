import { clamp, type Gfx, type World } from '@tickwork/engine';
import { Ambient, Light, Shockwave } from '@tickwork/engine/effects';
import { flameDrawing, hubDrawing, rocketDrawing } from '../art/hub-art.ts';
import { glowDrawing } from '../art/marks.ts';
import { AMBER, CREAM, MINT, mix, ORANGE, SLATE, WHITE } from '../art/palette.ts';
import { portraitOf } from '../art/portraits.ts';
import { goalAt, rocketStages } from '../data/goals.ts';
import { goalProgress, rocketOf } from '../play/campaign.ts';
import { Progress } from '../play/state.ts';
import { DETAIL, detailAt } from './detail.ts';
import { FONT } from './labels.ts';
import { altitudeAt, LAUNCH, launchTicks, Show } from './show.ts';
import { isNear, type Sight } from './sight.ts';
import { block, sprite } from './sprites.ts';
import { Z } from './structure-nodes.ts';

const RING_TICKS = 45;
const DUSK = 0x5a58b4;
const FIRELIGHT = 0xff8a5c;
/** The middle of the rocket as it stands, and of its nozzle. */
const ROCKET_Y = -1.72;
const NOZZLE_Y = -0.15;

interface Display {
  readonly icon?: string;
  readonly text: string;
  readonly share?: number;
}

/** Of a goal's items, the one that is furthest behind. */
function displayOf(world: World): Display {
  const { sandbox, goal } = world.resource(Progress);
  const ticks = launchTicks(world);
  if (ticks !== undefined)
    return {
      text: ticks < LAUNCH.ignition ? `T − ${Math.ceil((LAUNCH.ignition - ticks) / 60)}` : 'LIFT-OFF',
    };
  if (sandbox) return { text: 'HUB' };
  const { meters, heldSeconds, holdSeconds } = goalProgress(world);
  const [meter] = meters.toSorted((a, b) => a.now / a.wanted - b.now / b.wanted);
  if (goalAt(goal).demand.kind === 'research') return { icon: 'lab', text: 'Research' };
  const { item, now, wanted } = meter;
  if (holdSeconds && now >= wanted)
    return { icon: item, text: `Hold ${holdSeconds - heldSeconds} s`, share: 1 };
  return { icon: item, text: `${Math.floor(now)} / ${wanted}`, share: Math.min(now / wanted, 1) };
}

function drawDisplay(world: World, gfx: Gfx, zoom: number): void {
  const { icon, text, share } = displayOf(world);
  const { sharpness } = detailAt(zoom);
  if (icon) gfx.node(sprite(portraitOf(icon), -1.26, 1.12, Z.part, sharpness, { size: 0.78 }));
  const size = Math.min(0.52, (icon ? 4.2 : 5.6) / text.length);
  const style = {
    color: CREAM,
    size,
    font: FONT,
    align: 'center',
    verticalAlign: 'middle',
    z: Z.part,
  } as const;
  gfx.text(text, [icon ? 0.42 : 0, share === undefined ? 1.12 : 1.02], style);
  if (share === undefined) return;
  gfx.node(block(-0.75, 1.35, 2.33, 0.12, Z.part, SLATE));
  gfx.node(block(-0.75, 1.35, 2.33 * share, 0.12, Z.part, share < 1 ? AMBER : MINT));
}

/** A ring that spreads from the Hub. */
function drawRing(gfx: Gfx, ticks: number, zoom: number): void {
  if (ticks < 0 || ticks >= RING_TICKS || zoom < DETAIL.motion) return;
  const age = ticks / RING_TICKS;
  gfx.effect(Shockwave({ radius: 2 + 16 * age * (2 - age), thickness: 2.5, strength: 0.5 * (1 - age) }));
}

function drawLaunch(gfx: Gfx, ticks: number, sharpness: number, isFirst: boolean): void {
  const altitude = altitudeAt(ticks);
  const thrust = clamp((ticks - LAUNCH.ignition) / 40, 0, 1);
  const dusk = isFirst ? clamp(Math.min(ticks, LAUNCH.end - ticks) / 90, 0, 1) : 0;
  const y = NOZZLE_Y - altitude;
  if (dusk > 0) {
    gfx.effect(Ambient({ color: mix(WHITE, DUSK, dusk), maxZ: Z.air - 0.5 }));
    gfx.effect(
      Light({ y: -0.5, radius: 6, color: CREAM, intensity: 0.7 * dusk * (1 - 0.6 * thrust), shadows: false }),
    );
    gfx.effect(Light({ y, radius: 17, color: FIRELIGHT, intensity: 0.85 * thrust * dusk, shadows: false }));
  }
  if (thrust > 0) {
    const size = thrust * (0.8 + Math.min(altitude / 8, 0.3) + 0.06 * Math.sin(ticks * 1.7));

    gfx.node(
      sprite(glowDrawing, 0, y + 0.6, Z.sign, 24, {
        size: 4 * size,
        color: ORANGE,
        opacity: 0.5,
        additive: true,
      }),
    );
    gfx.node(sprite(flameDrawing, 0, y + 1.3 * size, Z.sign, sharpness, { size }));
  }
  gfx.node(sprite(rocketDrawing(rocketStages.length), 0, ROCKET_Y - altitude, Z.sign, sharpness));
}

/** The Hub, with its goal and as much of the rocket as is built. */
export function drawHub(world: World, gfx: Gfx, { view, zoom }: Sight): void {
  if (!isNear(view, { x: 0, y: -6 }, 24)) return;
  const { isMotionReduced, ringTick, launch } = world.resource(Show);
  const { sharpness } = detailAt(zoom);
  const stages = world.resource(Progress).sandbox ? rocketStages.length : rocketOf(world).stages;
  const ticks = launchTicks(world);
  // On the map it is a landmark, and keeps a size that can be found.
  const size = Math.max(1, 6 / zoom);
  gfx.node(sprite(hubDrawing(stages > 0), 0, 0, Z.structure, sharpness, { size }));
  if (zoom >= DETAIL.motion) drawDisplay(world, gfx, zoom);
  if (ticks === undefined)
    gfx.node(sprite(rocketDrawing(stages), 0, ROCKET_Y * size, Z.air, sharpness, { size }));
  else drawLaunch(gfx, ticks, sharpness, launch?.isFirst === true);
  if (isMotionReduced) return;
  if (ticks !== undefined) drawRing(gfx, ticks - LAUNCH.ignition, zoom);
  else if (ringTick !== undefined) drawRing(gfx, world.ticks - ringTick, zoom);
}
