import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { demos } from '../data/demos.ts';
import { Glyph } from './glyphs.tsx';
import { Icon } from './icons.tsx';
import type { Props } from './model.ts';
import { isSmallScreen } from './screen.ts';

interface FoldingCardProps {
  readonly label: string;
  readonly heading: ComponentChildren;
  readonly children: ComponentChildren;
  readonly startsFolded?: boolean;
  /** On a small screen it folds by itself while the player is busy, so that it covers less ground. */
  readonly isBusy?: boolean;
}

/** Folded, it keeps its heading and whatever in it isn't of the class `more`. */
export function FoldingCard({
  label,
  heading,
  children,
  startsFolded = false,
  isBusy = false,
}: FoldingCardProps): VNode {
  const [choice, setChoice] = useState<{ isFolded: boolean; isBusy: boolean }>();
  const isCrowded = isBusy && isSmallScreen();
  const isFolded = isCrowded && !choice?.isBusy ? true : (choice?.isFolded ?? startsFolded);
  return (
    <section class={`card folding ${isFolded ? 'folded' : ''}`} aria-label={label}>
      <header>
        {heading}
        <button
          type="button"
          class="plain"
          aria-label={isFolded ? 'Show more' : 'Show less'}
          aria-expanded={!isFolded}
          onClick={() => setChoice({ isFolded: !isFolded, isBusy: isCrowded })}
        >
          <Glyph name="fold" />
        </button>
      </header>
      {children}
    </section>
  );
}

export const isBusy = ({ held, inspected, draft, selected }: Props['model']): boolean =>
  Boolean(held || inspected || draft || selected);

export function StockCard({ model: { stock, stockLimit, sandbox } }: Props): VNode {
  const caption = sandbox
    ? 'Sandbox: all is free'
    : `Stock, up to ${stockLimit.toLocaleString('en')} of each`;
  return (
    <FoldingCard label="Stock" heading={<small>{caption}</small>} startsFolded={isSmallScreen()}>
      <span class="amounts stock">
        {Object.entries(stock).map(([item, count]) => (
          <span key={item} class={count >= stockLimit ? 'said' : undefined}>
            <Icon name={item} />
            {count.toLocaleString('en')}
          </span>
        ))}
      </span>
    </FoldingCard>
  );
}

export function DemoCard({ model }: Props): VNode | null {
  const demo = model.demo && demos[model.demo as keyof typeof demos];
  if (!demo) return null;
  return (
    <FoldingCard key={model.demo} label="Demo" heading={<h2>{demo.title}</h2>} isBusy={isBusy(model)}>
      <p class="more hint">{demo.caption}</p>
    </FoldingCard>
  );
}
