import { brushes, resizeTemplate } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { inkOn } from '../canvas/scene.ts';
import { BRUSH_KEYS } from '../generate/sheet.ts';
import { replace } from '../work/history.ts';
import { ui, update, work } from '../work/studio.ts';
import { Button, capitalised, Section } from './controls.tsx';

export function Brushes(): VNode {
  return (
    <>
      <Section title="Brushes">
        <div class="brushes">
          {brushes.map(({ symbol, name, swatch, explanation }, i) => (
            <Button
              key={symbol}
              tip={`${name}: ${explanation}`}
              pressed={ui.brush === symbol}
              onPress={() => update({ brush: symbol })}
            >
              <i style={`background:${swatch};color:${inkOn(swatch)}`}>{symbol}</i>
              <span>{name}</span>
              <kbd>{BRUSH_KEYS[i].toUpperCase()}</kbd>
            </Button>
          ))}
        </div>
      </Section>
      <Section title="Template">
        {(['left', 'right', 'top', 'bottom'] as const).map((side) => (
          <div key={side} class="row">
            <span class="grow">{capitalised(side)}</span>
            {[-1, 1].map((count) => (
              <Button
                key={count}
                onPress={() => replace({ template: resizeTemplate(work.template, { [side]: count }) })}
                label={`${count > 0 ? 'Add' : 'Remove'} a ${side === 'left' || side === 'right' ? 'column' : 'row'} on the ${side}`}
              >
                {count > 0 ? '+' : '−'}
              </Button>
            ))}
          </div>
        ))}
        <Button
          onPress={() =>
            replace({
              template: {
                settings: work.template.settings,
                grid: work.template.grid.map((row) => '.'.repeat(row.length)),
              },
            })
          }
        >
          Clear
        </Button>
      </Section>
    </>
  );
}
