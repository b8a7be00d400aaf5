import type { Editor } from '@tickwork/engine/documents';
import {
  type Bitmap,
  type Point,
  palettes,
  parseTemplate,
  presets,
  type RgbaImage,
  type Selection,
  type ShadeStep,
  type Symmetry,
  type Template,
} from '@tickwork/sprite-gen';
import { allLayers, createDocument, type PixelDocument } from '@tickwork/sprite-gen/files';
import type { Drop } from '../panels/timeline/dragging.ts';
import type { Stored } from '../saves/shelves.ts';

export const TOOLS = [
  'pencil',
  'eraser',
  'line',
  'rectangle',
  'ellipse',
  'curve',
  'fill',
  'gradient',
  'outline',
  'picker',
  'select',
  'lasso',
  'wand',
  'move',
  'hand',
] as const;
export type Tool = (typeof TOOLS)[number];
export type DialogName = 'export' | 'resize' | 'scale' | 'new' | 'recent' | 'tag' | 'replace' | 'game';
export type SelectMode = 'replace' | 'add' | 'subtract';
export const TABS = ['generate', 'paint'] as const;
export type Tab = (typeof TABS)[number];

/** Where a selection of the timeline began, and whether it is of whole frames, whole layers or cels. */
export interface Range {
  readonly kind: 'frames' | 'layers' | 'cels';
  readonly frame: number;
  readonly layer: number;
}

/** A file of a game's static folder. */
export interface GameFile {
  readonly path: string;
  /** Its ETag when it was last opened or saved here. */
  readonly version: string;
  readonly hasComments?: boolean;
  /** The warnings that the last save was made in spite of. */
  readonly accepted?: string;
}

/** The stored document that a tab's work is saved to. It is part of the work, so undo goes back to an earlier one. */
export interface Home {
  /** There is none before the first save. */
  editor?: Editor<Stored, string>;
  /** For a blank picture or a preset, the tab's count of changes while it is untouched. */
  untouchedAt?: number;
  gameFile?: GameFile;
}

/** What is autosaved. Each part is replaced to change it, except the pixels of cels. */
export interface Work {
  template: Template;
  colorSource: RgbaImage | undefined;
  /** Each is the template of one sprite. */
  pins: readonly Template[];
  document: PixelDocument;
  name: string;
  /** What the opened file held that the document can't keep. */
  losses: readonly string[];
  paintHome: Home;
  generateHome: Home;
}

export function presetTemplate(name: keyof typeof presets): Template {
  const template = parseTemplate(presets[name]);
  return { ...template, settings: { ...template.settings, columns: 6, rows: 5 } };
}

export const blankDocument = (width: number, height: number): PixelDocument => ({
  ...createDocument(width, height),
  palette: [...palettes.tickwork],
});

export const work: Work = {
  template: presetTemplate('ship'),
  colorSource: undefined,
  pins: [],
  document: blankDocument(32, 32),
  name: 'sprite',
  losses: [],
  paintHome: {},
  generateHome: {},
};

/** How the work is being looked at and edited. */
export const ui = {
  tab: 'generate' as Tab,
  brush: 'o',
  /** The accent that is painted in place of the brush. 0 takes accents off. */
  accent: undefined as number | undefined,
  accentByChance: false,
  /** The chosen sprite of the sheet. */
  chosen: undefined as Point | undefined,
  tool: 'pencil' as Tool,
  color: '#e24a4a',
  /** The right button's. */
  secondColor: '#00000000',
  size: 1,
  /** The share of the pixels that a brush or a fill paints, in a dither pattern. */
  coverage: 1,
  /** The pixel under a mouse or a pen. */
  hover: undefined as Point | undefined,
  /** Undefined until a pen is used. From then on a finger pans, unless this is set again. */
  fingerPaints: undefined as boolean | undefined,
  pixelPerfect: true,
  filled: false,
  eightWay: false,
  contiguous: true,
  inner: false,
  radial: false,
  smooth: false,
  tiled: false,
  symmetry: [] as Symmetry[],
  selection: undefined as Selection | undefined,
  selectMode: 'replace' as SelectMode,
  /** Whether a selection is being dragged out. */
  selecting: false,
  clipboard: undefined as { image: Bitmap; from: Point } | undefined,
  /** A curve's control points, while they can be dragged. */
  handles: [] as Point[],
  shade: undefined as ShadeStep[] | undefined,
  shadesInPalette: true,
  textureProgress: undefined as number | undefined,
  /** An index into `allLayers`. */
  layer: 0,
  frame: 0,
  range: undefined as Range | undefined,
  drop: undefined as Drop | undefined,
  /** The index of the tag in its dialog, or undefined for a new one. */
  editedTag: undefined as number | undefined,
  playing: false,
  onionSkin: false,
  onionInFront: false,
  grid: false,
  dialog: undefined as DialogName | undefined,
  message: '',
};

export const MAX_BRUSH_SIZE = 32;

export const listeners = new Set<() => void>();

/** Changes the view of the work, and has it drawn again. */
export function update(change: Partial<typeof ui> = {}): void {
  Object.assign(ui, change);
  // An edit can take the current layer or frame away.
  ui.layer = Math.min(ui.layer, allLayers(work.document.layers).length - 1);
  ui.frame = Math.min(ui.frame, work.document.frames.length - 1);
  if (ui.range && ui.range.frame >= work.document.frames.length) ui.range = undefined;
  for (const listener of listeners) listener();
}

/** Does something that may be refused, and shows why if it is. */
export async function attempt(action: () => unknown, prefix = ''): Promise<void> {
  try {
    await action();
  } catch (error) {
    update({ message: prefix + (error as Error).message });
  }
}

/** Does what a key, a press or a control asks for. The last message has been read by then. */
export function act(action: () => unknown): void {
  ui.message = '';
  void attempt(action);
  update();
}
