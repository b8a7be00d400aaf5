import type { VNode } from 'preact';
import { goalAt } from '../data/goals.ts';
import { structures, title } from '../data/structures.ts';
import type { Order } from '../play/commands.ts';
import { Dialogs } from './dialogs.tsx';
import { DraftCard } from './draft-card.tsx';
import { GoalCard } from './goal-card.tsx';
import { Amounts, Icon } from './icons.tsx';
import { Inspector } from './inspector.tsx';
import type { Props } from './model.ts';

/** A click leaves the keyboard with the game, so that Space goes on pausing. */
const keepKeys = (event: MouseEvent): void => {
  if ((event.target as Element).closest('button') && !(event.target as Element).closest('dialog'))
    event.preventDefault();
};

function TopBar({ model, order }: Props): VNode {
  const button = (label: string, key: string, command: Order, pressed?: boolean, extra?: string): VNode => (
    <button
      type="button"
      class={extra}
      aria-pressed={pressed}
      title={key && `${label} (${key})`}
      onClick={() => order(...command)}
    >
      {label}
    </button>
  );
  return (
    <nav class="bar" aria-label="Tools">
      <div>
        {button('Menu', '', ['dialog', 'menu'])}
        {button(
          'Research',
          'T',
          ['dialog', 'research'],
          undefined,
          model.research.some(({ status }) => status === 'ready') ? 'ready' : '',
        )}
        {button('Recipes', 'E', ['dialog', 'recipes'])}
        {button('Charts', 'P', ['dialog', 'charts'])}
        {model.hasModules && button('Blueprint', 'B', ['toggleBlueprint'], model.draft !== undefined)}
        {model.hasModules && button('Library', 'L', ['dialog', 'library'])}
        {button('Controls', 'H', ['dialog', 'controls'])}
      </div>
      <div>
        {button('Hand', 'Escape', ['mode', 'hand'], model.mode === 'hand' && !model.held)}
        {button('Select', 'C', ['mode', 'select'], model.mode === 'select')}
        {button('Remove', 'X', ['mode', 'delete'], model.mode === 'delete')}
        {button('Paste', 'Ctrl+V', ['paste'])}
        {button('Undo', 'Ctrl+Z', ['undo'])}
        {button('Redo', 'Ctrl+Y', ['redo'])}
      </div>
      <div>
        {button('Pause', 'Space', ['pause'], model.speed === 0)}
        {[1, 2, 4].map((speed) => button(`${speed}×`, '', ['speed', speed], model.speed === speed))}
        {button('Mute', 'M', ['mute'], model.muted)}
      </div>
    </nav>
  );
}

/** What is in hand or selected, and what can be done with it. */
function HandBar({ model: { held, selected, mode, hasModules, draft }, order }: Props): VNode | null {
  const button = (label: string, key: string, ...command: Order): VNode => (
    <button type="button" onClick={() => order(...command)}>
      {label} <kbd>{key}</kbd>
    </button>
  );
  if (held)
    return (
      <div class="card hand">
        <b>{held.name}</b> <Amounts items={held.cost} />
        {held.turns && button('Turn', 'R', 'rotate', 1)}
        {button('Put away', 'Q', 'mode', 'hand')}
      </div>
    );
  if (selected)
    return (
      <div class="card hand">
        {button('Copy', 'Ctrl+C', 'copy')}
        {button('Cut', 'Ctrl+X', 'cut')}
        {button('Delete', 'Del', 'remove')}
        {hasModules && !draft && button('Make a blueprint', 'B', 'toggleBlueprint')}
      </div>
    );
  return mode === 'hand' ? null : (
    <div class="card hand">
      {mode === 'select' ? 'Drag a box to select.' : 'Drag a box to remove, for a full refund.'}
      {button('Done', 'Esc', 'mode', 'hand')}
    </div>
  );
}

function Hotbar({ model, order }: Props): VNode {
  const suggested = (model.goal && goalAt(model.goal.index).uses) ?? [];
  return (
    <nav class="hotbar" aria-label="Structures">
      {model.hotbar.map(({ type, lock }, i) =>
        lock && i > 9 ? null : (
          <div key={type} class="slot">
            <button
              aria-keyshortcuts={`${i < 10 ? '' : 'Shift+'}${(i + 1) % 10}`}
              data-key={`${i < 10 ? '' : '⇧'}${(i + 1) % 10}`}
              type="button"
              class={lock ? 'locked' : suggested.includes(type) ? 'suggested' : undefined}
              aria-label={title(type)}
              aria-pressed={model.held?.type === type}
              onClick={() => order('hold', type)}
            >
              <Icon name={type} labelled />
            </button>
            <span class="card tip">
              <b>{title(type)}</b> {structures[type].help}
              {lock ? (
                <em>Needs research: {title(lock)}</em>
              ) : (
                !model.free && <Amounts items={structures[type].cost} />
              )}
            </span>
          </div>
        ),
      )}
    </nav>
  );
}

export function Panels(props: Props): VNode {
  const { goal, draft, stock, sandbox, notice, tooltip, dialog } = props.model;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps clicks from moving the focus
    <div class="panel" onMouseDown={keepKeys}>
      <h1>Factory</h1>
      <TopBar {...props} />
      <div class="side left">
        {draft && <DraftCard {...props} />}
        {goal && <GoalCard {...props} />}
      </div>
      <div class="side right">
        <section class="card" aria-label="Stock">
          <small>{sandbox ? 'Sandbox: all is free' : 'Stock'}</small>
          <Amounts items={stock} />
        </section>
        <Inspector {...props} />
      </div>
      <div class="foot">
        {props.model.speed === 0 && <b class="card hand said">Paused</b>}
        <HandBar {...props} />
        <Hotbar {...props} />
      </div>
      <p role="status" class={notice && !dialog ? 'card notice' : 'hidden'}>
        {notice}
      </p>
      {tooltip && (
        <p
          class={`card tooltip ${tooltip.bad ? 'bad' : ''}`}
          style={{ '--x': `${tooltip.x}px`, '--y': `${tooltip.y}px` }}
        >
          {tooltip.text} {tooltip.advice && <small>{tooltip.advice}</small>} <Amounts items={tooltip.items} />
        </p>
      )}
      <Dialogs {...props} />
    </div>
  );
}
