// Grammar: type a sum with x, y, +, * and brackets, and watch its tree grow. Backspace deletes.
import { defineGame, type GameGfx, multiply, type Point, scale, translate } from '@tickwork/engine';
import { parse, readGrammar, type TreeNode, toNodes } from '@tickwork/grammar';

const grammar = readGrammar(`
  Sum     -> Product More
  More    -> + Sum | ε
  Product -> Factor Times
  Times   -> * Product | ε
  Factor  -> x | y | ( Sum )
`);

const childrenOf = (node: TreeNode): TreeNode[] => ('children' in node ? node.children : []);
const leavesOf = (node: TreeNode): number =>
  childrenOf(node).reduce((sum, child) => sum + leavesOf(child), 0) || 1;

function lookOf(node: TreeNode): { text: string; color: string } {
  if (node.kind === 'Rule') return { text: node.rule.head, color: '#39425e' };
  if (node.kind === 'Token') return { text: node.token, color: '#1f8a66' };
  return node.kind === 'Epsilon' ? { text: 'ε', color: '#262c42' } : { text: '?', color: '#c0392b' };
}

function drawTree(
  gfx: GameGfx,
  node: TreeNode,
  left: number,
  width: number,
  y: number,
  parent?: Point,
): void {
  const x = left + width / 2;
  const { text, color } = lookOf(node);
  if (parent) gfx.line(parent, [x, y], { color: '#56618a', thickness: 2, z: -1 });
  gfx.rect([x - 32, y - 14, 64, 28], { color, cornerRadius: 8 });
  gfx.text(text, [x, y], { size: 16, align: 'center', verticalAlign: 'middle' });
  let start = left;
  for (const child of childrenOf(node)) {
    const share = (width * leavesOf(child)) / leavesOf(node);
    drawTree(gfx, child, start, share, y + 44, [x, y]);
    start += share;
  }
}

export default defineGame({
  background: '#1b2030',
  init: () => ({ tokens: [...'(x+y)*x'] }),
  event({ tokens }, event) {
    if (event.type === 'typed' && event.char !== ' ') tokens.push(event.char);
    if (event.type === 'key' && event.key === 'Back' && event.state === 'Pressed') tokens.pop();
  },
  draw({ tokens }, gfx) {
    const tree = parse(grammar, tokens);
    gfx.text(`${tokens.join(' ')}_`, [24, 16], { size: 36 });
    gfx.text(tree.error?.kind ?? 'Accepted', [776, 24], { align: 'right', color: '#9fb0d8' });
    const root = toNodes(tree);
    const width = leavesOf(root) * 72;
    const transform = multiply(translate(400, 110), scale(Math.min(760 / width, 1.4)));
    gfx.group({ transform }, () => drawTree(gfx, root, -width / 2, width, 0));
  },
});
