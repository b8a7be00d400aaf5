import type { RgbaImage } from '@tickwork/engine';
import { type Items, TICKS_PER_SECOND } from '@tickwork/sim';
import type { VNode } from 'preact';
import { itemImages } from '../art/items.ts';
import { armIcons, ports, structureArt } from '../art/structure-art.ts';
import { catalogue, title } from '../data/structures.ts';

const canvases = new Map<string, HTMLCanvasElement>();
const addresses = new Map<string, string>();

function firstFrame({ width, height, data }: RgbaImage, frames = 1): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: width / frames, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas;
}

/** The picture of an item or a structure. */
export function pictureOf(name: string): HTMLCanvasElement {
  const sheet = ['module', 'folding'].includes(name) ? ports.input : (armIcons[name] ?? structureArt[name]);
  const canvas =
    canvases.get(name) ?? firstFrame(sheet?.image ?? itemImages[name], Number(sheet?.frames ?? 1));
  canvases.set(name, canvas);
  return canvas;
}

/** An item or a structure. One that is `labelled` by what it is in leaves the name and the tooltip to that. */
export function Icon({ name, labelled }: { name: string; labelled?: boolean }): VNode {
  if (!addresses.has(name)) addresses.set(name, pictureOf(name).toDataURL());
  return (
    <img
      class="icon"
      src={addresses.get(name)}
      alt={labelled ? '' : title(name)}
      title={labelled ? undefined : title(name)}
      draggable={false}
    />
  );
}

export function Amounts({ items }: { items: Items }): VNode {
  return (
    <span class="amounts">
      {Object.entries(items).map(([item, count]) => (
        <span key={item}>
          <Icon name={item} />
          {count.toLocaleString('en')}
        </span>
      ))}
    </span>
  );
}

/** What an item is made of, and how long that takes. */
export function Recipe({ item }: { item: string }): VNode {
  const { ingredients, count = 1, ticks } = catalogue.recipes[item];
  return (
    <span class="row recipe">
      <Amounts items={ingredients} /> → <Amounts items={{ [item]: count }} />
      <small>in {ticks / TICKS_PER_SECOND} s</small>
    </span>
  );
}
