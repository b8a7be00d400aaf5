import type { Placement } from '../../nodes/placement.ts';
import type { Bounds } from '../../queue/queue.ts';
import type { Fields } from '../definition/effect-type.ts';
import type { Shader } from '../definition/shader.ts';
import type { MaterialStack, PassBlend } from '../passes.ts';
import type { MaterialSet } from './entity-materials.ts';
import type { Surface } from './surface.ts';

export interface MaterialKind {
  readonly shader: Shader;
  readonly recolors: boolean;
  /** A number, unless it depends on the values. */
  readonly padding: number | ((values: Fields) => number);
}

/** A material with its values, and then those that are applied after it. */
export interface Coat {
  readonly stack: MaterialStack;
  readonly values: Fields;
  readonly outer: Coat | undefined;
  /** Of this material and the outer ones together. */
  padding: number;
  readonly needsBox: boolean;
  /** Where its values are among the frame's records, once they are written, and the pages that they name. */
  record: number;
  pages: readonly number[] | undefined;
}

/** What quads must have in common to share a draw call. */
export interface DrawState {
  readonly blend: PassBlend;
  readonly clip: Bounds | undefined;
  readonly mask: Surface | undefined;
}

/** A part of a surface that a quad shows in place of its texture: a pixel lies `dx`, `dy` further on there. */
export interface Cell {
  readonly surface: Surface;
  readonly dx: number;
  readonly dy: number;
  readonly bounds: Bounds;
}

export function paddingOf({ padding }: MaterialKind, values: Fields): number {
  return Math.max((typeof padding === 'number' ? padding : padding(values)) || 0, 0);
}

export const USUAL_STATE: DrawState = { blend: 'normal', clip: undefined, mask: undefined };
export const NO_MATERIALS: MaterialStack = { id: 0, shaders: [] };

const stacksWithin = /* @__PURE__ */ new WeakMap<MaterialStack, WeakMap<Shader, MaterialStack>>();
let lastStackId = 0;

/** The same shaders in the same order always give the same stack, which the back end keeps its programs by. */
function stackOf(shader: Shader, outer: MaterialStack): MaterialStack {
  let stack = stacksWithin.get(outer)?.get(shader);
  if (!stack) {
    stack = { id: ++lastStackId, shaders: [shader, ...outer.shaders] };
    stacksWithin.set(outer, (stacksWithin.get(outer) ?? new WeakMap()).set(shader, stack));
  }
  return stack;
}

/** How and where some quads are drawn. It lasts for one frame, and is changed only while it is being made. */
export class Look {
  /** Its place in the frame's list of looks, once a quad has it. */
  id = -1;
  surface: Surface;
  state = USUAL_STATE;
  coat: Coat | undefined;
  /** Whether the camera sees its layers, and whether it belongs in the picture that is being painted. */
  inLayers = true;
  inPicture = true;
  /** From a material's coordinates to pixels, where these aren't each quad's own. */
  box: Placement | undefined;
  cell: Cell | undefined;
  /** For a look of many entities, each with values of its own. */
  shared: { readonly materials: MaterialSet; readonly outer: Look } | undefined;
  private blended: Look | undefined;

  constructor(surface: Surface) {
    this.surface = surface;
  }

  get shown(): boolean {
    return this.inLayers && this.inPicture;
  }

  get needsRecord(): boolean {
    return this.coat !== undefined || this.cell !== undefined;
  }

  copy(): Look {
    const look = new Look(this.surface);
    look.state = this.state;
    look.coat = this.coat;
    look.inLayers = this.inLayers;
    look.inPicture = this.inPicture;
    return look;
  }

  /** Many entities ask for the same, and then share the result. */
  withBlend(blend: PassBlend): Look {
    if (this.blended?.state.blend !== blend) this.blended = this.withState({ blend });
    return this.blended;
  }

  withState(change: Partial<DrawState>): Look {
    const look = this.copy();
    look.state = { ...this.state, ...change };
    return look;
  }

  /** The material is applied before those that the look has already, as a child's comes before its parent's. */
  withMaterial({ shader, recolors }: MaterialKind, values: Fields, padding: number): Look {
    const look = this.copy();
    const outer = this.coat;
    look.coat = {
      stack: stackOf(shader, outer?.stack ?? NO_MATERIALS),
      values,
      outer,
      padding: padding + (outer?.padding ?? 0),
      needsBox: !recolors || (outer?.needsBox ?? false),
      record: -1,
      pages: undefined,
    };
    return look;
  }
}
