// The land of a chunk. A field has a value at the middle of each tile, and a layer of colour lies where one is above 0.
import { lerp, noise, type RgbaImage } from '@tickwork/engine';
import { CHUNK_SIZE, type Tile } from '@tickwork/sim';
import { contourCell } from '../art/contours.ts';
import type { Drawing } from '../art/drawings.ts';
import { mix } from '../art/palette.ts';
import { blankImage, blend } from '../art/pen.ts';
import { deposits, LAND, ORE_COLORS, plants, ripples, trees } from '../art/scenery.ts';
import { chanceAt, type Ground, groundAt } from '../planet/terrain.ts';
import { block, type Sprite, sprite } from './sprites.ts';
import { Z } from './structure-nodes.ts';

/** Fields reach this far beyond their chunk, so that smoothing gives both sides of a border the same values. */
const APRON = 8;
const SIDE = CHUNK_SIZE + 2 * APRON;
const LATTICE = 4;
const WOOD_TILES = 26;
const MEADOW_TILES = 19;
/** How high the field of woods is where each begins. */
const WOOD = 0.22;
const THICKET = 0.5;
/** No tree stands within this distance of the Hub. */
const CLEARING = 11;
const MAX_CELL_SHARPNESS = 48;

type Field = Float32Array;
type Layer = readonly [color: number, field: Field];

const indexOf = (column: number, row: number): number => (row + APRON) * SIDE + column + APRON;

function smoothed(field: Field): Field {
  let result = field;
  for (const step of [1, SIDE]) {
    const from = result;
    result = new Float32Array(from.length);
    for (let i = 2 * step; i < from.length - 2 * step; i++)
      result[i] =
        (from[i - 2 * step] + from[i + 2 * step] + 4 * (from[i - step] + from[i + step]) + 6 * from[i]) / 16;
  }
  return result;
}

const above = (field: Field, level: number): Field => field.map((value) => value - level);

/** Hills of about `size` tiles. Noise is dear, so it is taken on a lattice. */
function hills(seed: number, corner: Tile, size: number): Field {
  const points = SIDE / LATTICE + 1;
  const heights = Array.from({ length: points * points }, (_, i) => {
    const [x, y] = [corner.x + (i % points) * LATTICE, corner.y + Math.floor(i / points) * LATTICE];
    return noise([x / size, y / size], { seed, octaves: 2 });
  });
  return new Float32Array(SIDE * SIDE).map((_, i) => {
    const across = (i % SIDE) / LATTICE;
    const down = Math.floor(i / SIDE) / LATTICE;
    const at = Math.floor(down) * points + Math.floor(across);
    const upper = lerp(heights[at], heights[at + 1], across % 1);
    return lerp(upper, lerp(heights[at + points], heights[at + points + 1], across % 1), down % 1);
  });
}

function layersOf(grounds: readonly Ground[], woods: Field, meadows: Field): Layer[] {
  const maskOf = (...kinds: string[]): Field =>
    new Float32Array(grounds.length).map((_, i) => Number(kinds.includes(grounds[i])));
  // Smoothing may move an edge, but never past the middle of a tile: what looks dry can be built on.
  const edged = (mask: Field, level: number): Field =>
    smoothed(mask).map((value, i) =>
      mask[i] ? Math.max(value - level, 0.03) : Math.min(value - level, -0.03),
    );
  const layers: Layer[] = [
    [LAND.meadow, above(meadows, 0.2)],
    [LAND.wood, above(woods, WOOD)],
    [LAND.thicket, above(woods, THICKET)],
  ];
  if (grounds.includes('sand') || grounds.includes('water')) {
    const depth = smoothed(smoothed(smoothed(maskOf('water'))));
    layers.push(
      [LAND.sand, above(smoothed(smoothed(maskOf('sand', 'water'))), 0.3)],
      [LAND.foam, edged(maskOf('water'), 0.38)],
      [LAND.shallows, edged(maskOf('water'), 0.54)],
      [LAND.water, above(depth, 0.78)],
      [LAND.deep, above(depth, 0.985)],
    );
  }
  for (const [ore, { bed }] of Object.entries(ORE_COLORS)) {
    if (!grounds.includes(ore as Ground)) continue;
    const mask = maskOf(ore);
    layers.push([mix(bed, LAND.dust, 0.7), above(smoothed(mask), 0.2)], [bed, edged(mask, 0.38)]);
  }
  return layers;
}

/** A run of whole cells, or with `cut` one cell that an edge runs through. */
interface Patch extends Tile {
  readonly color: number;
  readonly cut?: Drawing;
  width: number;
}

/** A cell lies between the middles of four tiles. What a later layer hides is left out, since pixels are dear. */
function patchesOf(layers: readonly Layer[], corner: Tile): Patch[] {
  const hidden = new Uint8Array(SIDE * SIDE);
  const patches: Patch[] = [];
  for (const [color, field] of layers.toReversed()) {
    for (let row = -1; row < CHUNK_SIZE; row++) {
      let run: Patch | undefined;
      for (let column = -1; column < CHUNK_SIZE; column++) {
        const at = indexOf(column, row);
        const below = at + SIDE;
        const isShown = !hidden[at] && Math.max(field[at], field[at + 1], field[below + 1], field[below]) > 0;
        const isWhole = isShown && Math.min(field[at], field[at + 1], field[below + 1], field[below]) > 0;
        if (isWhole) hidden[at] = 1;
        else run = undefined;
        if (run) run.width++;
        else if (isShown) {
          const cut = isWhole
            ? undefined
            : contourCell([field[at], field[at + 1], field[below + 1], field[below]]);
          const patch = { x: corner.x + column + 0.5, y: corner.y + row + 0.5, width: 1, color, cut };
          patches.push(patch);
          if (isWhole) run = patch;
        }
      }
    }
  }
  return patches.reverse();
}

/** Something that lies or grows on a tile, and vanishes under what is built there. */
interface Prop extends Tile {
  readonly drawing: Drawing;
  readonly size: number;
  readonly isSmall: boolean;
}

function propOn(seed: number, { x, y }: Tile, ground: Ground, wooded: number): Prop | undefined {
  const chance = chanceAt(seed + 9, x, y);
  const prop = (drawings: readonly Drawing[], size = 1, isSmall = false): Prop => ({
    x,
    y,
    size,
    isSmall,
    drawing: drawings[Math.floor(chanceAt(seed + 10, x, y) * drawings.length)],
  });
  if (ground in deposits) return prop(deposits[ground], 0.9 + chance * 0.35);
  if (ground === 'water') return chance < 0.012 ? prop(ripples, 1, true) : undefined;
  if (ground !== 'grass') return undefined;
  const density = wooded > THICKET ? 0.15 : wooded > WOOD ? 0.035 : 0.002;
  if (chance < density && x * x + y * y > CLEARING * CLEARING)
    return prop(chance < density / 5 ? trees : trees.slice(0, -2), 0.9 + chanceAt(seed + 11, x, y) * 0.45);
  return chance > 0.955 ? prop(plants, 1, true) : undefined;
}

export class Land {
  private readonly seed: number;
  private readonly corner: Tile;
  private survey: { patches: Patch[]; props: Prop[] } | undefined;
  private overview: RgbaImage | undefined;

  constructor(seed: number, corner: Tile) {
    this.seed = seed;
    this.corner = corner;
  }

  /** All but the plain grass, which is the background. */
  sprites(sharpness: number, isBuiltOn: (x: number, y: number) => boolean): Sprite[] {
    this.survey ??= this.surveyed();
    const cellSharpness = Math.min(sharpness, MAX_CELL_SHARPNESS);
    const layers = this.survey.patches.map(({ x, y, width, color, cut }) =>
      cut
        ? sprite(cut, x + 0.5, y + 0.5, Z.ground, cellSharpness, { color })
        : block(x, y, width, 1, Z.ground, color),
    );
    const props = this.survey.props
      .filter(({ x, y, isSmall }) => (sharpness > 12 || !isSmall) && !isBuiltOn(x, y))
      .map(({ x, y, drawing, size }) => {
        const [right, down] = [12, 13].map((salt) => chanceAt(this.seed + salt, x, y) * 0.44);
        return sprite(
          drawing,
          x + 0.28 + right,
          y + 0.68 + down - drawing.height / 2.4,
          Z.scenery,
          sharpness,
          { size },
        );
      });
    return [...layers, ...props];
  }

  /** A pixel for each tile. */
  get map(): RgbaImage {
    if (this.overview) return this.overview;
    const woods = hills(this.seed, this.corner, WOOD_TILES);
    this.overview = blankImage(CHUNK_SIZE, CHUNK_SIZE);
    for (let i = 0; i < CHUNK_SIZE * CHUNK_SIZE; i++) {
      const [column, row] = [i % CHUNK_SIZE, Math.floor(i / CHUNK_SIZE)];
      const ground = groundAt(this.seed, this.corner.x + column, this.corner.y + row);
      const wooded = woods[indexOf(column, row)];
      const green = wooded > THICKET ? LAND.thicket : wooded > WOOD ? LAND.wood : LAND.grass;
      const color =
        ground === 'water' || ground === 'sand' ? LAND[ground] : (ORE_COLORS[ground]?.onMap ?? green);
      blend(this.overview.data, i * 4, color, 1);
    }
    return this.overview;
  }

  private surveyed(): { patches: Patch[]; props: Prop[] } {
    const { seed, corner } = this;
    const grounds = Array.from({ length: SIDE * SIDE }, (_, i) =>
      groundAt(seed, corner.x - APRON + (i % SIDE), corner.y - APRON + Math.floor(i / SIDE)),
    );
    const woods = smoothed(hills(seed, corner, WOOD_TILES));
    const props: Prop[] = [];
    for (let i = 0; i < CHUNK_SIZE * CHUNK_SIZE; i++) {
      const [column, row] = [i % CHUNK_SIZE, Math.floor(i / CHUNK_SIZE)];
      const at = indexOf(column, row);
      const prop = propOn(seed, { x: corner.x + column, y: corner.y + row }, grounds[at], woods[at]);
      if (prop) props.push(prop);
    }
    const layers = layersOf(grounds, woods, smoothed(hills(seed + 1, corner, MEADOW_TILES)));
    return { patches: patchesOf(layers, corner), props };
  }
}
