// What moves, and so is drawn anew in each frame.
import type { Gfx } from '@tickwork/engine';
import type { Factory } from '@tickwork/sim';
import { FIRE_FRAMES, fireDrawings, orbitDrawing } from '../art/machines.ts';
import { glowDrawing, puffDrawing } from '../art/marks.ts';
import { MINT, ORANGE, SKY } from '../art/palette.ts';
import { BELT_FRAMES, beltColor } from '../art/transport.ts';
import { catalogue } from '../data/structures.ts';
import { tileAhead } from '../play/connections.ts';
import { DETAIL, type Detail } from './detail.ts';
import { block, sprite } from './sprites.ts';
import { beltSprite, cargoSprite, handSprites, type Standing, workSprites, Z } from './structure-nodes.ts';

const SMOKE_TICKS = 480;
const PUFFS = 3;

/** Whether an item at a tunnel's end is so far in that it would stick out of the back. */
function isUnderHood(
  { placement: { rotation = 0, exit }, x, y }: Standing,
  itemX: number,
  itemY: number,
): boolean {
  const ahead = [itemX - x, itemY - y, x - itemX, y - itemY][rotation];
  return (exit ? -ahead : ahead) > 0.18;
}

function drawBelt(gfx: Gfx, factory: Factory, belt: Standing, detail: Detail): void {
  const { placement, shape } = belt;
  const { ticksPerSlot } = catalogue.structures[placement.type] as { ticksPerSlot: number };
  // The pattern repeats every half tile, which an item covers in one beat.
  gfx.node(
    beltSprite(belt, detail, Math.floor(((factory.ticks % ticksPerSlot) / ticksPerSlot) * BELT_FRAMES)),
  );
  factory.beltItems(belt.entity, (item, x, y) => {
    if (belt.kind === 'underground' && isUnderHood(belt, x, y)) return;
    let inwards = 0;
    let [right, down] = [0, 0];
    if (shape !== 'straight') {
      // The simulation takes a corner through the middle of its tile, and the picture on an arc.
      const rotation = placement.rotation ?? 0;
      const corner = (rotation + (shape === 'right' ? 1 : 0)) & 3;
      [right, down] = [[1, 1, -1, -1][corner], [-1, 1, 1, -1][corner]];
      inwards = 0.58 * Math.max(0.5 - Math.abs(x - belt.x) - Math.abs(y - belt.y), 0) ** 2;
    }
    gfx.node(cargoSprite(item, x + right * inwards, y + down * inwards, detail));
  });
}

/** Dots run over the ground from a tunnel's entrance to its exit. */
function drawTunnel(
  gfx: Gfx,
  factory: Factory,
  { entity, placement }: Standing,
  { sharpness }: Detail,
): void {
  const exit = !placement.exit && factory.otherEnd(entity);
  if (!exit) return;
  const end = factory.footprint(exit);
  const length = Math.abs(end.x - placement.x) + Math.abs(end.y - placement.y);
  const looks = { size: 0.17, color: beltColor(placement.type) };
  for (let along = 0.25 + (factory.ticks % 120) / 240; along < length - 0.25; along += 0.5) {
    const { x, y } = tileAhead(placement, along);
    gfx.node(sprite(puffDrawing, x + 0.5, y + 0.5, Z.floor, sharpness, looks));
  }
}

function drawFire(gfx: Gfx, ticks: number, { x, y }: Standing, { zoom, sharpness }: Detail): void {
  // Neighbours are out of step.
  const time = ticks + Math.abs(x * 131 + y * 71);
  gfx.node(sprite(fireDrawings[Math.floor(time / 22) % FIRE_FRAMES], x, y + 0.672, Z.part, sharpness));
  if (zoom < DETAIL.air) return;
  const opacity = 0.4 + 0.08 * Math.sin(time / 17);
  gfx.node(
    sprite(glowDrawing, x, y + 0.75, Z.air, 24, { size: 1.7, color: ORANGE, opacity, additive: true }),
  );
  for (let puff = 0; puff < PUFFS; puff++) {
    const age = (time / SMOKE_TICKS + puff / PUFFS) % 1;
    const looks = { size: 0.22 + age * 0.4, opacity: 0.75 * (1 - age) };
    gfx.node(sprite(puffDrawing, x + 0.63 + age * age * 0.5, y - 1 - age * 0.9, Z.air, sharpness, looks));
  }
}

function drawMachine(gfx: Gfx, factory: Factory, machine: Standing, detail: Detail): void {
  const { entity, kind, x, y } = machine;
  const isWorking = factory.status(entity) === 'working';
  const progress = isWorking ? factory.progress(entity) : 0;
  if (kind === 'furnace') machine.product = factory.item(entity) ?? machine.product;
  gfx.nodes.push(...workSprites(machine, detail, progress));
  if (!isWorking) return;
  if (kind === 'furnace') drawFire(gfx, factory.ticks, machine, detail);
  if (kind === 'assembler') gfx.node(block(x - 0.62, y + 1.19, 1.24 * progress, 0.105, Z.part, MINT));
  if (kind === 'lab') {
    gfx.node(sprite(orbitDrawing, x, y - 0.19, Z.part, detail.sharpness, { rotation: progress * 360 }));
    const opacity = 0.25 + 0.3 * Math.sin(progress * Math.PI);
    gfx.node(sprite(glowDrawing, x, y - 0.2, Z.air, 24, { size: 2.6, color: SKY, opacity, additive: true }));
  }
}

export const isMachine = ({ kind }: Standing): boolean =>
  kind === 'miner' || kind === 'furnace' || kind === 'assembler' || kind === 'lab';

export function drawMotion(gfx: Gfx, factory: Factory, standing: Standing, detail: Detail): void {
  const { entity, kind } = standing;
  if (kind === 'belt' || kind === 'underground') drawBelt(gfx, factory, standing, detail);
  else if (kind === 'arm')
    gfx.nodes.push(...handSprites(standing, detail, factory.progress(entity), factory.item(entity)));
  else if (isMachine(standing)) drawMachine(gfx, factory, standing, detail);
  if (kind === 'underground') drawTunnel(gfx, factory, standing, detail);
}
