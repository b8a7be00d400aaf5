import type { VNode } from 'preact';
import type { Order } from '../play/commands.ts';
import { Amounts } from './icons.tsx';
import type { Props } from './model.ts';
import { isTouchScreen } from './screen.ts';

/** What is in hand or selected, and what can be done with it. */
export function HandBar({ model: { held, selected, mode, hasModules, draft }, order }: Props): VNode | null {
  const button = (label: string, key: string, ...command: Order): VNode => (
    <button type="button" onClick={() => order(...command)}>
      {label} <kbd>{key}</kbd>
    </button>
  );
  if (held)
    return (
      <div class="card hand">
        <b>{held.name}</b> <Amounts items={held.cost} />
        {isTouchScreen() && !held.isBelt && <small>Hold for a row</small>}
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
