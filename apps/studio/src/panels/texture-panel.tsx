import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { cancelTexture, keptSample, rerollTexture, startTexture } from '../paint/texture.ts';
import { ui } from '../work/studio.ts';
import { Button, Check, dataAddress, NumberField, Section } from './controls.tsx';

export function Texture(): VNode {
  const [options, setOptions] = useState({ patternSize: 3, symmetry: 1, tiling: false });
  const sample = keptSample();
  const address = useMemo(() => sample && dataAddress(sample.image), [sample]);
  return (
    <Section title="Texture" closed>
      <p>Select a small sample. A new layer grows around it.</p>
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
        <div class="row">
          <Button onPress={() => startTexture(options)}>Grow texture</Button>
          <Button
            tip="Another texture from the same sample"
            disabled={!sample}
            onPress={() => rerollTexture(options)}
          >
            Reroll
          </Button>
          {address && <img src={address} alt="The sample" />}
        </div>
      ) : (
        <div class="row">
          <progress aria-label="Texture progress" value={ui.textureProgress} />
          <Button onPress={cancelTexture}>Stop</Button>
        </div>
      )}
    </Section>
  );
}
