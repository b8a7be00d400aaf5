import type { Items } from '@tickwork/sim';

export interface Technology {
  readonly needs: readonly string[];
  /** Science that labs have studied. */
  readonly cost: Items;
  /** Structures and recipes. */
  readonly unlocks: readonly string[];
}

export const technologies: Record<string, Technology> = {
  logistics: {
    needs: [],
    cost: { red_science: 10 },
    unlocks: ['splitter', 'underground', 'merger', 'long_arm'],
  },
  electronics: { needs: [], cost: { red_science: 15 }, unlocks: ['wire', 'circuit', 'filter_arm'] },
  modules: { needs: ['electronics'], cost: { red_science: 25 }, unlocks: ['module', 'source', 'sink'] },
  plumbing: { needs: ['electronics'], cost: { red_science: 20 }, unlocks: ['pipe', 'green_science', 'hole'] },
  fast_belts: {
    needs: ['logistics', 'plumbing'],
    cost: { red_science: 20, green_science: 20 },
    unlocks: ['fast_belt', 'fast_underground'],
  },
  motors: {
    needs: ['plumbing'],
    cost: { red_science: 20, green_science: 20 },
    unlocks: ['motor', 'battery'],
  },
  materials: {
    needs: ['plumbing'],
    cost: { red_science: 30, green_science: 30 },
    unlocks: ['plastic', 'frame'],
  },
  processors: {
    needs: ['modules', 'motors', 'materials'],
    cost: { green_science: 40 },
    unlocks: ['processor', 'blue_science'],
  },
  express_belts: {
    needs: ['fast_belts', 'processors'],
    cost: { blue_science: 20 },
    unlocks: ['express_belt', 'express_underground'],
  },
  robotics: { needs: ['processors'], cost: { green_science: 30, blue_science: 20 }, unlocks: ['robot'] },
  space_flight: { needs: ['robotics'], cost: { red_science: 20, blue_science: 20 }, unlocks: ['satellite'] },
};
