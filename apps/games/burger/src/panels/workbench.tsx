import { analyse, END, type Lookahead } from '@tickwork/grammar';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { grammarOf } from '../cards/cards.ts';
import { type Burger, INGREDIENTS, type Ingredient, nameOf } from '../cards/ingredients.ts';
import { MAX_MENU, MAX_TITLE, obstacleTo, type Wording, writeCode } from '../levels/sharing.ts';
import type { PanelProps } from './model.ts';
import { Tickets } from './orders.tsx';
import { PieceIcon, Words } from './pictures.tsx';
import { ParseTree } from './tree.tsx';

function OrderPad({ model, send }: PanelProps): JSX.Element {
  const { burger } = model.tickets[0];
  const order = (layers: Burger) => (): void => send({ type: 'order', burger: layers });
  return (
    <div class="order-pad">
      <Tickets model={model} send={send} />
      <div class="row">
        {INGREDIENTS.map((item) => (
          <button
            key={item}
            type="button"
            class="button"
            title={nameOf(item)}
            aria-label={`Order ${nameOf(item)}`}
            onClick={order([...burger, item])}
          >
            <PieceIcon piece={item} />
          </button>
        ))}
        <button type="button" class="button" onClick={order(burger.slice(0, -1))}>
          One less
        </button>
        <button type="button" class="button" onClick={order([])}>
          Clear
        </button>
        <button type="button" class="button" onClick={() => send({ type: 'surprise' })}>
          Surprise me
        </button>
      </div>
    </div>
  );
}

function Sets({ model }: PanelProps): JSX.Element {
  const { nonterminals, first, follow, nullable } = analyse(grammarOf(model.cards));
  const words = (set: Lookahead<Ingredient>[]): string[] =>
    set.map((item) => (item === END ? 'the end' : `{${item}}`));
  return (
    <table>
      <thead>
        <tr>
          <th>Recipe</th>
          <th>FIRST: what it starts with</th>
          <th>FOLLOW: what comes after</th>
        </tr>
      </thead>
      <tbody>
        {nonterminals.map((name) => (
          <tr key={name}>
            <th scope="row">
              <Words text={`{${name}}`} />
            </th>
            <td>
              <Words text={[...words(first(name)), ...(nullable(name) ? ['nothing (ε)'] : [])].join(', ')} />
            </td>
            <td>
              <Words text={words(follow(name)).join(', ')} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Share({ model: { cards, wording }, send }: PanelProps): JSX.Element {
  // The world hears of a key a tick late, so a field that showed its wording would lose fast typing.
  const [draft, setDraft] = useState(wording ?? { title: '', menu: '' });
  const [copied, setCopied] = useState('');
  const obstacle = obstacleTo(cards);
  if (obstacle) return <Words text={`Not ready to share. ${obstacle}`} />;
  const link = new URL(`#puzzle=${writeCode({ ...draft, cards })}`, location.href).href;
  function reword(next: Wording): void {
    setDraft(next);
    send({ type: 'word', wording: next });
  }
  const field = (label: string, key: keyof Wording, maxLength: number): JSX.Element => (
    <label>
      {label}
      <input
        value={draft[key]}
        maxLength={maxLength}
        onInput={({ currentTarget }) => reword({ ...draft, [key]: currentTarget.value })}
      />
    </label>
  );
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(link);
    } catch {
      // Where the clipboard is closed to the page, the player can still copy a selection.
      document.querySelector<HTMLInputElement>('.share [readonly]')?.select();
    }
  }
  return (
    <div class="share">
      {field('Name', 'title', MAX_TITLE)}
      {field('Menu in words', 'menu', MAX_MENU)}
      <div class="row">
        <label>
          Link
          <input readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
        </label>
        <button type="button" class="button go" onClick={copy}>
          {copied === link ? 'Copied' : 'Copy'}
        </button>
      </div>
    </div>
  );
}

const TABS = { Order: OrderPad, 'FIRST and FOLLOW': Sets, Tree: ParseTree, Share };

/** The free kitchen's tools, in place of a level's tickets. */
export function Workbench(props: PanelProps): JSX.Element {
  const [tab, setTab] = useState<keyof typeof TABS>('Order');
  const Tool = TABS[tab];
  return (
    <div class="workbench">
      <fieldset class="choices" aria-label="Tools">
        {(Object.keys(TABS) as (typeof tab)[]).map((name) => (
          <button
            key={name}
            type="button"
            class="button"
            aria-pressed={name === tab}
            onClick={() => setTab(name)}
          >
            {name}
          </button>
        ))}
      </fieldset>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and a keyboard must be able to do that. */}
      <section class="paper" aria-label={tab} tabIndex={0}>
        <Tool {...props} />
      </section>
    </div>
  );
}
