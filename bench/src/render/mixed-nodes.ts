import { createRandom, createWorld } from '@tickwork/ecs-core';
import { createRenderer, nodes, type RenderNode } from '@tickwork/render';
import createRegl from 'regl';
import { HEIGHT, type Stage, spriteImage, WIDTH } from './stage.ts';

const COUNT = 20_000;
const SIZE = 8;
const FONT_SIZE = 12;

interface Item {
  kind: 'rect' | 'circle' | 'sprite' | 'text';
  x: number;
  y: number;
  z: number;
  color: [number, number, number, number];
}

function items(): Item[] {
  const random = createRandom(2);
  return Array.from({ length: COUNT }, () => ({
    kind: random.pick(['rect', 'circle', 'sprite', 'text'] as const),
    x: random.int(0, WIDTH - SIZE),
    y: random.int(0, HEIGHT - SIZE),
    z: random.int(0, 7),
    color: [random.next(), random.next(), random.next(), 1],
  }));
}

/** Whether the scene is known not to change, so that it may be prepared once. */
export interface NodeWork {
  fixed: boolean;
}

/** An ordinary branch is walked, culled and sorted in every frame; a cached one is only copied and sorted. */
export function tickworkNodes({ fixed }: NodeWork): Stage {
  const image = spriteImage();
  const tree = (fixed ? nodes.cached : nodes.branch)(
    items().map(({ kind, x, y, z, color }): RenderNode => {
      if (kind === 'rect') return nodes.rect([x, y, SIZE, SIZE], { z, color });
      if (kind === 'circle') return nodes.circle([x + SIZE / 2, y + SIZE / 2], SIZE / 2, { z, color });
      if (kind === 'sprite') return nodes.sprite(image, [x, y], { z, color });
      return nodes.text('A', [x, y], { z, color, size: FONT_SIZE, font: 'sans-serif' });
    }),
  );
  const world = createWorld();
  const renderer = createRenderer(document.body);
  return {
    canvas: renderer.canvas,
    frame: () => renderer.render(world, { nodes: [tree] }),
    drawCalls: () => renderer.stats.drawCalls,
  };
}

function painted(size: number, paint: (context: CanvasRenderingContext2D) => void): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = 'white';
  paint(context);
  return canvas;
}

/** The same picture with a regl call for each node, from a list that is sorted once if it is fixed. */
export function reglCallPerNode({ fixed }: NodeWork): Stage {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  document.body.append(canvas);
  const regl = createRegl({ canvas, attributes: { antialias: false, depth: false } });
  const pictures = {
    rect: painted(SIZE, (context) => context.fillRect(0, 0, SIZE, SIZE)),
    sprite: painted(SIZE, (context) => context.putImageData(spriteImage(), 0, 0)),
    circle: painted(SIZE, (context) => {
      context.arc(SIZE / 2, SIZE / 2, SIZE / 2, 0, 7);
      context.fill();
    }),
    text: painted(FONT_SIZE, (context) => {
      context.font = `${FONT_SIZE}px sans-serif`;
      context.textRendering = 'geometricPrecision';
      context.fillText('A', 0, FONT_SIZE);
    }),
  };
  const textures = new Map(
    Object.values(pictures).map((data) => [data, regl.texture({ data, premultiplyAlpha: true })]),
  );
  const list = items().map(({ kind, x, y, z, color }) => ({
    z,
    box: [x, y, pictures[kind].width],
    color,
    image: textures.get(pictures[kind]),
  }));
  const byDepth = (): typeof list => list.toSorted((a, b) => a.z - b.z);
  const sorted = byDepth();
  type Props = (typeof list)[number];
  const draw = regl({
    vert: `attribute vec2 corner; uniform vec3 box; varying vec2 uv;
      void main() { uv = corner; gl_Position = vec4((box.xy + corner * box.z) / vec2(${WIDTH / 2}, -${HEIGHT / 2}) + vec2(-1, 1), 0, 1); }`,
    frag: `precision highp float; uniform sampler2D image; uniform vec4 color; varying vec2 uv;
      void main() { gl_FragColor = texture2D(image, uv) * color; }`,
    attributes: { corner: [0, 0, 1, 0, 0, 1, 1, 1] },
    uniforms: {
      box: regl.prop<Props, 'box'>('box'),
      color: regl.prop<Props, 'color'>('color'),
      image: regl.prop<Props, 'image'>('image'),
    },
    primitive: 'triangle strip',
    count: 4,
    depth: { enable: false },
    blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
  });
  return {
    canvas,
    frame() {
      regl.poll();
      regl.clear({ color: [0, 0, 0, 1] });
      for (const props of fixed ? sorted : byDepth()) draw(props);
    },
  };
}
