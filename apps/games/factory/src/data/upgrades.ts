import type { Items } from '@tickwork/sim';

/** Research that can be bought again and again. */
export interface Upgrade {
  /** The item or structure that stands for it. */
  readonly icon: string;
  readonly needs: readonly string[];
  readonly isAfterLaunch?: boolean;
  /** The science for its first level. Each level costs half as much again as the last. */
  readonly cost: Items;
  /** Its figure at a level, from 0. */
  valueAt(level: number): number;
  /** That figure in words. */
  describe(value: number): string;
}

export const upgrades: Record<string, Upgrade> = {
  storage: {
    icon: 'chest',
    needs: [],
    cost: { red_science: 300 },
    valueAt: (level) => 250 * 2 ** level,
    describe: (value) => `The Hub keeps ${value.toLocaleString('en')} of each item`,
  },
  study: {
    icon: 'lab',
    needs: ['plumbing'],
    cost: { red_science: 200, green_science: 200 },
    valueAt: (level) => 100 + 25 * level,
    describe: (value) => `Labs work at ${value}%`,
  },
  mining: {
    icon: 'drill',
    needs: ['drilling'],
    cost: { red_science: 600, green_science: 600 },
    valueAt: (level) => Math.round(100 * 1.1 ** level),
    describe: (value) => `Miners and drills work at ${value}%`,
  },
  packing: {
    icon: 'satellite',
    needs: [],
    isAfterLaunch: true,
    cost: { red_science: 1000, green_science: 1000, blue_science: 600 },
    valueAt: (level) => 100 + 10 * level,
    describe: (value) => `Deliveries count ${value}% towards a rocket`,
  },
};
