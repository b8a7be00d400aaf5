import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LETTER_COLORS } from '../art/palette.ts';
import type { Edit } from '../cards/board.ts';
import { nameOf } from '../cards/ingredients.ts';
import { isSerious } from '../cards/warnings.ts';
import { isOver } from '../service/service.ts';
import { startDrag } from './dragging.ts';
import { control, type Model, type PanelProps } from './model.ts';
import { PieceIcon } from './pictures.tsx';

/** As phone.css has it. */
const PHONE_COLUMNS = 5;

function markOf({ service, warnings }: Model, card: number): string | undefined {
  if (service?.remark.cards.includes(card)) return 'at fault';
  if (service) {
    if (service.pile.at(-1)?.card === card) return 'cooking';
    return service.pile.some((open) => open.card === card) ? 'waiting' : undefined;
  }
  const warning = warnings.find(
    (each) => each.cards.includes(card) && (isSerious(each) || each.kind === 'spare'),
  );
  return warning?.kind;
}

function Slot({ model, send, card, slot }: PanelProps & { card: number; slot: number }): JSX.Element {
  const { cards, cursor, service } = model;
  const { body } = cards[card];
  const piece = body.at(slot);
  const chosen = cursor.card === card && cursor.slot === slot;
  const editing = !service || isOver(service);
  const at = { card, slot: Math.min(slot, body.length) };
  return (
    <div
      class="slot"
      data-drop="slot"
      data-card={card}
      data-slot={at.slot}
      data-chosen={(chosen && editing) || undefined}
    >
      <button
        type="button"
        class="piece"
        {...control(model, `slot-${card}-${slot}`)}
        data-filled={piece}
        tabIndex={chosen ? 0 : -1}
        aria-label={`Card ${card + 1}, slot ${slot + 1}: ${piece ? nameOf(piece) : 'nothing'}`}
        onClick={() => send({ type: 'edit', edit: { type: 'select', at } })}
        onPointerDown={(event) => piece && startDrag(event, { piece, from: at }, send)}
      >
        {piece && <PieceIcon key={piece} piece={piece} />}
        {body.length === 0 && slot === 0 && <span class="empty">nothing</span>}
      </button>
      {piece && chosen && editing && (
        <button
          type="button"
          class="remove"
          {...control(model, 'remove')}
          aria-label={`Take the ${nameOf(piece)} off`}
          onClick={() => send({ type: 'edit', edit: { type: 'remove', at } })}
        >
          ×
        </button>
      )}
    </div>
  );
}

function RecipeCard({ model, send, card }: PanelProps & { card: number }): JSX.Element {
  const { cards, puzzle, service, cursor } = model;
  const { head, body } = cards[card];
  const { letters, room } = puzzle;
  const edit = (change: Edit) => (): void => send({ type: 'edit', edit: change });
  const open = service?.pile.findLast((each) => each.card === card);
  const mark = markOf(model, card);
  const tabIndex = cursor.card === card ? 0 : -1;
  const place = { 'data-card': card, 'data-slot': body.length };
  return (
    <li class="card" data-mark={mark} data-drop="card" {...place} style={{ '--tint': LETTER_COLORS[head] }}>
      <div class="card-top" data-drop="head" {...place}>
        <span class="number">{card + 1}</span>
        <button
          type="button"
          class="head"
          {...control(model, `head-${card}`)}
          tabIndex={tabIndex}
          title="Change the letter"
          aria-label={`Card ${card + 1} is recipe ${head}. Change its letter`}
          onClick={edit({
            type: 'rename',
            card,
            head: letters[(letters.indexOf(head) + 1) % letters.length],
          })}
        >
          {head}
        </button>
        <button
          type="button"
          class="discard"
          {...control(model, `discard-${card}`)}
          tabIndex={tabIndex}
          title="Throw the card away"
          aria-label={`Throw card ${card + 1} away`}
          onClick={edit({ type: 'removeCard', card })}
        >
          ×
        </button>
      </div>
      <div class="slots">
        {Array.from({ length: room.slots }, (_, slot) => (
          <Slot key={slot} model={model} send={send} card={card} slot={slot} />
        ))}
        {open && <span class="finger" style={{ '--at': Math.max(open.slot, body.length > 0 ? -0.5 : 0) }} />}
      </div>
      {mark && <span class="mark">{mark}</span>}
    </li>
  );
}

export function Board({ model, send }: PanelProps): JSX.Element {
  const { cards, cursor, puzzle, service } = model;
  const board = useRef<HTMLElement>(null);
  const active = service?.remark.cards[0] ?? service?.pile.at(-1)?.card ?? cursor.card;
  useLayoutEffect(() => {
    // The focus follows the cursor, and comes here when what had it has gone.
    const focused = document.activeElement;
    if (focused === document.body || board.current?.contains(focused)) {
      board.current?.querySelector<HTMLElement>('.piece[tabindex="0"]')?.focus({ preventScroll: true });
    }
  }, [cursor.card, cursor.slot, cards.length, cards[cursor.card]?.body.length, puzzle.id]);
  useLayoutEffect(() => {
    // Only the board scrolls: scrolling the page would take the diner out of sight.
    const [frame, card] = [board.current, board.current?.querySelectorAll('.card')[active]].map((it) =>
      it?.getBoundingClientRect(),
    );
    if (frame && card)
      board.current?.scrollBy(
        0,
        Math.min(card.top - 16 - frame.top, Math.max(card.bottom + 16 - frame.bottom, 0)),
      );
  }, [active]);
  const left = puzzle.room.cards - cards.length;
  return (
    <section
      class="board"
      ref={board}
      aria-label="Recipe cards"
      style={{
        '--slots': puzzle.room.slots,
        '--phone-rows': Math.ceil((cards.length + Math.sign(left)) / PHONE_COLUMNS),
      }}
      data-roomy={puzzle.room.cards <= 6 || undefined}
    >
      <ol>
        {cards.map((_, card) => (
          <RecipeCard key={card} model={model} send={send} card={card} />
        ))}
        {left > 0 && (
          <li class="new-card" data-drop="new">
            <button
              type="button"
              {...control(model, 'new-card')}
              onClick={() => send({ type: 'edit', edit: { type: 'addCard' } })}
            >
              <b>+</b> New card <small>{left} left</small>
            </button>
          </li>
        )}
      </ol>
    </section>
  );
}
