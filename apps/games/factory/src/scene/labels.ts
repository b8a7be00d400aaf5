// Words and signs over structures. They keep their size on the screen, so `zoom` here is the exact one.
import type { Gfx } from '@tickwork/engine';
import { type Area, type Factory, type Placement, portsOf, type Tile } from '@tickwork/sim';
import { bubbleDrawing, signs } from '../art/marks.ts';
import { AMBER, CREAM, INK, MINT, ORANGE, SLATE } from '../art/palette.ts';
import { catalogue, roundRate } from '../data/structures.ts';
import { conditionOf } from '../play/condition.ts';
import { type Detail, detailAt } from './detail.ts';
import { itemSprite, sprite } from './sprites.ts';
import { type Standing, Z } from './structure-nodes.ts';

/** The panels' font. */
export const FONT = '800 Nunito Variable';
/** In pixels. */
const TEXT_SIZE = 13;
/** How much wider than its Module a nameplate may be. */
const OVERHANG = 12;
/** A Module of this height that is too narrow for its name has that on a second plate. */
const TALL = 100;

const rateText = (perMinute: number): string => roundRate(perMinute).toLocaleString('en');

const letterWidth = (letter: string): number =>
  /[ .,/fijlrtI]/.test(letter)
    ? 4.3
    : /[a-z\d]/.test(letter) && !/[mw]/.test(letter)
      ? 7.6
      : letter < '\u2e80'
        ? 10
        : 13;

/** Near enough, in pixels. */
const widthOf = (text: string): number => [...text].reduce((sum, letter) => sum + letterWidth(letter), 0);

function shortened(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const letters = [...text].slice(0, Math.max(room / 4, 0));
  while (letters.length > 0 && widthOf(letters.join('')) + 10 > room) letters.pop();
  return letters.length < 5 ? '' : `${letters.join('').trimEnd()}…`;
}

export function drawTag(gfx: Gfx, text: string, x: number, y: number, zoom: number, color = CREAM): void {
  const [width, height] = [(widthOf(text) + 12) / zoom, 19 / zoom];
  gfx.rect([x - width / 2, y - height / 2, width, height], {
    color: INK,
    cornerRadius: height / 2,
    z: Z.label,
  });
  const size = TEXT_SIZE / zoom;
  gfx.text(text, [x, y], { color, size, font: FONT, align: 'center', verticalAlign: 'middle', z: Z.label });
}

/** The rate at each port of a Module. A spare port works only when another can't. */
export function drawPortRates(gfx: Gfx, placement: Placement, zoom: number): void {
  for (const { x, y, role, perMinute } of zoom < 16 ? [] : portsOf(placement)) {
    const text = perMinute ? `${rateText(perMinute)}/min` : 'spare';
    drawTag(gfx, text, x + 0.5, y + 1 + 6 / zoom, zoom, role === 'input' ? MINT : ORANGE);
  }
}

export interface Nameplate {
  readonly name: string;
  readonly product: string;
  /** Items a minute. A Module within another has neither. */
  readonly real?: number;
  readonly rated?: number;
  /** Tiles that it should leave in sight. */
  readonly ports?: readonly Tile[];
}

/** On a Module's top edge: its product, its name, and its real flow beside the rated one, as far as there is room. */
export function drawNameplate(
  gfx: Gfx,
  area: Area,
  { name, product, real, rated, ports = [] }: Nameplate,
  zoom: number,
): void {
  const unit = area.width * zoom > widthOf(name) + 170 ? ' a min' : '';
  const flow =
    rated === undefined ? '' : `${real === undefined ? '…' : rateText(real)} / ${rateText(rated)}${unit}`;
  const fixed = 34 + (flow ? widthOf(flow) + 10 : 0);
  const room = area.width * zoom + OVERHANG - fixed;
  if (room < 0 || area.height * zoom < 24) return;
  const isTall = flow !== '' && widthOf(name) > room && area.height * zoom >= TALL;

  const label = isTall ? '' : shortened(name, room);
  const width = fixed + widthOf(label);
  const share = Math.min((real ?? 0) / (rated || 1), 1);
  const color = share > 0.9 ? MINT : share > 0 ? AMBER : CREAM;
  const left = area.x + area.width / 2 - width / zoom / 2;
  const hidesPort =
    area.height >= 3 &&
    ports.some(({ x, y }) => y === area.y && x + 0.8 > left && x + 0.2 < left + width / zoom);
  const head = hidesPort ? area.y + 1 : area.y - 16 / zoom;
  // A nested Module's plate hangs at its foot, clear of the plate of the one round it.
  const top = flow ? head : area.y + area.height - 14 / zoom;
  if (isTall) drawNameplate(gfx, { ...area, y: head, height: 41 / zoom }, { name, product }, zoom);
  const at = (x: number, y: number): [number, number] => [left + x / zoom, top + y / zoom];
  const style = { size: TEXT_SIZE / zoom, font: FONT, verticalAlign: 'middle', z: Z.label } as const;
  gfx.rect([left, top, width / zoom, (flow ? 25 : 22) / zoom], {
    color: flow ? INK : SLATE,
    cornerRadius: 8 / zoom,
    z: Z.label,
  });
  gfx.node(itemSprite(product, ...at(14, 11.5), Z.label, detailAt(12).sharpness / (19 / zoom), 19 / zoom));
  gfx.text(label, at(27, 11), { ...style, color: CREAM });
  if (!flow) return;
  gfx.text(flow, at(width - 7, 11), { ...style, color, align: 'right' });
  gfx.rect([...at(27, 19.5), (width - 34) / zoom, 2.5 / zoom], { color: SLATE, z: Z.label });
  gfx.rect([...at(27, 19.5), ((width - 34) * share) / zoom, 2.5 / zoom], { color, z: Z.label });
}

function missingFrom(factory: Factory, { entity, placement: { recipe } }: Standing): string | undefined {
  if (!recipe) return undefined;
  const contents = factory.contents(entity);
  return Object.entries(catalogue.recipes[recipe].ingredients).find(
    ([item, count]) => (contents[item] ?? 0) < count,
  )?.[0];
}

/** Nothing while a machine works. One that waits asks for what it lacks, and only a fault gets a warning. */
export function drawSign(gfx: Gfx, factory: Factory, standing: Standing, { sharpness }: Detail): void {
  const { entity, kind, placement } = standing;
  const condition = conditionOf(factory, entity);
  if (condition === 'working') return;
  const hidesOutlet = kind === 'miner' && placement.rotation === 3;
  const [x, y] = [placement.x + 0.4, placement.y + (hidesOutlet ? 1.5 : 0.4)];
  const missing = condition === 'waiting' && missingFrom(factory, standing);
  if (missing) {
    gfx.node(sprite(bubbleDrawing, x, y, Z.sign, sharpness, { size: 0.95 }));
    gfx.node(itemSprite(missing, x, y - 0.02, Z.sign, sharpness));
  } else if (condition === 'full') gfx.node(sprite(signs.resting, x, y, Z.sign, sharpness, { size: 0.55 }));
  else if (condition === 'faulty') {
    const sign = kind === 'assembler' && !placement.recipe ? signs.unset : signs.lacking;
    gfx.node(sprite(sign, x, y, Z.sign, sharpness, { size: 0.8 }));
  }
}
