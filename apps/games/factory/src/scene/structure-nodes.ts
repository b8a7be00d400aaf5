import {
  createNodeStore,
  type ImageSource,
  multiply,
  type NodeStore,
  nodes,
  type RenderNode,
  rotate,
  type TextureNode,
  translate,
} from '@tickwork/engine';
import {
  createFactory,
  type Factory,
  footprintOf,
  type ModuleDefinition,
  type Placement,
  portsOf,
} from '@tickwork/sim';
import { itemImages } from '../art/items.ts';
import { corners, hands, outlet, ports, structureArt, UPRIGHT } from '../art/structure-art.ts';
import { catalogue, HUB, kindOf, roundRate } from '../data/structures.ts';

/** Depths. A unit of the world is a tile, so the camera's zoom is the pixels in a tile. */
export const Z = { ground: 0, belt: 1, item: 2, structure: 3, hand: 4, sign: 5, ghost: 6 };

export type BeltShape = ReturnType<Factory['beltShape']>;

const TURNS = [undefined, rotate(90), rotate(180), rotate(270)];

export function itemNode(item: string, x: number, y: number, z: number, size = 0.625): TextureNode {
  return {
    kind: 'texture',
    image: itemImages[item],
    x: x - size / 2,
    y: y - size / 2,
    width: size,
    height: size,
    z,
  };
}

function tileNode(
  image: ImageSource,
  x: number,
  y: number,
  rotation: number,
  z: number,
  frame = 0,
  flipY = false,
): TextureNode {
  return { kind: 'texture', image, x, y, width: 1, height: 1, z, frame, flipY, transform: TURNS[rotation] };
}

export function beltNode({ type, x, y, rotation = 0 }: Placement, shape: BeltShape, frame = 0): TextureNode {
  const belt = type.replace('underground', 'belt');
  return tileNode(
    shape === 'straight' ? structureArt[belt] : corners[belt],
    x,
    y,
    rotation,
    Z.belt,
    frame,
    shape === 'right',
  );
}

/** An arm's hand, which swings from behind (0) to ahead (1), and what it holds. */
export function handNodes(
  { type, x, y, rotation = 0 }: Placement,
  progress: number,
  item?: string,
): RenderNode[] {
  const image = hands[type];
  const length = image.image.width / 16;
  const turn = rotate(rotation * 90 + 180 + 180 * progress * progress * (3 - 2 * progress));
  const [dx, dy] = [turn[0][0], turn[1][0]];
  const middle = length / 2 - 0.1;
  const hand = nodes.sprite(
    image,
    [x + 0.5 + dx * middle - length / 2, y + 0.25 + dy * middle, length, 0.5],
    { z: Z.hand, transform: turn },
  );
  return item
    ? [hand, itemNode(item, x + 0.5 + dx * (length - 0.1), y + 0.5 + dy * (length - 0.1), Z.hand)]
    : [hand];
}

/** All of a structure but its belt or its hand, which move. */
export function bodyNodes(placement: Placement, frame = 0): RenderNode[] {
  const { type, x, y, rotation = 0, exit, recipe, item, filter } = placement;
  const kind = kindOf(type);
  if (kind === 'belt') return [];
  if (type === 'hub')
    return x === HUB.x && y === HUB.y
      ? [nodes.sprite(structureArt.hub, [x, y, 4, 4], { z: Z.structure })]
      : [];
  const area = footprintOf(placement, catalogue);
  const { width, height } = footprintOf({ type, x, y }, catalogue);
  const [middleX, middleY] = [x + area.width / 2, y + area.height / 2];
  const style = {
    z: Z.structure,
    frame: kind === 'underground' ? Number(exit ?? 0) : frame,
    transform: UPRIGHT.includes(kind) ? undefined : TURNS[rotation],
  };
  const parts: RenderNode[] = [
    nodes.sprite(structureArt[type], [middleX - width / 2, middleY - height / 2, width, height], style),
  ];
  if (kind === 'splitter')
    parts.push(
      beltNode({ type: 'belt', x, y, rotation }, 'straight'),
      beltNode({ type: 'belt', x: x + area.width - 1, y: y + area.height - 1, rotation }, 'straight'),
    );
  if (kind === 'miner')
    parts.push(
      tileNode(outlet, x + [1.2, 1, -0.2, 0][rotation], y + [0, 1.2, 1, -0.2][rotation], rotation, Z.hand),
    );
  if (recipe) parts.push(itemNode(recipe, middleX, y + 2.25, Z.structure));
  if (kind === 'source' && item) parts.push(itemNode(item, middleX, middleY, Z.structure, 0.5));
  if (filter) parts.push(itemNode(filter, middleX, middleY, Z.sign, 0.45));
  return parts;
}

/** The moving parts of a structure, standing still. */
export function stillNodes(placement: Placement, shape: BeltShape = 'straight'): RenderNode[] {
  const kind = kindOf(placement.type);
  if (kind === 'arm') return handNodes(placement, 1);
  return kind === 'belt' || kind === 'underground' ? [beltNode(placement, shape)] : [];
}

export const shapeOf = (factory: Factory, entity: number, { type }: Placement): BeltShape =>
  kindOf(type) === 'belt' ? factory.beltShape(entity) : 'straight';

/** The same picture at one depth. */
export const flattened = (parts: RenderNode[]): RenderNode[] =>
  parts.sort((a, b) => (a.z ?? 0) - (b.z ?? 0)).map((node) => ({ ...node, z: 0 }));

/** What is inside a Module, under a light overlay. It is all at one depth, so it nests. */
function moduleNode(module: ModuleDefinition): RenderNode {
  const { width, height } = module;
  // Building it once more tells which of its belts are corners.
  const inside = createFactory({ catalogue });
  inside.paste(module.structures);
  const parts = module.structures.flatMap((part) => {
    if (part.module) return placedModule(part);
    if (['source', 'sink'].includes(part.type)) return [];
    return [
      ...stillNodes(part, shapeOf(inside, inside.at(part.x, part.y) as number, part)),
      ...bodyNodes(part),
    ];
  });
  return nodes.branch([
    nodes.rect([0, 0, width, height], { color: '#1e1c28' }),
    nodes.rect([0.0625, 0.0625, width - 0.125, height - 0.125], { color: '#a98be8' }),
    nodes.rect([0.125, 0.125, width - 0.25, height - 0.25], { color: '#4d4a66' }),
    ...flattened(parts),
    nodes.rect([0, 0, width, height], { color: '#d9ccff', opacity: 0.1 }),
    ...portsOf({ type: 'module', x: 0, y: 0, module }).flatMap(({ x, y, role, facing }) => [
      tileNode(ports[role], x, y, 0, 0),
      ...(role === 'output'
        ? [tileNode(outlet, x + [0.3, 0, -0.3, 0][facing], y + [0, 0.3, 0, -0.3][facing], facing, 0)]
        : []),
    ]),
    ...[...module.inputs, ...module.outputs].map(({ x, y, item }) => itemNode(item, x + 0.5, y + 0.5, 0)),
  ]);
}

const definitions = new Map<string, ModuleDefinition>();

/** Each definition's node is built once, and shared by every copy. */
export const moduleNodes: NodeStore<string, object> = createNodeStore((id: string) =>
  moduleNode(definitions.get(id) as ModuleDefinition),
);

export function placedModule(placement: Placement): RenderNode {
  const module = placement.module as ModuleDefinition;
  const { x, y, width, height } = footprintOf(placement, catalogue);
  definitions.set(module.id, module);
  const transform = multiply(
    translate(x + width / 2, y + height / 2),
    rotate((placement.rotation ?? 0) * 90),
    translate(-module.width / 2, -module.height / 2),
  );
  return nodes.branch([moduleNodes.get(module.id)], { z: Z.structure, transform });
}

/** The rate at each port of a placed Module, upright however it is turned. A spare port works only when another can't. */
export function rateNodes(placement: Placement): RenderNode[] {
  return portsOf(placement).flatMap(({ x, y, perMinute }) => [
    nodes.rect([x - 0.35, y - 0.46, 1.7, 0.52], { color: '#1e1c28e0', z: Z.sign }),
    nodes.text(perMinute ? `${roundRate(perMinute)}/min` : 'spare', [x + 0.5, y - 0.2], {
      size: 0.42,
      align: 'center',
      verticalAlign: 'middle',
      z: Z.sign,
    }),
  ]);
}
