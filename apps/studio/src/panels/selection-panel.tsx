import type { Point } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { open } from '../paint/edit.ts';
import { flip, reshape, turn } from '../paint/floating.ts';
import { copy, erase, invertSelection, pasteCopied, select } from '../paint/selection.ts';
import { MAX_SIDE } from '../paint/structure.ts';
import { ui } from '../work/studio.ts';
import { Button, NumberField, Section } from './controls.tsx';

function Transform(): VNode | null {
  if (!ui.selection) return null;
  const size = open.floating?.size ?? [ui.selection.width, ui.selection.height];
  return (
    <>
      {['Scale to width', 'Scale to height'].map((label, axis) => (
        <NumberField
          key={label}
          label={label}
          min={1}
          max={MAX_SIDE}
          value={size[axis]}
          onSet={(length) =>
            reshape({ size: (axis ? [size[0], length] : [length, size[1]]) satisfies Point })
          }
        />
      ))}
      <NumberField
        label="Angle"
        tip="Degrees, clockwise"
        min={-360}
        max={360}
        value={open.floating?.degrees ?? 0}
        onSet={(degrees) => reshape({ degrees })}
      />
    </>
  );
}

export function Selection(): VNode {
  return (
    <Section title="Selection">
      <div class="commands">
        <Button tip="Ctrl+C" onPress={copy}>
          Copy
        </Button>
        <Button tip="Ctrl+V" disabled={!ui.clipboard} onPress={pasteCopied}>
          Paste
        </Button>
        <Button tip="Delete" disabled={!ui.selection} onPress={erase}>
          Erase
        </Button>
        <Button label="Flip horizontally" tip="Shift+H" onPress={() => flip('horizontal')}>
          Flip ↔
        </Button>
        <Button label="Flip vertically" tip="Shift+V" onPress={() => flip('vertical')}>
          Flip ↕
        </Button>
        <Button tip="Ctrl+I" onPress={invertSelection}>
          Invert
        </Button>
        <Button tip="Turn anticlockwise" onPress={() => turn(-1)}>
          ↺ 90°
        </Button>
        <Button tip="Turn clockwise (R)" onPress={() => turn(1)}>
          ↻ 90°
        </Button>
        <Button tip="Ctrl+D" disabled={!ui.selection} onPress={() => select(undefined)}>
          Deselect
        </Button>
      </div>
      <Transform />
    </Section>
  );
}
