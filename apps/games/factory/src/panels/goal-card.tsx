import type { VNode } from 'preact';
import { goalAt, goals } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { catalogue, title } from '../data/structures.ts';
import type { Meter } from '../play/campaign.ts';
import { FoldingCard, isBusy } from './cards.tsx';
import { Glyph } from './glyphs.tsx';
import { Amounts, Icon, Recipe } from './icons.tsx';
import type { Props } from './model.ts';
import { withoutKeys } from './screen.ts';

interface GaugeProps {
  readonly picture: VNode;
  readonly label: string;
  readonly now: number;
  readonly wanted: number;
  readonly unit?: string;
}

function Gauge({ picture, label, now, wanted, unit }: GaugeProps): VNode {
  return (
    <div class={now >= wanted ? 'gauge met' : 'gauge'}>
      {picture}
      <small>{label}</small>
      <span>
        <b>{Math.floor(unit ? now : Math.min(now, wanted)).toLocaleString('en')}</b> /{' '}
        {wanted.toLocaleString('en')}
        {unit && <small> {unit}</small>}
      </span>
      <progress aria-label={label} value={now} max={wanted} />
    </div>
  );
}

const itemGauge = ({ item, now, wanted }: Meter, unit?: string): VNode => (
  <Gauge
    key={item}
    picture={<Icon name={item} labelled />}
    label={item === 'folding' ? 'Folded Module' : title(item)}
    now={now}
    wanted={wanted}
    unit={unit}
  />
);

export function GoalCard({ model, order }: Props): VNode {
  const { index, meters, heldSeconds, holdSeconds, research } = model.goal as NonNullable<typeof model.goal>;
  const { title: name, hint, demand, reward } = goalAt(index);
  const science = Object.entries(research ? technologies[research].cost : {}).map(([item, wanted]) => ({
    item,
    wanted,
    now: model.science[item],
  }));
  const heading = (
    <div>
      <small class="kicker more">
        {index < goals.length ? `Goal ${index + 1} of ${goals.length}` : `Goal ${index + 1}`}
      </small>
      <h2>{name}</h2>
    </div>
  );
  return (
    <FoldingCard
      key={`${index} ${!model.draft}`}
      startsFolded={!!model.draft}
      label="Goal"
      heading={heading}
      isBusy={isBusy(model)}
    >
      {meters.map((meter) => itemGauge(meter, holdSeconds > 0 ? 'a min' : undefined))}
      {holdSeconds > 0 && (
        <Gauge
          picture={<Glyph name="clock" />}
          label="Time held"
          now={heldSeconds}
          wanted={holdSeconds}
          unit="s"
        />
      )}
      {meters.some(({ isFromStore }) => isFromStore) && (
        <small class="said">Only newly made items count.</small>
      )}
      {research && (
        <>
          {demand.kind === 'research' && science.map((meter) => itemGauge(meter))}
          <button
            type="button"
            class={science.every(({ now, wanted }) => now >= wanted) ? 'ready' : 'more'}
            onClick={() => order('dialog', 'research')}
          >
            {demand.kind === 'research'
              ? 'Open Research'
              : `First, research ${title(research).toLowerCase()}`}
          </button>
        </>
      )}
      <p class="more hint">{withoutKeys(hint)}</p>
      {(demand.kind === 'research' ? science : meters).map(
        ({ item }) =>
          catalogue.recipes[item] && (
            <p key={item} class="more well">
              <Recipe item={item} />
            </p>
          ),
      )}
      <p class="more row">
        <small>Reward</small> <Amounts items={reward} />
      </p>
    </FoldingCard>
  );
}
