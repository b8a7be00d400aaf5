import type { Symmetry } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { ui, update, work } from '../work/studio.ts';
import { Button, Choice, capitalised, NumberField, Section } from './controls.tsx';

export function SymmetryStack(): VNode {
  const { width, height } = work.document;
  const add = (kind: string): void =>
    update({
      symmetry: [...ui.symmetry, { kind, pivot: [width / 2, height / 2], count: 6 } as Symmetry].slice(0, 4),
    });
  return (
    <Section title="Symmetry" closed>
      {ui.symmetry.map((entry, i) => {
        const set = (change: object): void =>
          update({ symmetry: ui.symmetry.with(i, { ...entry, ...change }) });
        return (
          <fieldset key={`${i + 1}`}>
            <legend>{capitalised(entry.kind)}</legend>
            {[0, 1].map((axis) => (
              <NumberField
                key={axis}
                label={axis ? 'Pivot y' : 'Pivot x'}
                step={0.5}
                min={0}
                max={axis ? height : width}
                value={entry.pivot[axis]}
                onSet={(at) => set({ pivot: entry.pivot.with(axis, Math.round(at * 2) / 2) })}
              />
            ))}
            {entry.kind === 'rotational' && (
              <NumberField
                label="Copies"
                min={2}
                max={24}
                value={entry.count}
                onSet={(count) => set({ count })}
              />
            )}
            <Button onPress={() => update({ symmetry: ui.symmetry.toSpliced(i, 1) })}>Remove</Button>
          </fieldset>
        );
      })}
      {ui.symmetry.length < 4 && (
        <Choice
          label="Add symmetry"
          value=""
          choices={['', 'horizontal', 'vertical', 'quad', 'diagonal', 'antidiagonal', 'rotational']}
          onSet={add}
        />
      )}
    </Section>
  );
}
