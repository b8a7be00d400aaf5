import { readParts, shelves } from '../../src/saves/shelves.ts';

export const latestParts = async (tab) =>
  Promise.all((await shelves[tab].list()).map((stored) => readParts(tab, stored)));
