import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { cancelTexture, startTexture } from '../paint/texture.ts';
import { ui } from '../work/studio.ts';
import { Button, Check, NumberField, Section } from './controls.tsx';

export function Texture(): VNode {
  const [options, setOptions] = useState({ patternSize: 3, symmetry: 1, tiling: false });
  return (
    <Section title="Texture" closed>
      <p>Select a small sample. It grows into a new layer.</p>
      <NumberField
        label="Pattern size"
        min={2}
        max={6}
        value={options.patternSize}
        onSet={(patternSize) => setOptions({ ...options, patternSize })}
      />
      <Check
        label="Turn and mirror patterns"
        value={options.symmetry > 1}
        onSet={(on) => setOptions({ ...options, symmetry: on ? 8 : 1 })}
      />
      <Check label="Tiling" value={options.tiling} onSet={(tiling) => setOptions({ ...options, tiling })} />
      {ui.textureProgress === undefined ? (
        <Button onPress={() => startTexture(options)}>Grow texture</Button>
      ) : (
        <div class="row">
          <progress aria-label="Texture progress" value={ui.textureProgress} />
          <Button onPress={cancelTexture}>Stop</Button>
        </div>
      )}
    </Section>
  );
}
