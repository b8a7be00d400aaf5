// Edits to the tree of layers. Each shares its cels' pixels with the document before.
import {
  allLayers,
  createLayer,
  type GroupLayer,
  type ImageLayer,
  type Layer,
  mergeLayers,
} from '@tickwork/sprite-gen/files';
import { settle } from '../paint/edit.ts';
import { conform, isBackground } from '../paint/ink.ts';
import { checkUnlocked, currentLayer, groupsAround, listOrder, siblingsOf } from '../paint/layers.ts';
import { changeDocument } from '../paint/structure.ts';
import { ui, update, work } from '../work/studio.ts';
import { copyCels } from './frames.ts';
import { selectedLayers } from './range.ts';

/** As deep as an Aseprite file is read. */
const MAX_NESTING = 64;

export type Placement = 'above' | 'below' | 'into';

/** What stands in a layer's place. `kept` is the layer with the same done to what it holds. */
type Replacer = (layer: Layer, kept: Layer) => Layer[];

const rebuild = (layers: Layer[], replacer: Replacer): Layer[] =>
  layers.flatMap((it) =>
    replacer(it, it.kind === 'group' ? { ...it, layers: rebuild(it.layers, replacer) } : it),
  );

const depthOf = (layers: Layer[]): number =>
  Math.max(0, ...layers.map((it) => (it.kind === 'group' ? 1 + depthOf(it.layers) : 0)));

/** Rebuilds the tree, and goes to the layer `next`, or else to the one below. */
function rearrange(replacer: Replacer, next?: Layer): void {
  const layers = rebuild(work.document.layers, replacer);
  if (layers.length === 0) throw new Error('A document needs a layer.');
  if (depthOf(layers) > MAX_NESTING) throw new Error(`Groups can be ${MAX_NESTING} deep.`);
  if (allLayers(layers).slice(1).some(isBackground))
    throw new Error('The background stays at the bottom. Untick Background to make it an ordinary layer.');
  changeDocument(() => ({ layers }));
  update({ layer: Math.max(next ? allLayers(layers).indexOf(next) : ui.layer - 1, 0), range: undefined });
}

/** An edit under way may replace its layer, so it is settled before any layer is looked at. */
function settled<Result>(look: () => Result): Result {
  settle();
  return look();
}

function freeName(stem: string, first: number): string {
  const names = allLayers(work.document.layers).map(({ name }) => name);
  let number = first;
  while (names.includes(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function addLayer(layer?: Layer): void {
  const current = settled(currentLayer);
  const added = layer ?? createLayer(freeName('Layer', allLayers(work.document.layers).length + 1));
  rearrange((it, kept) => (it === current ? [kept, added] : [kept]), added);
}

const copyOf = (layer: Layer): Layer =>
  layer.kind === 'group'
    ? { ...layer, layers: layer.layers.map(copyOf) }
    : { ...layer, cels: copyCels(layer.cels), background: undefined };

export function duplicateLayer(): void {
  const layer = settled(currentLayer);
  addLayer({ ...copyOf(layer), name: `${layer.name} copy` });
}

export function deleteLayers(): void {
  const layers = settled(selectedLayers);
  checkUnlocked(allLayers(layers));
  rearrange((it, kept) => (layers.includes(it) ? [] : [kept]));
}

export function groupLayers(): void {
  const layers = settled(selectedLayers);
  const name = freeName('Group', 1);
  const group: GroupLayer = { kind: 'group', name, visible: true, opacity: 1, blendMode: 'normal', layers };
  rearrange((it, kept) => {
    if (it === layers.at(-1)) return [group];
    return layers.includes(it) ? [] : [kept];
  }, group);
}

export function ungroup(): void {
  const group = settled(currentLayer);
  if (group.kind === 'group')
    rearrange((it, kept) => (it === group ? group.layers : [kept]), group.layers.at(-1));
}

/** Moves the selected layers beside another, or to the top of a group. */
export function placeLayers(targetIndex: number, placement: Placement): void {
  const layers = settled(selectedLayers);
  const target = allLayers(work.document.layers)[targetIndex];
  if (allLayers(layers).includes(target)) return;
  rearrange((it, kept) => {
    if (it !== target) return layers.includes(it) ? [] : [kept];
    if (placement === 'into' && kept.kind === 'group')
      return [{ ...kept, layers: [...kept.layers, ...layers] }];
    return placement === 'above' ? [kept, ...layers] : [...layers, kept];
  }, layers.at(-1));
}

/** Moves the selected layers past their neighbour above (1) or below (−1), or at its end out of their group. */
export function moveLayers(by: number): void {
  const edge = settled(selectedLayers).at(by > 0 ? -1 : 0) as Layer;
  const siblings = siblingsOf(edge);
  const target = siblings[siblings.indexOf(edge) + by] ?? groupsAround(edge).at(-1);
  if (target) placeLayers(allLayers(work.document.layers).indexOf(target), by > 0 ? 'above' : 'below');
}

export function mergeDown(): void {
  const upper = settled(currentLayer);
  const siblings = siblingsOf(upper);
  const lower = siblings[siblings.indexOf(upper) - 1];
  if (!lower) throw new Error('There is no layer below this one.');
  const hidden = allLayers([lower, upper]).find(({ visible }) => !visible);
  if (hidden) throw new Error(`Show "${hidden.name}" first: merging keeps only what is visible.`);
  checkUnlocked(allLayers([lower, upper]));
  const merged: ImageLayer = mergeLayers(work.document, [lower, upper]);
  if (lower.kind === 'image')
    Object.assign(merged, { background: lower.background, continuous: lower.continuous });
  for (const cel of merged.cels) if (cel) conform(cel.image, merged);
  rearrange((it, kept) => {
    if (it === upper) return [];
    return [it === lower ? merged : kept];
  }, merged);
}

type Properties = Partial<Omit<ImageLayer, 'kind' | 'cels'> & Pick<GroupLayer, 'collapsed'>>;

export function setLayer(index: number, change: Properties): void {
  const layer = settled(() => allLayers(work.document.layers)[index]);
  const layers = rebuild(work.document.layers, (it, kept) => [it === layer ? { ...kept, ...change } : kept]);
  changeDocument(() => ({ layers }), 'opacity' in change && `opacity ${index}`);
}

export function goToLayer(layer: number): void {
  settle();
  update({ layer, range: undefined });
}

/** Goes to the layer that is listed this many rows lower, if there is one. */
export function stepLayer(rows: number): void {
  const order = listOrder();
  goToLayer(order[order.indexOf(ui.layer) + rows] ?? ui.layer);
}
