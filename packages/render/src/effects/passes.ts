import type { RgbaImage } from '@tickwork/ecs-core';
import type { Batch } from '../queue/batches.ts';
import type { Bounds } from '../queue/queue.ts';
import type { Shader } from './definition/shader.ts';

/** A batch's pages from this number on are targets, not pages of the atlas. */
export const FIRST_TARGET = 1024;
/** How many pages one draw call with effects reads. WebGL promises eight textures, and two have other uses. */
export const PAGES_IN_A_BATCH = 6;
/** `records` are read as rows of this many groups of four floats. */
export const RECORD_ROW = 1024;

/** In place of texture coordinates, a quad with materials has this bit and the place of its record. */
export const HAS_RECORD = 1 << 31;
/** One whose materials only recolour it keeps its coordinates, with this bit. Its colour is the place of its record. */
export const HAS_SHORT_RECORD = 1 << 16;

type BlendMode = 'normal' | 'add' | 'multiply' | 'screen' | 'erase';
/** `inside` keeps only what the new pixels cover, `behind` fills what is clear, and `light` multiplies by twice the colour. */
export type PassBlend = BlendMode | 'replace' | 'inside' | 'behind' | 'light';

/** A picture that passes draw into. The first of a frame is the canvas. @hidden */
export interface Target {
  readonly id: number;
  /** Its corner, in the pixels of the quads that are drawn into it. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** For one that outlasts the frame: the same key in each frame, and the pixels that it starts with. */
  readonly kept?: { readonly key: number; readonly image: RgbaImage };
}

/** Materials that are applied one after the other. */
export interface MaterialStack {
  readonly id: number;
  readonly shaders: readonly Shader[];
}

export interface EffectBatch extends Batch {
  readonly materials: MaterialStack[];
  readonly blend: PassBlend;
  readonly clip: Bounds | undefined;
  /** The target whose alpha says how much of each pixel is drawn. */
  readonly mask: number | undefined;
}

/** @hidden */
export interface QuadsPass {
  readonly kind: 'quads';
  readonly target: number;
  /** A packed colour to start from. Without one, the quads are drawn over what is there. */
  readonly clear: number | undefined;
  readonly batches: readonly EffectBatch[];
}

/** @hidden */
export interface ShaderPass {
  readonly kind: 'shader';
  readonly target: number;
  readonly name: string;
  readonly shader: Shader;
  readonly values: Readonly<Record<string, unknown>>;
  /** Where the values are among the records, and the pages of the images that they name. */
  readonly record: number;
  readonly pages: readonly number[];
  readonly inputs: readonly number[];
  readonly blend: PassBlend;
  /** What the shader reads under these names. */
  readonly size: readonly number[];
  readonly origin: readonly number[];
  readonly zoom: number;
}

/** Lights that one call draws, after the call for their shadows. Both count from the start of their arrays. */
export interface LightGroup {
  readonly firstLight: number;
  lights: number;
  readonly firstShadow: number;
  readonly shadows: number;
  /** For the shadows: the light's x, y and size, and the part of the target that it reaches. */
  readonly source: readonly number[];
  readonly bounds: Bounds;
}

/** Adds up light in a target, at half strength so that it can also brighten. @hidden */
export interface LightPass {
  readonly kind: 'light';
  readonly target: number;
  /** What the target stands for, in the pixels that the vertices are given in. */
  readonly area: Bounds;
  readonly ambient: readonly number[];
  readonly groups: readonly LightGroup[];
  readonly lightVertices: Float32Array;
  readonly shadowVertices: Float32Array;
}

/** Copies a rectangle of a target into the atlas, inside a copy of its edge if the page is shared. @hidden */
export interface StorePass {
  readonly kind: 'store';
  readonly source: number;
  readonly from: readonly [x: number, y: number, width: number, height: number];
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

/** One step of a frame with effects. */
export type Pass = QuadsPass | ShaderPass | LightPass | StorePass;

/** How a frame with effects is drawn: its passes in order, and what they read. */
export interface FrameEffects {
  /** The steps. */
  readonly passes: readonly Pass[];
  /** The pictures that they draw into. The first is the canvas. */
  readonly targets: readonly Target[];
  /** What shaders read as `time`. */
  readonly seconds: number;
  /** Parameters, and the coordinates of quads with materials. Places count groups of four floats. */
  readonly records: Float32Array;
}
