import { readParts, shelves } from '../../src/storage/shelves.ts';

export const latestParts = async (tab) =>
  Promise.all((await shelves[tab].list()).map((stored) => readParts(tab, stored)));
