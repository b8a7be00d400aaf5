// A template's accent map gives Body cells colours of their own: 1 to 9, or a to i by chance.
import type { Template } from '@tickwork/sprite-gen';
import { work } from '../work/studio.ts';

export const ACCENTS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const SURE = '.123456789';
const BY_CHANCE = '.abcdefghi';
/** Stands for an accent without colours, which is any colour. */
const ANY_COLOR = '#b9b4cc';

/** Accent 0 is none. */
export const markOf = (accent: number, byChance: boolean): string => (byChance ? BY_CHANCE : SURE)[accent];

export const accentOf = (mark: string): number => Math.max(SURE.indexOf(mark), BY_CHANCE.indexOf(mark));

export const accentColor = (accent: number): string =>
  work.template.settings.accents?.[accent - 1]?.[0] ?? ANY_COLOR;

/** The accents that have colours or cells, and the one that is being painted. */
export function accentsInUse({ accentMap = [], settings }: Template, painting?: number): number[] {
  const marked = [...new Set(accentMap.join(''))].map(accentOf);
  return ACCENTS.filter(
    (accent) => accent === painting || marked.includes(accent) || settings.accents?.[accent - 1]?.length,
  );
}
