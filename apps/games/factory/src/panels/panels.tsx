import type { VNode } from 'preact';
import { Banner } from './banner.tsx';
import { DemoCard, StockCard } from './cards.tsx';
import { Dialogs } from './dialogs.tsx';
import { DraftCard } from './draft-card.tsx';
import { GoalCard } from './goal-card.tsx';
import { HandBar } from './hand-bar.tsx';
import { Hotbar } from './hotbar.tsx';
import { Amounts } from './icons.tsx';
import { Inspector } from './inspector.tsx';
import type { Props } from './model.ts';
import { withoutKeys } from './screen.ts';
import { StragglerCard } from './straggler-card.tsx';
import { Toolbar } from './toolbar.tsx';

/** A click leaves the keyboard with the game, so that Space goes on pausing. */
const keepKeys = (event: MouseEvent): void => {
  if ((event.target as Element).closest('button') && !(event.target as Element).closest('dialog'))
    event.preventDefault();
};

export function Panels(props: Props): VNode {
  const { goal, draft, notice, tooltip, dialog, isWatchingLaunch } = props.model;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps clicks from moving the focus
    <div class="panel" inert={isWatchingLaunch} onMouseDown={keepKeys}>
      <h1>Factory</h1>
      <Toolbar {...props} />
      <div class="cards">
        <div class="side left">
          {draft && <DraftCard {...props} />}
          <StragglerCard {...props} />
          {goal && <GoalCard {...props} />}
          <DemoCard {...props} />
        </div>
        <div class="side right">
          <StockCard {...props} />
          <Inspector {...props} />
        </div>
      </div>
      <div class="foot">
        <p role="status" class={notice && !dialog ? 'card notice' : 'hidden'}>
          {withoutKeys(notice)}
        </p>
        {props.model.speed === 0 && <b class="card hand said">Paused</b>}
        <HandBar {...props} />
        <Hotbar {...props} />
      </div>
      {tooltip && (
        <p
          class={`card tooltip ${tooltip.bad ? 'bad' : ''}`}
          style={{ '--x': `${tooltip.x}px`, '--y': `${tooltip.y}px` }}
        >
          {tooltip.text} {tooltip.advice && <small>{tooltip.advice}</small>} <Amounts items={tooltip.items} />
        </p>
      )}
      {!dialog && <Banner {...props} />}
      <Dialogs {...props} />
    </div>
  );
}
