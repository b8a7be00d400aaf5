import type { World } from '@tickwork/ecs-core';
import {
  type BranchNode,
  Camera,
  entityNodes,
  nodes,
  type Placement,
  packColor,
  type RenderNode,
  visit,
} from '@tickwork/render';
import type { RichTextNode, Span } from '@tickwork/render/text';
import { type Assets, imageAssets, unknownAsset } from '../assets/assets.ts';

/** A node that is no branch. */
type Leaf = Exclude<RenderNode, BranchNode>;

/** A node that would be drawn, with `at`: its position and depth once its entity and branches are applied. */
export type Draw = Leaf & { readonly at: { readonly x: number; readonly y: number; readonly z: number } };

/** The parts of rich text that name a colour or a sprite. */
function spansIn(node: Leaf): Span[] {
  const { content, outline, shadow } = node as Partial<RichTextNode>;
  return [...(Array.isArray(content) ? content : []), outline, shadow].filter(
    (part) => part instanceof Object,
  );
}

/** Everything that a frame draws, back to front. It throws for the names and colours that a browser would. */
export function drawsOf(world: World, immediate: readonly RenderNode[], assets: Assets): Draw[] {
  const imageNames = imageAssets(assets).map(({ name }) => name);
  const found: { draw: Draw; screen: boolean }[] = [];
  const { zoom } = world.resource(Camera);
  const check = (node: Leaf): void => {
    if (node.kind === 'multiTexture') node.textures.forEach(check);
    else if ('color' in node && node.color !== undefined) packColor(node.color);
    for (const span of spansIn(node)) {
      if (span.color !== undefined) packColor(span.color);
      if (span.icon && !imageNames.includes(span.icon))
        throw unknownAsset(assets, 'sprite', span.icon, imageNames);
    }
    if ('image' in node && typeof node.image === 'string' && !imageNames.includes(node.image)) {
      throw unknownAsset(assets, 'sprite', node.image, imageNames);
    }
  };
  const leaf = (node: Leaf, { a, b, c, d, e, f, z, screen }: Placement): void => {
    check(node);
    const { x = 0, y = 0 } = node as { x?: number; y?: number };
    found.push({ draw: { ...node, at: { x: a * x + c * y + e, y: b * x + d * y + f, z } }, screen });
  };
  visit(nodes.branch([...entityNodes(world), ...immediate]), {
    shape: leaf,
    texture: leaf,
    multiTexture: leaf,
    tilemap: leaf,
    particles: leaf,
    text: leaf,
    screenText: leaf,
    branch: ({ minZoom = 0, maxZoom = Infinity }) => minZoom <= zoom && zoom < maxZoom,
  });
  return found
    .sort((p, q) => Number(p.screen) - Number(q.screen) || p.draw.at.z - q.draw.at.z)
    .map(({ draw }) => draw);
}
