import { expect, test } from 'vitest';
import { built } from './building.ts';

test('a game can change the speed of miners and labs as it goes', () => {
  const percents = { miner: 100, lab: 100 };
  const factory = built('0/0 0 miner coal;2/0 0 hole;0/4 0 source red_science;1/4 0 arm;2/4 0 lab', {
    speedPercentOf: (type) => percents[type],
  });
  const totals = () => [factory.statistics().coal.produced, factory.statistics().red_science.studied];
  const work = () => {
    factory.advance(3840);
    const before = totals();
    factory.advance(38_400);
    return totals().map((total, i) => total - before[i]);
  };
  expect(work()).toEqual([100, 100]);
  Object.assign(percents, { miner: 400, lab: 150 });
  expect(work()).toEqual([400, 150]);
  percents.miner = 0;
  expect(work).toThrow('speedPercentOf gave 0 for the miner');
});
