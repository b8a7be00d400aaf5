import type { Items } from '@tickwork/sim';
import type { VNode } from 'preact';
import { itemImages } from '../art/items.ts';
import { hands, ports, structureArt } from '../art/structures.ts';
import { title } from '../data/structures.ts';

const addresses = new Map<string, string>();

function addressOf(name: string): string {
  const sheet = name === 'module' ? ports.input : (hands[name] ?? structureArt[name]);
  const { width, height, data } = sheet?.image ?? itemImages[name];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width / Number(sheet?.frames ?? 1),
    height,
  });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas.toDataURL();
}

/** An item or a structure. */
export function Icon({ name }: { name: string }): VNode {
  if (!addresses.has(name)) addresses.set(name, addressOf(name));
  return (
    <img class="icon" src={addresses.get(name)} alt={title(name)} title={title(name)} draggable={false} />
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
