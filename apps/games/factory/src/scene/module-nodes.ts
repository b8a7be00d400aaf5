import { multiply, nodes, type RenderNode, type RgbaImage, scale, translate } from '@tickwork/engine';
import { type ModuleDefinition, type Placement, portsOf, type Tile } from '@tickwork/sim';
import { itemColor } from '../art/items.ts';
import { medalDrawing } from '../art/marks.ts';
import { wallCornerDrawing, wallDrawing } from '../art/module-art.ts';
import { mix } from '../art/palette.ts';
import { portDrawing } from '../art/transport.ts';
import { DETAIL, type Detail, detailAt, PICTURE_SHARPNESS } from './detail.ts';
import { type Interior, interiorOf, productOf } from './interiors.ts';
import { pictureOf } from './pictures.ts';
import { block, itemSprite, type Sprite, sprite } from './sprites.ts';
import { bodySprites, stillSprites, Z } from './structure-nodes.ts';

const MAX_PICTURE_SIDE = 512;
/** Floors take turns by depth, so that a Module stands out from the one that it is in. */
const FLOORS = [0xece8fb, 0xaaa6dc, 0x7472b8];

/** What has been made of each interior, by what it is for. */
const made = new WeakMap<Interior, Map<unknown, unknown>>();

function once<Value>(interior: Interior, key: string, make: () => Value): Value {
  const values = made.get(interior) ?? new Map();
  if (!values.has(key)) made.set(interior, values.set(key, make()));
  return values.get(key);
}

/** The floor and the wall, which is about as thick on the screen at any zoom. */
function roomSprites(
  { placement, area: { width, height } }: Interior,
  { zoom, sharpness }: Detail,
): Sprite[] {
  const module = placement.module as ModuleDefinition;
  const size = Math.min(Math.min(Math.max(0.4, 6 / zoom), 18 / zoom), width / 2, height / 2);
  const floor = mix(FLOORS[(module.depth - 1) % FLOORS.length], itemColor(productOf(module)), 0.07);
  const inset = size / 2;
  const sharp = Math.max(sharpness, zoom);
  const walls = [0, 1, 2, 3].flatMap((side) => {
    const looks = { size, rotation: side * 90 };
    const [right, down] = [side === 1 || side === 2, side > 1];
    const corner = sprite(
      wallCornerDrawing,
      right ? width - inset : inset,
      down ? height - inset : inset,
      Z.floor,
      sharp,
      looks,
    );
    const x = [width / 2, width - inset, width / 2, inset][side];
    const y = [inset, height / 2, height - inset, height / 2][side];
    const length = (side % 2 ? height : width) - 2 * size;
    return [
      corner,
      { ...sprite(wallDrawing, x, y, Z.floor, sharp, looks), x: x - length / 2, width: length },
    ];
  });
  return [block(size / 4, size / 4, width - inset, height - inset, Z.floor, floor), ...walls];
}

/** A folded Module's port is as large as the Source or Sink within, and sits on the wall. */
function portSprites({ placement, area, scale }: Interior, { sharpness }: Detail): Sprite[] {
  const size = scale < 1 ? 0.6 : 1;
  const outwards = (at: number, side: number): number =>
    (Number(at === side - 1) - Number(at === 0)) * (1 - size) * 0.7;
  return portsOf(placement).flatMap(({ x, y, role, facing, item }) => {
    const [right, down] = [outwards(x, area.width), outwards(y, area.height)];
    const atCorner = right !== 0 && down !== 0;
    const middleX = x + 0.5 + (atCorner && facing % 2 ? 0 : right);
    const middleY = y + 0.5 + (atCorner && facing % 2 === 0 ? 0 : down);
    return [
      sprite(portDrawing(role === 'input', facing, role === 'output'), middleX, middleY, Z.part, sharpness, {
        size,
      }),
      itemSprite(item, middleX, middleY, Z.part, sharpness, size * 0.64),
    ];
  });
}

const isEnd = ({ kind }: { kind: string }): boolean => kind === 'source' || kind === 'sink';

/** A whole Module as one image, of at most this many pixels to a tile. Those within it are images too. */
export function modulePicture(interior: Interior, wanted: number): RgbaImage {
  const { area, scale, left, top } = interior;
  const sharpness = Math.min(wanted, MAX_PICTURE_SIDE / Math.max(area.width, area.height));
  return once(interior, `picture ${sharpness}`, () => {
    const outer = { zoom: sharpness, sharpness: Math.ceil(sharpness) };
    const inner = { zoom: sharpness * scale, sharpness: Math.ceil(sharpness * scale) };
    const nested = interior.modules.map(({ placement }) => {
      const child = interiorOf(placement);
      const { width, height } = child.area;
      const image = modulePicture(child, Math.max(inner.zoom, 1));
      return { ...block(placement.x, placement.y, width, height, Z.floor, 0xffffff), image };
    });
    const inside = [...nested, ...interior.parts.flatMap((part) => stillSprites(part, inner))].map((it) => ({
      ...it,
      x: left + it.x * scale,
      y: top + it.y * scale,
      width: it.width * scale,
      height: it.height * scale,
    }));
    return pictureOf(
      [...roomSprites(interior, outer), ...inside, ...portSprites(interior, outer)],
      area,
      sharpness,
    );
  });
}

function farNodes(interior: Interior, { zoom, sharpness }: Detail): RenderNode[] {
  const { width, height } = interior.area;
  const image = modulePicture(interior, Math.min(Math.max(zoom * 2, 1), PICTURE_SHARPNESS / interior.scale));
  const size = Math.min(0.85 * Math.min(width, height), 30 / zoom);
  const product = productOf(interior.placement.module as ModuleDefinition);
  return [
    nodes.sprite(image, [0, 0, width, height], { z: Z.floor }),
    sprite(medalDrawing, width / 2, height / 2, Z.air, sharpness, { size }),
    itemSprite(product, width / 2, height / 2, Z.air, sharpness, size * 0.74),
  ];
}

/** From the coordinates of a Module's parts to those of the ground on which it stands. */
export const insideTransform = (interior: Interior, { x, y }: Tile) =>
  multiply(translate(x + interior.left, y + interior.top), scale(interior.scale));

export const innerDetail = (interior: Interior, { zoom }: Detail): Detail => detailAt(zoom * interior.scale);

function nearNodes(interior: Interior, detail: Detail, isLive: boolean): RenderNode[] {
  const inner = innerDetail(interior, detail);
  const parts = interior.parts
    .filter((part) => interior.scale < 1 || !isEnd(part))
    .flatMap((part) => (isLive ? bodySprites(part, inner) : stillSprites(part, inner)));
  const modules = interior.modules.map(({ placement }) => placedModule(placement, inner, isLive));
  const inside = nodes.branch([...parts, ...modules], {
    transform: insideTransform(interior, { x: 0, y: 0 }),
  });
  return [...roomSprites(interior, detail), inside, ...portSprites(interior, detail)];
}

/** Whether the inside of a Module is near enough to be seen moving. */
export const showsMotion = (interior: Interior, { zoom }: Detail): boolean =>
  zoom * interior.scale >= DETAIL.motion;

/**
 * One cached node, which all copies share and those round it refer to. It is a picture once its parts are too
 * small to tell apart, whatever it holds. With `isWorking`, what moves is left for the caller to draw.
 */
export function placedModule(placement: Placement, detail: Detail, isWorking = false): RenderNode {
  const interior = interiorOf(placement);
  const isLive = isWorking && showsMotion(interior, detail);
  const isFar = detail.zoom * interior.scale < DETAIL.sprites;
  const node = once(interior, `node ${detail.zoom} ${detail.sharpness} ${isLive}`, () =>
    nodes.cached(isFar ? farNodes(interior, detail) : nearNodes(interior, detail, isLive)),
  );
  return nodes.branch([node], { transform: translate(placement.x, placement.y) });
}
