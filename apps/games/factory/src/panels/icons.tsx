import type { RgbaImage } from '@tickwork/engine';
import { type Items, type ModuleDefinition, TICKS_PER_SECOND } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { remembered } from '../art/drawings.ts';
import { portraitOf } from '../art/portraits.ts';
import { catalogue, title } from '../data/structures.ts';
import { interiorOf } from '../scene/interiors.ts';
import { modulePicture } from '../scene/module-nodes.ts';

const ICON_PIXELS = 96;
const MODULE_PIXELS = 320;

function addressOf({ width, height, data }: RgbaImage): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas.toDataURL();
}

const iconAddress = remembered((name: string) => addressOf(portraitOf(name).image(ICON_PIXELS)));

export function ModulePicture({ module }: { module: ModuleDefinition | undefined }): VNode {
  const address = useMemo(() => {
    if (!module) return undefined;
    const sharpness = Math.min(
      2 ** Math.floor(Math.log2(MODULE_PIXELS / Math.max(module.width, module.height))),
      32,
    );
    return addressOf(modulePicture(interiorOf({ type: 'module', x: 0, y: 0, module }), sharpness));
  }, [module?.id]);
  return <img class="module-picture" src={address} alt="" />;
}

/** An item or a structure. One that is `labelled` by what it is in leaves the name and the tooltip to that. */
export function Icon({ name, labelled }: { name: string; labelled?: boolean }): VNode {
  return (
    <img
      class="icon"
      src={iconAddress(name)}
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

/** Structures and items, with their names. */
export function Unlocks({ names }: { names: readonly string[] }): VNode {
  return (
    <span class="amounts">
      {names.map((name) => (
        <span key={name}>
          <Icon name={name} labelled /> {title(name)}
        </span>
      ))}
    </span>
  );
}
