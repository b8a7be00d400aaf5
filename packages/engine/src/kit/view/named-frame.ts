import type { World } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { type ArtData, convertedData } from '../../assets/converted.ts';
import { gameOf } from '../../game/game-of.ts';

const frameNumbers = /* @__PURE__ */ new WeakMap<readonly string[], Map<string, number>>();

function numbersOf(names: readonly string[]): Map<string, number> {
  const known = frameNumbers.get(names);
  if (known) return known;
  const numbers = new Map<string, number>();
  for (const spellings of [names, names.map((name) => name.replace(/\.[a-z]+$/i, ''))])
    for (const [frame, name] of spellings.entries()) if (!numbers.has(name)) numbers.set(name, frame);
  frameNumbers.set(names, numbers);
  return numbers;
}

/** The values of a Sprite that shows an atlas's frame of this name, about its pivot. The name's ending may be left out. */
export function namedFrame(
  world: World,
  image: string,
  name: string,
): { image: string; frame: number; anchorX: number; anchorY: number } {
  const { names, pivots } = convertedData<ArtData>(gameOf(world).assets, image);
  if (!names) throw new Error(`"${image}" is not an atlas, so its frames have only numbers.`);
  const frame = numbersOf(names).get(name);
  if (frame === undefined) throw new Error(unknownName(`frame of "${image}"`, name, names));
  const [anchorX, anchorY] = pivots?.[frame] ?? [0.5, 0.5];
  return { image, frame, anchorX, anchorY };
}
