import type { Placement } from '../../actions/placement.ts';
import type { Rules } from '../../catalogue/rules.ts';
import { defineModule } from '../definition.ts';

/** What stands in for a Sink to take its item slowly: a module of one tile. None if the catalogue has no modules. */
export function drainOn(
  { types }: Rules,
  { x, y }: Placement,
  item: string,
  perMinute: number,
): Placement | undefined {
  const type = types.find(({ kind }) => kind === 'module')?.name;
  const rates = { steady: perMinute, peak: perMinute, precedence: 1 };
  const route = {
    needs: [{ taps: [{ port: 0, steady: perMinute, share: 1, precedence: 1 }], count: 1 }],
    yields: [],
    crafts: {},
    ...rates,
  };
  const section = {
    routes: [route],
    intakes: [{ port: 0, peak: perMinute }],
    bottlenecks: [],
    capacities: {},
  };
  const module = defineModule({
    name: 'Drain',
    width: 1,
    height: 1,
    durationTicks: 0,
    inputs: [{ x: 0, y: 0, item, count: 0, facing: 0, perMinute }],
    outputs: [],
    structures: [],
    plan: { basis: '', sections: [section] },
  });
  return type ? { type, x, y, module } : undefined;
}
