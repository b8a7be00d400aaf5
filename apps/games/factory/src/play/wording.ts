import { title } from '../data/structures.ts';

/** A message of the simulation, with the game's names. The tile is marked, so its coordinates would only be noise. */
export const inPlainWords = (message: string): string =>
  message
    .replace(/ on -?\d+\/-?\d+/, '')
    .replaceAll('_', ' ')
    .replace(/\b(hub|module|source|sink|hole)\b/g, title);

/** `1 copy`, or `1,200 copies`. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
