import { type Point, rotate } from '@tickwork/render';
import type { Raw } from '../files/json.ts';
import type { MapGrid, MapLayer, MapObject } from '../format/map.ts';
import { outlineOf, slanted } from './tile-shapes.ts';
import type { Tilesets } from './tilesets.ts';

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline'] as const;

export const isVisible = ({ visible = true }: Raw): boolean => Boolean(visible) && visible !== 'false';

/** Tiled writes the alpha first, if at all. */
export function colorOf(text: string): number[] {
  const hex = text.replace('#', '').padStart(8, 'f');
  if (!/^[\da-f]{8}$/i.test(hex)) throw new Error(`"${text}" isn't a colour`);
  return [2, 4, 6, 0].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

function textOf(raw: Raw, width: number): MapObject['text'] {
  const { text = '', fontfamily = 'sans-serif', pixelsize = 16, color = '#000000', halign, valign } = raw;
  return {
    text: String(text),
    font: [raw.bold && 'bold', raw.italic && 'italic', fontfamily].filter(Boolean).join(' '),
    size: pixelsize,
    color: colorOf(color).map((part) => part / 255),
    align: halign === 'center' || halign === 'right' ? halign : 'left',
    verticalAlign: valign === 'center' ? 'middle' : valign === 'bottom' ? 'bottom' : 'top',
    ...(raw.wrap && { maxWidth: width }),
  };
}

/** An object of an upright layer, or one that stands upright on an isometric map. */
export function uprightObject(raw: Raw, layer: MapLayer, tilesets: Tilesets, tileCorner: string): MapObject {
  const { id = 0, name = '', gid = 0, rotation = 0, opacity = 1 } = raw;
  const tile = gid ? tilesets.use(gid) : undefined;
  const width = raw.width || (tile?.width ?? 0);
  const height = raw.height || (tile?.height ?? 0);
  const corner = tile ? tileCorner : 'topleft';
  const toMiddle = (near: string, far: string): number =>
    (Number(corner.includes(near)) - Number(corner.includes(far))) / 2;
  const dx = width * (toMiddle('left', 'right') + (tile ? tile.offset[0] / tile.width : 0));
  const dy = height * (toMiddle('top', 'bottom') + (tile ? tile.offset[1] / tile.height : 0));
  const [across, down] = rotate(rotation);
  const className = raw.type || raw.class || (tile?.class ?? '');
  const x = layer.x + (raw.x ?? 0) + across[0] * dx + across[1] * dy;
  const y = layer.y + (raw.y ?? 0) + down[0] * dx + down[1] * dy;
  const points: Point[] = (raw.polygon ?? raw.polyline ?? []).map(({ x, y }: Raw) => [x, y]);
  if (![x, y, ...points.flat()].every(Number.isFinite))
    throw new Error(`the place, size and points of object ${id} should be numbers`);
  return {
    ...{ id, name, gid, rotation, width, height },
    class: className,
    x,
    y,
    visible: isVisible(raw),
    shape: SHAPES.find((shape) => raw[shape]) ?? 'rect',
    points,
    properties: tilesets.classes.propertiesOf(raw, className, tile?.properties),
    ...(opacity < 1 && { opacity }),
    ...(raw.text && { text: textOf(raw.text, width) }),
  };
}

/** On an isometric map a shape lies on the ground, so that a rectangle or an ellipse becomes a polygon. */
function onTheGround(raw: Raw, grid: MapGrid): Raw {
  const project = slanted(grid.tileWidth, grid.tileHeight);
  const [left, top] = project([raw.x ?? 0, raw.y ?? 0]);
  const placed = { ...raw, x: left + (grid.origin?.[0] ?? 0) + grid.tileWidth / 2, y: top };
  const { width = 0, height = 0, rotation = 0 } = raw;
  const hasPoints = raw.polygon ?? raw.polyline;
  if (raw.gid || raw.text || raw.point || !(hasPoints || width || height)) return placed;

  const [middleX, middleY] = hasPoints ? [0, 0] : project([width / 2, height / 2]);
  const corners = hasPoints
    ? outlineOf(raw)
    : [...new Map(outlineOf(raw).map((it) => [it.join(), it])).values()];
  const points = corners.map(project).map(([x, y]) => ({ x: x - middleX, y: y - middleY }));
  const [across, down] = rotate(rotation);
  return {
    ...placed,
    x: placed.x + across[0] * middleX + across[1] * middleY,
    y: placed.y + down[0] * middleX + down[1] * middleY,
    width: 0,
    height: 0,
    ellipse: false,
    capsule: false,
    [raw.polyline ? 'polyline' : 'polygon']: points,
  };
}

export function objectsOf(raw: Raw, layer: MapLayer, grid: MapGrid, tilesets: Tilesets): MapObject[] {
  const isIsometric = grid.orientation === 'isometric';
  const objects = ((raw.objects ?? []) as Raw[])
    .map((object) => tilesets.templates.apply(object))
    .map((object) => (isIsometric ? onTheGround(object, grid) : object));
  if (raw.draworder !== 'index') objects.sort((a, b) => a.y - b.y);
  return objects.map((object) => {
    const asked = object.gid ? tilesets.setOf(object.gid).objectalignment : undefined;
    const usual = isIsometric ? 'bottom' : 'bottomleft';
    return uprightObject(object, layer, tilesets, asked && asked !== 'unspecified' ? asked : usual);
  });
}
