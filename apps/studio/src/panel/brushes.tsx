import { brushes, resizeTemplate } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { inkOn } from '../canvas/scene.ts';
import { BRUSH_KEYS, chooseBrush } from '../generate/painting.ts';
import { replace } from '../work/history.ts';
import { ui, work } from '../work/studio.ts';
import { Accents } from './accents.tsx';
import { Button, capitalised, Section } from './controls.tsx';

/** A line on what a press would paint. */
export function BrushHint(): VNode {
  const { name, explanation } =
    ui.accent === undefined
      ? (brushes.find(({ symbol }) => symbol === ui.brush) ?? brushes[0])
      : ui.accent === 0
        ? { name: 'No accent', explanation: "Gives cells the Body's colour again" }
        : {
            name: `Accent ${ui.accent}`,
            explanation: "Where the cell becomes Body, it takes this accent's colours, which are in Settings",
          };
  return (
    <p>
      <b>{name}:</b> {explanation}
    </p>
  );
}

export function Brushes(): VNode {
  return (
    <>
      <Section title="Brushes">
        <div class="brushes">
          {brushes.map(({ symbol, name, swatch, explanation }, i) => (
            <Button
              key={symbol}
              tip={`${name}: ${explanation}`}
              pressed={ui.accent === undefined && ui.brush === symbol}
              onPress={() => chooseBrush(symbol)}
            >
              <i style={`background:${swatch};color:${inkOn(swatch)}`}>{symbol}</i>
              <span>{name}</span>
              <kbd>{BRUSH_KEYS[i].toUpperCase()}</kbd>
            </Button>
          ))}
        </div>
      </Section>
      <Accents />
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
