import type { JSX } from 'preact';
import { isIngredient, nameOf, type Piece } from '../cards/ingredients.ts';
import { startDrag } from './dragging.ts';
import { TRAY_KEYS } from './keys.ts';
import { control, type PanelProps } from './model.ts';
import { PieceIcon } from './pictures.tsx';

export function Tray({ model, send }: PanelProps): JSX.Element {
  const { ingredients, letters } = model.puzzle;
  const tub = (piece: Piece, key: string): JSX.Element => (
    <button
      key={piece}
      type="button"
      {...control(model, `tray-${piece}`)}
      aria-label={`Put in ${nameOf(piece)}`}
      aria-keyshortcuts={key}
      onClick={() => send({ type: 'edit', edit: { type: 'put', piece } })}
      onPointerDown={(event) => startDrag(event, { piece }, send)}
    >
      <PieceIcon piece={piece} />
      {isIngredient(piece) && <small>{nameOf(piece).replace(' sauce', '')}</small>}
    </button>
  );
  return (
    <section class="tray" aria-label="Tray">
      {ingredients.map((item, place) => tub(item, TRAY_KEYS[place]))}
      {letters.length > 1 && <div class="row">{letters.map((letter) => tub(letter, letter))}</div>}
    </section>
  );
}
