import { parse, recognise, type TreeNode, toNodes } from '@tickwork/grammar';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { grammarOf } from '../cards/cards.ts';
import { type Ingredient, nameOf } from '../cards/ingredients.ts';
import type { PanelProps } from './model.ts';
import { PieceIcon, Words } from './pictures.tsx';

const MAX_BRANCHES = 400;
/** A tree that would need less than this scrolls instead. */
const LEAST_SCALE = 0.5;
const MOST_SCALE = 1.5;

function labelOf(node: TreeNode<Ingredient>): JSX.Element | string {
  if (node.kind === 'Rule') return <Words text={`{${node.rule.head}}`} />;
  if (node.kind === 'Token')
    return (
      <span role="img" aria-label={nameOf(node.token)}>
        <PieceIcon piece={node.token} />
      </span>
    );
  return node.kind === 'Epsilon' ? 'ε' : <b class="error">{node.kind}</b>;
}

function fit(frame: HTMLElement): void {
  const tree = frame.firstElementChild as HTMLElement;
  tree.style.zoom = '1';
  const scale = Math.min(frame.offsetWidth / tree.offsetWidth, frame.offsetHeight / tree.offsetHeight);
  // Borders round up to whole pixels, so a little room is left.
  tree.style.zoom = String(Math.max(LEAST_SCALE, Math.min(0.92 * scale, MOST_SCALE)));
}

/** The parse tree of the free kitchen's order, scaled to the room that it has. */
export function ParseTree({ model }: PanelProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => fit(target as HTMLElement));
    if (frame.current) observer.observe(frame.current, { box: 'border-box' });
    return () => observer.disconnect();
  });
  const { burger } = model.tickets[0];
  const tree = parse(grammarOf(model.cards), burger);
  let verdict = 'Accepted: your cards make this burger.';
  if (!tree.accepted) {
    verdict = recognise(tree.grammar, burger).accepted
      ? "Rejected: your cards can make this burger, but the chef can't find how."
      : "Rejected: your cards can't make this burger.";
  }
  let branches = 0;
  const branch = (node: TreeNode<Ingredient>): JSX.Element => (
    <li>
      {labelOf(node)}
      {'children' in node &&
        node.children.length > 0 &&
        (++branches > MAX_BRANCHES ? '…' : <ol>{node.children.map(branch)}</ol>)}
    </li>
  );
  return (
    <>
      <b>{verdict}</b>
      <div class="tree-frame" ref={frame}>
        <ol class="tree">{branch(toNodes(tree))}</ol>
      </div>
    </>
  );
}
