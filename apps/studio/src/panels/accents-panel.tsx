import type { VNode } from 'preact';
import { inkOn } from '../canvas/scene.ts';
import { ACCENTS, accentColor } from '../generate/accents.ts';
import { ui, update } from '../work/studio.ts';
import { Button, Check, Section } from './controls.tsx';

export function Accents(): VNode {
  return (
    <Section title="Accents">
      <div class="accents">
        {ACCENTS.map((accent) => (
          <Button
            key={accent}
            label={`Paint accent ${accent}`}
            pressed={ui.accent === accent}
            onPress={() => update({ accent })}
          >
            <i style={`background:${accentColor(accent)};color:${inkOn(accentColor(accent))}`}>{accent}</i>
          </Button>
        ))}
        <Button label="Take accents off" pressed={ui.accent === 0} onPress={() => update({ accent: 0 })}>
          Off
        </Button>
      </div>
      <Check
        label="By chance"
        tip="About half of the sprites get the accent in these cells"
        value={ui.accentByChance}
        onSet={(accentByChance) => update({ accentByChance })}
      />
    </Section>
  );
}
