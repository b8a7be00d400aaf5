import type REGL from 'regl';
import type { PassBlend } from '../../effects/passes.ts';

type Factor = REGL.BlendingFunction;

const both = (src: Factor, dst: Factor, srcAlpha = src, dstAlpha = dst): REGL.BlendingFunctionSeparate => ({
  srcRGB: src,
  dstRGB: dst,
  srcAlpha,
  dstAlpha,
});

/** For colours that are multiplied by their alpha. */
export function blendFunctions(): Record<PassBlend | 'shadow' | 'lamp', REGL.BlendingFunctionSeparate> {
  return {
    normal: both('one', 'one minus src alpha'),
    add: both('one', 'one', 'zero'),
    multiply: both('dst color', 'one minus src alpha', 'zero', 'one'),
    screen: both('one', 'one minus src color', 'one', 'one minus src alpha'),
    erase: both('zero', 'one minus src alpha'),
    replace: both('one', 'zero'),
    inside: both('zero', 'src alpha'),
    behind: both('one minus dst alpha', 'one'),
    light: both('dst color', 'src color', 'zero', 'one'),
    // Shadows gather in the alpha. Their light is added where they leave room, and wipes them out for the next.
    shadow: both('zero', 'one', 'one'),
    lamp: both('one minus dst alpha', 'one', 'zero', 'zero'),
  };
}
