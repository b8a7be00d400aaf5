import type { ShadeStep } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { settle } from '../paint/edit.ts';
import { previewShade } from '../paint/shading.ts';
import { ui, update, work } from '../work/studio.ts';
import { Button, Check, NumberField, Section } from './controls.tsx';

/** A shadow, the colour itself, and a light. */
const FIRST_SHADE: ShadeStep[] = [
  { erode: 0, shift: [0, 0], light: -0.35 },
  { erode: 0, shift: [-1, -2], light: 0 },
  { erode: 3, shift: [-2, -2], light: 0.3 },
];

export function Autoshade(): VNode {
  const { shade } = ui;
  return (
    <Section title="Autoshade" closed>
      <Check
        label="Keep to the palette"
        value={ui.shadesInPalette || work.document.indexed !== undefined}
        onSet={(shadesInPalette) => {
          update({ shadesInPalette });
          if (shade) previewShade(shade);
        }}
      />
      {shade ? (
        <div class="row wrap">
          <Button onPress={() => settle(true)}>Apply</Button>
          <Button onPress={() => settle(false)}>Cancel</Button>
          <Button onPress={() => previewShade([...shade, { ...FIRST_SHADE[2], light: 0.6 }])}>
            Add band
          </Button>
          <Button disabled={shade.length < 2} onPress={() => previewShade(shade.slice(0, -1))}>
            Remove band
          </Button>
        </div>
      ) : (
        <Button onPress={() => previewShade(FIRST_SHADE)}>Preview shading</Button>
      )}
      {shade?.map((step, i) => {
        const { erode = 0, shift = [0, 0], light = 0 } = step;
        const set = (change: ShadeStep): void => previewShade(shade.with(i, { ...step, ...change }));
        return (
          <fieldset key={`${i + 1}`}>
            <legend>Band {i + 1}</legend>
            <NumberField
              label="Erode"
              slider
              min={0}
              max={16}
              step={0.5}
              value={erode}
              onSet={(value) => set({ erode: value })}
            />
            <NumberField
              label="Shift x"
              slider
              min={-8}
              max={8}
              value={shift[0]}
              onSet={(x) => set({ shift: [x, shift[1]] })}
            />
            <NumberField
              label="Shift y"
              slider
              min={-8}
              max={8}
              value={shift[1]}
              onSet={(y) => set({ shift: [shift[0], y] })}
            />
            <NumberField
              label="Light"
              slider
              min={-1}
              max={1}
              step={0.05}
              value={light}
              onSet={(value) => set({ light: value })}
            />
            <Check
              label="In the current colour"
              value={step.color !== undefined}
              onSet={(on) => set({ color: on ? ui.color : undefined })}
            />
          </fieldset>
        );
      })}
    </Section>
  );
}
