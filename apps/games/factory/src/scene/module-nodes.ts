import { multiply, nodes, type RenderNode, type RgbaImage, scale, translate, vec } from '@tickwork/engine';
import { type ModuleDefinition, type Placement, portsOf, type Tile } from '@tickwork/sim';
import { itemColor } from '../art/items.ts';
import { medalDrawing } from '../art/marks.ts';
import { wallCornerDrawing, wallDrawing } from '../art/module-art.ts';
import { darker, INK, MINT, mix, ORANGE } from '../art/palette.ts';
import { portDrawing } from '../art/transport.ts';
import { DETAIL, type Detail, detailAt, PICTURE_SHARPNESS } from './detail.ts';
import { type Interior, interiorOf, productOf } from './interiors.ts';
import { pictureOf } from './pictures.ts';
import { block, itemSprite, type Sprite, sprite } from './sprites.ts';
import {
  bodySprites,
  cargoSprite,
  rollerSprites,
  type Standing,
  stillSprites,
  Z,
} from './structure-nodes.ts';

const MAX_PICTURE_SIDE = 512;
/** Floors take turns by depth, so that a Module stands out from the one that it is in. */
const FLOORS = [
  { color: 0xf7f4ff, productShare: 0.2 },
  { color: 0xb4b0e6, productShare: 0.16 },
  { color: 0x8482c8, productShare: 0.12 },
];
const MAX_JOINTS = 600;

/** What has been made of each interior, by what it is for. */
const made = new WeakMap<Interior, Map<unknown, unknown>>();

function once<Value>(interior: Interior, key: string, make: () => Value): Value {
  const values = made.get(interior) ?? new Map();
  if (!values.has(key)) made.set(interior, values.set(key, make()));
  return values.get(key);
}

function floorOf({ placement }: Interior): number {
  const module = placement.module as ModuleDefinition;
  const { color, productShare } = FLOORS[(module.depth - 1) % FLOORS.length];
  return mix(color, itemColor(productOf(module)), productShare);
}

/** The joints between floor plates of two tiles, which show the scale of what stands on them. */
function jointSprites(interior: Interior, { zoom }: Detail): Sprite[] {
  const { area, scale, left, top } = interior;
  const [step, thickness, color] = [2 * scale, 1 / zoom, darker(floorOf(interior), 0.09)];
  const joints: Sprite[] = [];
  if ((area.width + area.height) / step > MAX_JOINTS) return joints;
  for (let x = left + step; x < area.width - scale; x += step)
    joints.push(block(x, thickness, thickness, area.height - 2 * thickness, Z.floor, color));
  for (let y = top + step; y < area.height - scale; y += step)
    joints.push(block(thickness, y, area.width - 2 * thickness, thickness, Z.floor, color));
  return joints;
}

/** Along its right and its foot. */
function shadowSprites({ area: { width, height } }: Interior, { zoom }: Detail): Sprite[] {
  const size = Math.min(Math.max(0.12, 2 / zoom), 6 / zoom);
  const strips = [
    block(width, 2 * size, size, height - 2 * size, Z.floor, INK),
    block(2 * size, height, width - size, size, Z.floor, INK),
  ];
  return strips.map((strip) => ({ ...strip, opacity: 0.22 }));
}

/** The floor and the wall, which is about as thick on the screen at any zoom. */
function roomSprites(interior: Interior, { zoom, sharpness }: Detail, joints: Sprite[] = []): Sprite[] {
  const { width, height } = interior.area;
  const size = Math.min(Math.min(Math.max(0.4, 8 / zoom), 18 / zoom), width / 2, height / 2);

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
  return [
    block(size / 4, size / 4, width - inset, height - inset, Z.floor, floorOf(interior)),
    ...joints,
    ...walls,
  ];
}

const isEnd = ({ kind }: Standing): boolean => kind === 'source' || kind === 'sink';

/** A folded Module's port sits on the wall, and a duct joins it to where its Source or Sink was. */
function portSprites(
  { placement, area, scale, left, top, parts }: Interior,
  { sharpness }: Detail,
): Sprite[] {
  const size = scale < 1 ? 0.62 : 1;
  const outwards = (at: number, side: number): number =>
    (Number(at === side - 1) - Number(at === 0)) * (1 - size) * 0.7;
  const ports = portsOf(placement).map((port) => {
    const [right, down] = [outwards(port.x, area.width), outwards(port.y, area.height)];
    const atCorner = right !== 0 && down !== 0;
    const x = port.x + 0.5 + (atCorner && port.facing % 2 ? 0 : right);
    const y = port.y + 0.5 + (atCorner && port.facing % 2 === 0 ? 0 : down);
    return { ...port, x, y, isInput: port.role === 'input' };
  });
  const ducts = (scale < 1 ? parts.filter(isEnd) : []).flatMap((end) => {
    const from = [left + end.x * scale, top + end.y * scale] as const;
    const [to] = ports
      .filter(({ isInput, item }) => (end.kind === 'source' ? isInput && item === end.product : !isInput))
      .map(({ x, y }) => [x, y] as const)
      .sort((a, b) => vec.distance(from, a) - vec.distance(from, b));
    if (!to) return [];
    const color = darker(end.kind === 'source' ? MINT : ORANGE, 0.15);
    const [x, y] = vec.lerp(from, to, 0.5);
    const length = vec.distance(from, to);
    const duct = block(x - length / 2, y - 0.13, length, 0.26, Z.structure, color);
    return [
      { ...duct, rotation: vec.angle(vec.subtract(to, from)) },
      sprite(medalDrawing, ...from, Z.structure, sharpness, { size: 0.38, color }),
    ];
  });
  return [
    ...ducts,
    ...ports.flatMap(({ x, y, isInput, facing, item }) => [
      sprite(portDrawing(isInput, facing, !isInput), x, y, Z.part, sharpness, { size }),
      itemSprite(item, x, y, Z.part, sharpness, size * 0.64),
    ]),
  ];
}

/** The parts, Modules and ports aside. Unless they are drawn moving, their belts are as the model has loaded them. */
function partSprites({ parts, model }: Interior, detail: Detail, isLive = false): Sprite[] {
  return parts.flatMap((part) => {
    if (isEnd(part)) return [];
    const rollers =
      part.kind === 'belt' && detail.zoom >= DETAIL.motion ? rollerSprites(model, part, detail) : [];
    if (isLive) return [...rollers, ...bodySprites(part, detail)];
    const sprites = [...rollers, ...stillSprites(part, detail)];
    model.beltItems(part.entity, (item, x, y) => sprites.push(cargoSprite(item, x, y, detail)));
    return sprites;
  });
}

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
    const inside = [...nested, ...partSprites(interior, inner)].map((it) => ({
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
  const parts = partSprites(interior, inner, isLive);
  const modules = interior.modules.map(({ placement }) => placedModule(placement, inner, isLive));
  const inside = nodes.branch([...parts, ...modules], {
    transform: insideTransform(interior, { x: 0, y: 0 }),
  });
  const room = roomSprites(interior, detail, jointSprites(interior, detail));
  return [...room, inside, ...portSprites(interior, detail)];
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
    nodes.cached([
      ...shadowSprites(interior, detail),
      ...(isFar ? farNodes(interior, detail) : nearNodes(interior, detail, isLive)),
    ]),
  );
  return nodes.branch([node], { transform: translate(placement.x, placement.y) });
}
