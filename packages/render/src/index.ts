// regl goes first in a build. In the middle, it would part our code by more than gzip can look back.
import './webgl/regl.ts';

export { imageOf } from './atlas/canvas-image.ts';
export type { ImageSource, Sheet } from './atlas/images.ts';
export { Camera, type CameraState, screenToWorld, worldToScreen, zoomAt } from './camera/camera.ts';
export { type Fit, type Size, View, type ViewState } from './camera/view.ts';
export { type Color, colorField, packColor } from './color/color.ts';
export { worldPointAt } from './effect-support.ts';
export { AnimationEnded, Paused } from './entities/animation.ts';
export {
  Drawing,
  Hidden,
  ScreenSpace,
  Shape,
  Sprite,
  type SpriteNameField,
  Text,
} from './entities/components.ts';
export { entityNodes } from './entities/entity-nodes.ts';
export { animation } from './entities/entity-support.ts';
export { rememberPositions } from './entities/interpolation.ts';
export { Animation, Transform } from './entities/public-components.ts';
export { createFrameBuilder, type Frame, type FrameBuilder, type Scene } from './frame.ts';
export { type Matrix, multiply, type Point, type Rect, rotate, scale, translate } from './math/matrix.ts';
export type { KnownNames, NameOf } from './names.ts';
export { nodes } from './nodes/create.ts';
export { createGfx, type Gfx } from './nodes/gfx.ts';
export type {
  BranchNode,
  Effect,
  MultiTextureNode,
  ParticlesNode,
  RenderNode,
  ShapeNode,
  TextNode,
  TextureNode,
  TilemapNode,
} from './nodes/node.ts';
export { createNodeStore, type NodeStore } from './nodes/node-store.ts';
export type { Placement } from './nodes/placement.ts';
export { type NodeVisitor, visit } from './nodes/visit.ts';
export { particlesNode } from './paint/particles.ts';
export { createRenderer, type Renderer, type RendererOptions, type RenderStats } from './renderer.ts';
