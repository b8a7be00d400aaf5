import { audio, Camera, lerp, system, View, type World } from '@tickwork/engine';
import { chanceAt } from '../planet/terrain.ts';
import { runCampaign } from '../play/campaign.ts';
import { showDraft } from '../play/draft.ts';
import { hold } from '../play/hand.ts';
import { Draft, GoalDone, Launched, Progress, Tools, Unlocked } from '../play/state.ts';
import { BILLOWS, EXHAUST, FIREWORKS, scatter, throwConfetti } from './bursts.ts';
import { altitudeAt, LAUNCH, launchTicks, Show } from './show.ts';

const CHEER_TICKS = 240;
/** While others wait. */
const SHORT_CHEER_TICKS = 130;
/** How many tiles the shorter side of the view shows during the first launch. */
const LAUNCH_VIEW_TILES = 17;
const HIGHEST_VIEW = 7;

function cheer(world: World): void {
  const show = world.resource(Show);
  const before = show.cheers[0];
  for (const unlocked of world.read(Unlocked)) {
    show.cheers.push(unlocked);
    audio(world).play('unlock');
  }
  for (const goal of world.read(GoalDone)) {
    show.cheers.push({ goal });
    show.ringTick = world.ticks;
    audio(world).play('goal');
    if (!world.resource(Draft).open) throwConfetti(world, [0, -0.5]);
  }
  const earlier = show.cheers.length > 1 ? CHEER_TICKS - SHORT_CHEER_TICKS : 0;
  if (before && world.ticks >= show.cheerUntilTick - earlier) show.cheers.shift();
  if (show.cheers[0] !== before) show.cheerUntilTick = world.ticks + CHEER_TICKS;
}

/** It glides to the Hub, and follows the rocket for a while. With reduced motion it jumps there, and stays. */
function followRocket(world: World, ticks: number): void {
  const camera = world.resource(Camera);
  const { isMotionReduced } = world.resource(Show);
  const rise = isMotionReduced || ticks > LAUNCH.fireworks ? 0 : Math.min(altitudeAt(ticks), HIGHEST_VIEW);
  const { width, height } = world.resource(View);
  const share = isMotionReduced ? 1 : 0.05;
  camera.x = lerp(camera.x, 0, share);
  camera.y = lerp(camera.y, -2.5 - rise, share);
  camera.zoom = lerp(camera.zoom, Math.min(width, height) / LAUNCH_VIEW_TILES, share);
  const rumbles = !isMotionReduced && ticks > LAUNCH.ignition && ticks < LAUNCH.liftOff + 120;
  if (rumbles) camera.x += (chanceAt(1, ticks, 0) - 0.5) * 0.06;
}

function runLaunch(world: World, ticks: number): void {
  const sinceCountdown = ticks - LAUNCH.countdown;
  if (sinceCountdown >= 0 && ticks < LAUNCH.ignition && sinceCountdown % 60 === 0) audio(world).play('count');
  if (ticks === LAUNCH.ignition) audio(world).play('launch');
  if (world.resource(Draft).open || ticks < LAUNCH.ignition) return;
  const altitude = altitudeAt(ticks);
  if (altitude < 2.5 && ticks % 3 === 0) for (const billow of BILLOWS) scatter(world, billow, [0, -0.1], 1);
  if (altitude > 1.5 && altitude < 30 && ticks % 2 === 0) scatter(world, EXHAUST, [0, 1.6 - altitude], 1);
  if (ticks < LAUNCH.fireworks || ticks % 18 !== 0) return;
  const at = [chanceAt(2, ticks, 0) * 18 - 9, chanceAt(3, ticks, 0) * -9] as const;
  scatter(world, FIREWORKS[(ticks / 18) % FIREWORKS.length], at, 70);
  audio(world).play('firework', { pitch: 0.8 + chanceAt(4, ticks, 0) * 0.5 });
}

export const runShow = system(
  'run show',
  (world) => {
    const show = world.resource(Show);
    const { id } = world.resource(Progress);
    if (show.gameId !== id)
      Object.assign(show, { gameId: id, cheers: [], ringTick: undefined, launch: undefined });
    cheer(world);
    for (const number of world.read(Launched)) {
      show.launch = { startTick: world.ticks, isFirst: number === 1 };
      if (number > 1) continue;
      showDraft(world, false);
      hold(world, []);
      world.resource(Tools).dialog = undefined;
      audio(world).stopMusic();
    }
    const ticks = launchTicks(world);
    if (ticks === undefined) return;
    runLaunch(world, ticks);
    if (show.launch?.isFirst && !world.resource(Draft).open) followRocket(world, ticks);
    if (ticks < LAUNCH.end) return;
    if (show.launch?.isFirst) {
      world.resource(Tools).dialog = 'won';
      audio(world).play('goal');
    }
    show.launch = undefined;
  },
  { stage: 'postUpdate', after: [runCampaign] },
);
