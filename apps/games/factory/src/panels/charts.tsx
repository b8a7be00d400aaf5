import type { VNode } from 'preact';
import { catalogue, roundRate, title } from '../data/structures.ts';
import { SAMPLE_SECONDS } from '../play/campaign.ts';
import { Icon } from './icons.tsx';
import type { Props } from './model.ts';

const SAMPLES_PER_MINUTE = 60 / SAMPLE_SECONDS;

/** Items a minute at each total but the first, averaged over the minute before it. */
export const ratesFrom = (totals: readonly number[]): number[] =>
  totals.slice(1).map((total, i) => {
    const span = Math.min(i + 1, SAMPLES_PER_MINUTE);
    return ((total - totals[i + 1 - span]) * SAMPLES_PER_MINUTE) / span;
  });

function Chart({ item, made, used }: { item: string; made: number[]; used: number[] }): VNode {
  const peak = Math.max(...made, ...used, 1);
  const points = (rates: number[]): string =>
    [rates[0], ...rates].map((rate, i) => `${(i / rates.length) * 100},${38 - (rate / peak) * 35}`).join(' ');
  const latest = (rates: number[]): string => roundRate(rates[rates.length - 1]).toLocaleString('en');
  return (
    <li class="chart">
      <Icon name={item} labelled />
      <span>{title(item)}</span>
      <svg viewBox="0 0 100 40" preserveAspectRatio="none" aria-hidden="true">
        <polygon class="working" points={`0,40 ${points(made)} 100,40`} />
        <polyline class="working" points={points(made)} />
        <polyline class="bad" points={points(used)} stroke-dasharray="4 3" />
      </svg>
      <b class="working">{latest(made)}</b>
      <b class="bad">{latest(used)}</b>
    </li>
  );
}

export function Charts({ model: { samples } }: Props): VNode {
  const charts = catalogue.items
    .map((item) => ({
      item,
      made: ratesFrom(samples.map((totals) => totals[item].produced)),
      used: ratesFrom(samples.map((totals) => totals[item].consumed)),
    }))
    .filter(({ made, used }) => [...made, ...used].some(Boolean));
  if (charts.length === 0)
    return <p>Charts appear once the factory has been making something for ten seconds.</p>;
  const seconds = (samples.length - 1) * SAMPLE_SECONDS;
  return (
    <>
      <p>
        Items <b class="working">made</b> and <b class="bad">used</b> in a minute, over the last{' '}
        {seconds < 120 ? `${seconds} seconds` : `${Math.round(seconds / 60)} minutes`}.
      </p>
      <ul>
        {charts.map((chart) => (
          <Chart key={chart.item} {...chart} />
        ))}
      </ul>
    </>
  );
}
