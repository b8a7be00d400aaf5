import { CHUNK_SIZE, type Factory, footprintOf, type Placement, type Rotation } from '@tickwork/sim';
import { bodyDrawing } from '../art/bodies.ts';
import type { Drawing } from '../art/drawings.ts';
import { drillDrawing, rigWheelDrawing, turntableDrawing } from '../art/machines.ts';
import { beltDrawings, handDrawing, rollerDrawing } from '../art/transport.ts';
import { catalogue, kindOf } from '../data/structures.ts';
import { placementAt, tileAhead } from '../play/connections.ts';
import { DETAIL, type Detail } from './detail.ts';
import { itemSprite, type Sprite, sprite } from './sprites.ts';

/** Depths. A unit of the world is a tile, so the camera's zoom is the pixels in a tile. */
export const Z = {
  ground: 0,
  scenery: 1,
  floor: 2,
  belt: 3,
  item: 4,
  structure: 5,
  part: 6,
  hand: 7,
  air: 8,
  sign: 9,
  ghost: 10,
  /** Above a ghost, whose parts have all these depths again, and the marks on it. */
  label: 21,
};

export type BeltShape = ReturnType<Factory['beltShape']>;

/** A structure, with what its picture needs beside its placement. */
export interface Figure {
  readonly placement: Placement;
  readonly kind: string;
  readonly shape: BeltShape;
  /** The middle of its footprint. */
  readonly x: number;
  readonly y: number;
  /** What it makes. A furnace forgets that whenever it is empty, so this is the last that it was seen with. */
  product: string | undefined;
}

export interface Standing extends Figure {
  readonly entity: number;
}

export function figureOf(placement: Placement, shape: BeltShape = 'straight'): Figure {
  const { x, y, width, height } = footprintOf(placement, catalogue);
  const product = placement.recipe ?? placement.item;
  return { placement, kind: kindOf(placement.type), shape, x: x + width / 2, y: y + height / 2, product };
}

export function standingOf(factory: Factory, entity: number): Standing {
  const placement = factory.placement(entity);
  const { kind, x, y, product } = figureOf(placement);
  const shape = kind === 'belt' ? factory.beltShape(entity) : 'straight';
  return {
    placement,
    kind,
    shape,
    x,
    y,
    product: kind === 'furnace' ? factory.item(entity) : product,
    entity,
  };
}

export function bodySprites({ placement, kind, x, y, product }: Figure, { sharpness }: Detail): Sprite[] {
  const body = bodyDrawing(placement);
  if (!body) return [];
  const sprites = [sprite(body, x, y, Z.structure, sharpness)];
  if (kind === 'splitter') {
    const { rotation = 0 } = placement;
    const [lane] = beltDrawings('belt', false);
    for (const side of [-0.5, 0.5]) {
      const [laneX, laneY] = rotation % 2 ? [x + side, y] : [x, y + side];
      sprites.push(sprite(lane, laneX, laneY, Z.belt, sharpness, { rotation: rotation * 90 }));
    }
  }
  if (kind === 'source' && product) sprites.push(itemSprite(product, x, y, Z.part, sharpness));
  if (placement.filter) sprites.push(itemSprite(placement.filter, x, y, Z.air, sharpness, 0.45));
  return sprites;
}

/** Rollers close the ends of a line. They lie under any belt that is there, so a needless one doesn't show. */
export function rollerSprites(
  factory: Factory,
  { placement, shape, x, y }: Figure,
  { sharpness }: Detail,
): Sprite[] {
  const { type, rotation = 0 } = placement;
  const back = rotation + { straight: 2, left: 3, right: 1 }[shape];
  return [rotation, back & 3].flatMap((side) => {
    const tile = tileAhead({ ...placement, rotation: side as Rotation });
    const other = placementAt(factory, tile);
    // Across a chunk's edge, the next belt may go without this chunk's knowing.
    const isInChunk = (['x', 'y'] as const).every(
      (axis) => Math.floor(tile[axis] / CHUNK_SIZE) === Math.floor(placement[axis] / CHUNK_SIZE),
    );
    if (isInChunk && other?.type === type && (other.rotation ?? 0) % 2 === side % 2) return [];
    const edge = tileAhead({ x, y, rotation: side as Rotation }, 0.45);
    return sprite(rollerDrawing(type), edge.x, edge.y, Z.floor, sharpness, { rotation: side * 90 });
  });
}

export function beltSprite({ placement, shape, x, y }: Figure, { sharpness }: Detail, frame = 0): Sprite {
  const drawing = beltDrawings(placement.type, shape !== 'straight')[frame];
  return sprite(drawing, x, y, Z.belt, sharpness, {
    rotation: (placement.rotation ?? 0) * 90,
    flipY: shape === 'right',
  });
}

/** An item on a belt. */
export const cargoSprite = (item: string, x: number, y: number, { sharpness }: Detail): Sprite =>
  itemSprite(item, x, y, Z.item, sharpness);

/** An arm's hand, which swings from behind (0) to ahead (1), and what it holds. */
export function handSprites(
  { placement, x, y }: Figure,
  { sharpness }: Detail,
  swing: number,
  item?: string,
): Sprite[] {
  const { reach } = catalogue.structures[placement.type] as { reach: number };
  const rotation = (placement.rotation ?? 0) * 90 + 180 + 180 * swing * swing * (3 - 2 * swing);
  const [right, down] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  const drawing = handDrawing(placement.type, reach);
  const hand = sprite(drawing, x + (right * reach) / 2, y + (down * reach) / 2, Z.hand, sharpness, {
    rotation,
  });
  const grip = reach - 0.12;
  return item ? [itemSprite(item, x + right * grip, y + down * grip, Z.hand, sharpness), hand] : [hand];
}

/** Where each machine shows its product, from its middle; how large, near and far; and what turns beneath it. */
const WINDOWS: Record<
  string,
  { right: number; down: number; near: number; far: number; wheel?: Drawing; degrees?: number }
> = {
  miner: { right: 0, down: -0.08, near: 0.66, far: 1.2, wheel: drillDrawing, degrees: 360 },
  drill: { right: 0, down: -0.19, near: 1.35, far: 2.4, wheel: rigWheelDrawing, degrees: 20 },
  furnace: { right: -0.03, down: -0.25, near: 0.9, far: 1.25 },
  assembler: { right: 0, down: -0.19, near: 1.3, far: 2.1, wheel: turntableDrawing, degrees: 90 },
};

/** A machine's product and its wheel, at a share of the way through its work. From afar the product is larger. */
export function workSprites(
  { placement, x, y, product }: Figure,
  { zoom, sharpness }: Detail,
  progress = 0,
): Sprite[] {
  if (!WINDOWS[placement.type]) return [];
  const { right, down, near, far, wheel, degrees = 0 } = WINDOWS[placement.type];
  const sprites = wheel
    ? [sprite(wheel, x + right, y + down, Z.part, sharpness, { rotation: progress * degrees })]
    : [];
  const hop = placement.recipe ? 1 + 0.1 * Math.sin(Math.min(progress * 6, 1) * Math.PI) : 1;
  const size = zoom < DETAIL.motion ? far : near * hop;
  if (product) sprites.push(itemSprite(product, x + right, y + down, Z.part, sharpness, size));
  return sprites;
}

/** A whole structure, standing still. */
export function stillSprites(figure: Figure, detail: Detail): Sprite[] {
  const { kind } = figure;
  const sprites = bodySprites(figure, detail);
  if (kind === 'belt' || kind === 'underground') sprites.push(beltSprite(figure, detail));
  else sprites.push(...(kind === 'arm' ? handSprites(figure, detail, 1) : workSprites(figure, detail)));
  return sprites;
}
