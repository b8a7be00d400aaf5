import { BODY, BORDER, type Brush, brushFor, EMPTY } from '../templates/brushes.ts';
import type { SpriteSettings } from '../templates/settings.ts';
import type { Template } from '../templates/template.ts';
import { Dice } from './dice.ts';

/** An "if neighbour" cell that nothing has reached yet. */
const WAITING = 3;
const WALKER_STOPS_ONE_IN = 16;

/** A brush's outcomes as six equally likely slots of two bits, which suits one, two and three outcomes. */
function slotsOf({ outcomes }: Brush): number {
  const values = { Empty: EMPTY, Border: BORDER, Body: BODY };
  let slots = 0;
  for (let i = 0; i < 6; i++) slots |= values[outcomes[i % outcomes.length]] << (2 * i);
  return slots;
}

/**
 * Turns a template's brushes into Empty, Border and Body. Cells lie row by row with a margin of one Empty
 * cell, so that looking at a neighbour needs no test of bounds, and rows are padded to whole 32-bit words.
 * The template fills the top left.
 */
export class Shape {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly cells: Uint8Array;
  /** Each cell's accent, or 0. */
  readonly accents: Uint8Array;
  /** The highest accent in use. */
  readonly accentCount: number;
  private readonly dice = new Dice();
  private readonly settings: SpriteSettings;
  private readonly gridWidth: number;
  private readonly gridHeight: number;
  private readonly fixed: Uint8Array;
  private readonly slots: Uint16Array;
  private readonly words: Int32Array;
  /** In the shape of `words`: the Body bit of each cell that isn't margin. */
  private readonly inside: Int32Array;
  private readonly byKind: Record<Brush['kind'], number[]>;
  private readonly chanceAccents: [cell: number, accent: number][] = [];
  private readonly sides: number[];

  constructor({ grid, accentMap }: Template, settings: SpriteSettings) {
    this.settings = settings;
    this.gridWidth = grid[0].length;
    this.gridHeight = grid.length;
    this.width = this.gridWidth * (settings.mirrorRight ? 2 : 1);
    this.height = this.gridHeight * (settings.mirrorDown ? 2 : 1);
    this.stride = (this.width + 2 + 3) & ~3;
    this.sides = [1, this.stride, -1, -this.stride];
    const size = this.stride * (this.height + 2);
    this.cells = new Uint8Array(size);
    this.words = new Int32Array(this.cells.buffer);
    const inside = new Uint8Array(size);
    for (let y = 1; y <= this.height; y++)
      inside.fill(BODY, y * this.stride + 1, y * this.stride + 1 + this.width);
    this.inside = new Int32Array(inside.buffer);
    this.accents = new Uint8Array(size);
    this.fixed = new Uint8Array(size);
    this.slots = new Uint16Array(size);
    this.byKind = { solid: [], chance: [], neighbour: [], walker: [], filler: [] };
    this.accentCount = 0;
    for (let y = 0; y < this.gridHeight; y++) {
      for (let x = 0; x < this.gridWidth; x++) {
        const cell = (y + 1) * this.stride + x + 1;
        const brush = brushFor(grid[y][x]);
        this.slots[cell] = slotsOf(brush);
        this.fixed[cell] = brush.kind === 'neighbour' ? WAITING : this.slots[cell] & 3;
        this.byKind[brush.kind].push(cell);
        const mark = accentMap?.[y]?.[x] ?? '.';
        const byChance = '.abcdefghi'.indexOf(mark);
        if (byChance > 0) this.chanceAccents.push([cell, byChance]);
        if (byChance < 0) this.accents[cell] = Number(mark);
        this.accentCount = Math.max(this.accentCount, byChance, this.accents[cell]);
      }
    }
    this.mirror(this.accents);
  }

  /** Makes the shape that belongs to a seed. */
  roll(seed: number): void {
    const { cells, dice, byKind, settings } = this;
    dice.start(seed, 0);
    cells.set(this.fixed);
    const { chance } = byKind;
    for (let i = 0; i < chance.length; i++) this.decide(chance[i], chance[i]);
    if (byKind.walker.length + byKind.filler.length + byKind.neighbour.length > 0) this.grow();
    this.mirror(cells);
    if (settings.removeLonely) this.removeLonely();
    if (settings.outline) this.outline();
    if (this.chanceAccents.length === 0) return;
    for (const [cell, accent] of this.chanceAccents) this.accents[cell] = dice.roll(2) * accent;
    this.mirror(this.accents);
  }

  private decide(cell: number, brushCell: number): void {
    this.cells[cell] = (this.slots[brushCell] >> (2 * this.dice.roll(6))) & 3;
  }

  private grow(): void {
    const { cells, byKind } = this;
    for (const cell of byKind.walker) this.decide(cell, cell);
    for (const cell of byKind.filler) this.decide(cell, cell);
    this.growChains();
    for (const cell of byKind.walker) this.walk(cell);
    for (const cell of byKind.filler) this.spread(cell);
    // What walkers and fillers have drawn can start chains too.
    this.growChains();
    for (const cell of byKind.neighbour) if (cells[cell] === WAITING) cells[cell] = EMPTY;
  }

  /** Decides each waiting cell once, when it gains a neighbour, so a chain grows whichever way it runs. */
  private growChains(): void {
    const { cells, sides } = this;
    const isDrawn = (cell: number): boolean => cells[cell] === BORDER || cells[cell] === BODY;
    const queue = this.byKind.neighbour.filter((cell) => sides.some((side) => isDrawn(cell + side)));
    for (const cell of queue) {
      if (cells[cell] !== WAITING) continue;
      this.decide(cell, cell);
      if (!isDrawn(cell)) continue;
      for (const side of sides) if (cells[cell + side] === WAITING) queue.push(cell + side);
    }
  }

  private isFree(cell: number): boolean {
    const x = cell % this.stride;
    const y = Math.floor(cell / this.stride);
    return this.cells[cell] === EMPTY && x >= 1 && y >= 1 && x <= this.gridWidth && y <= this.gridHeight;
  }

  private walk(start: number): void {
    const { dice, sides } = this;
    const open = [0, 1, 2, 3].filter((heading) => this.isFree(start + sides[heading]));
    if (open.length === 0) return;
    let heading = open[dice.roll(open.length)];
    for (let cell = start + sides[heading]; this.isFree(cell); cell += sides[heading]) {
      this.decide(cell, start);
      if (dice.roll(WALKER_STOPS_ONE_IN) === 0) return;
      heading = (heading + 3 + dice.roll(3)) % 4;
    }
  }

  private spread(start: number): void {
    const { stride } = this;
    const radius = 1 + this.dice.roll(Math.ceil(Math.max(this.gridWidth, this.gridHeight) / 2));
    const queue = [start];
    for (const from of queue) {
      for (const side of this.sides) {
        const cell = from + side;
        const x = (cell % stride) - (start % stride);
        const y = Math.floor(cell / stride) - Math.floor(start / stride);
        if (!this.isFree(cell) || x * x + y * y > radius * radius + radius - 1) continue;
        this.decide(cell, start);
        queue.push(cell);
      }
    }
  }

  private mirror(cells: Uint8Array): void {
    const { stride, gridWidth, gridHeight, width, height } = this;
    if (this.settings.mirrorRight) {
      for (let row = stride; row <= gridHeight * stride; row += stride) {
        for (let x = 1; x <= gridWidth; x++) cells[row + width + 1 - x] = cells[row + x];
      }
    }
    if (!this.settings.mirrorDown) return;
    for (let y = 1; y <= gridHeight; y++) {
      cells.copyWithin((height + 1 - y) * stride, y * stride, (y + 1) * stride);
    }
  }

  private removeLonely(): void {
    const { cells, stride } = this;
    for (let i = stride; i < cells.length - stride; i++) {
      if ((cells[i - 1] | cells[i + 1] | cells[i - stride] | cells[i + stride]) === EMPTY) cells[i] = EMPTY;
    }
  }

  /** Four cells at a time: a cell gains the Border bit if the Body bit is beside it and not in it. */
  private outline(): void {
    const { words, inside } = this;
    const row = this.stride >> 2;
    for (let i = row, before = 0; i < words.length - row; i++) {
      const here = words[i];
      const sideways = (here << 8) | (before >>> 24) | (here >>> 8) | (words[i + 1] << 24);
      words[i] = here | (((sideways | words[i - row] | words[i + row]) & ~here & inside[i]) >> 1);
      before = here;
    }
  }
}
