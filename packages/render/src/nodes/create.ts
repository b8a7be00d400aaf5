import { shared } from '@tickwork/ecs-core';
import { Bakery } from '../paint/bakery.ts';
import { bakingSupport } from '../paint/painter.ts';
import type { BranchNode, BranchStyle, MultiTextureNode, RenderNode, Style, TextureNode } from './node.ts';
import { plainNodes } from './plain-nodes.ts';

const preparedNodes = {
  /** Many images that are prepared once and never change, such as a chunk of ground. */
  multiTexture(textures: readonly TextureNode[], style?: Style): MultiTextureNode {
    return shared({ kind: 'multiTexture', textures, ...style });
  },
  /** A branch that must never change. It is prepared once, and can be placed any number of times. */
  cached(children: readonly RenderNode[], style?: BranchStyle): BranchNode {
    return shared({ kind: 'branch', children, cached: true, ...style });
  },
};

function withBaking(): typeof plainNodes & typeof preparedNodes {
  bakingSupport.Bakery = Bakery;
  return { ...plainNodes, ...preparedNodes };
}

/** Makes render nodes. */
export const nodes = /* @__PURE__ */ withBaking();
