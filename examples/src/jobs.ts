// Jobs: long work, done by a budget of steps in each tick, so that the game never stalls.
import { defineGame, job } from '@tickwork/engine';

export const CountPrimes = job('CountPrimes', {
  stepsPerTick: 2000,
  start: (limit: number) => ({ limit, next: 2, found: 0 }),
  advance(state, steps) {
    for (let step = 0; step < steps && state.next < state.limit; step++, state.next++) {
      let divisor = 2;
      while (divisor * divisor <= state.next && state.next % divisor) divisor++;
      if (divisor * divisor > state.next) state.found++;
    }
    return state.next >= state.limit;
  },
  progress: ({ next, limit }) => next / limit,
  finish: ({ found }) => found,
});

export default defineGame({
  background: '#1b2030',
  plugins: [CountPrimes.plugin],
  init({ world }) {
    for (const input of [100_000, 500_000, 1_000_000]) world.spawn(CountPrimes({ input }));
  },
  draw(_, gfx, { world }) {
    for (const [row, entity] of world.query(CountPrimes).entries()) {
      const { input, progress, result } = world.get(entity, CountPrimes);
      gfx.text(`Primes below ${input}: ${result ?? '…'}`, [100, 110 + row * 140], { size: 30 });
      gfx.rect([100, 160 + row * 140, 600, 24], { color: '#2a3148', cornerRadius: 12 });
      gfx.rect([100, 160 + row * 140, 600 * progress, 24], { color: '#06d6a0', cornerRadius: 12 });
    }
  },
});
