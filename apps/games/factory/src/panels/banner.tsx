import type { VNode } from 'preact';
import { goalAt } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { title } from '../data/structures.ts';
import { upgrades } from '../data/upgrades.ts';
import type { Cheer } from '../scene/show.ts';
import { Glyph } from './glyphs.tsx';
import { Amounts, Icon, Unlocks } from './icons.tsx';
import type { Props } from './model.ts';

function wordsFor(cheer: Cheer): [medal: VNode, kicker: string, heading: string, gain: VNode] {
  if ('goal' in cheer) {
    const { title: name, reward } = goalAt(cheer.goal);
    const gain = (
      <span class="row">
        + <Amounts items={reward} />
      </span>
    );
    return [<Glyph key="medal" name="done" />, 'Goal complete', name, gain];
  }
  const { id, level } = cheer;
  if (level === undefined) {
    const { unlocks } = technologies[id];
    return [
      <Icon key="medal" name={unlocks[0]} labelled />,
      'Unlocked',
      title(id),
      <Unlocks key="gain" names={unlocks} />,
    ];
  }
  const { icon, describe, valueAt } = upgrades[id];
  return [
    <Icon key="medal" name={icon} labelled />,
    `Level ${level}`,
    title(id),
    <span key="gain">{describe(valueAt(level))}</span>,
  ];
}

/** Celebrates a goal, a technology or an upgrade. It lets the pointer through. */
export function Banner({ model: { cheer } }: Props): VNode {
  const [medal, kicker, heading, gain] = cheer ? wordsFor(cheer) : [];
  return (
    <div class="banners" aria-live="polite">
      {cheer && (
        <div key={`${kicker} ${heading}`} class="card banner">
          <span class="medal">{medal}</span>
          <small class="kicker">{kicker}</small>
          <b>{heading}</b>
          {gain}
        </div>
      )}
    </div>
  );
}
