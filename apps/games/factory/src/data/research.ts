import type { Items } from '@tickwork/sim';

export interface Technology {
  readonly needs: readonly string[];
  /** Science that labs have studied. */
  readonly cost: Items;
  /** Structures, recipes, and `folding`. */
  readonly unlocks: readonly string[];
}

export const technologies: Record<string, Technology> = {
  logistics: {
    needs: [],
    cost: { red_science: 10 },
    unlocks: ['splitter', 'underground', 'merger'],
  },
  electronics: { needs: [], cost: { red_science: 15 }, unlocks: ['wire', 'circuit', 'filter_arm'] },
  modules: { needs: ['electronics'], cost: { red_science: 25 }, unlocks: ['module', 'source', 'sink'] },
  folding: { needs: ['modules'], cost: { red_science: 150 }, unlocks: ['folding'] },
  plumbing: {
    needs: ['electronics'],
    cost: { red_science: 200 },
    unlocks: ['pipe', 'green_science', 'hole'],
  },
  fast_belts: {
    needs: ['logistics', 'plumbing'],
    cost: { red_science: 400, green_science: 50 },
    unlocks: ['fast_belt', 'fast_underground'],
  },
  drilling: { needs: ['fast_belts'], cost: { red_science: 600, green_science: 200 }, unlocks: ['drill'] },
  motors: {
    needs: ['plumbing'],
    cost: { red_science: 1200, green_science: 1000 },
    unlocks: ['motor', 'battery'],
  },
  materials: {
    needs: ['plumbing'],
    cost: { red_science: 1200, green_science: 1000 },
    unlocks: ['plastic', 'frame'],
  },
  processors: {
    needs: ['modules', 'motors', 'materials'],
    cost: { red_science: 1500, green_science: 1500 },
    unlocks: ['processor', 'blue_science'],
  },
  express_belts: {
    needs: ['fast_belts', 'processors'],
    cost: { green_science: 1000, blue_science: 1000 },
    unlocks: ['express_belt', 'express_underground'],
  },
  robotics: {
    needs: ['processors'],
    cost: { red_science: 1000, green_science: 1200, blue_science: 500 },
    unlocks: ['robot'],
  },
  space_flight: {
    needs: ['robotics'],
    cost: { red_science: 1500, green_science: 1200, blue_science: 1800 },
    unlocks: ['satellite'],
  },
};
