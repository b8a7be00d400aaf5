import { resizeTemplate } from '@tickwork/sprite-gen';
import type { VNode } from 'preact';
import { inkOn } from '../canvas/scene.ts';
import { BRUSHES, chooseBrush, PLAIN_BRUSH_COUNT } from '../generate/painting.ts';
import { replace } from '../work/history.ts';
import { ui, work } from '../work/studio.ts';
import { Accents } from './accents-panel.tsx';
import { Button, capitalised, Section } from './controls.tsx';

/** A line on what a press would paint. */
export function BrushHint(): VNode {
  const { name, explanation } =
    ui.accent === undefined
      ? (BRUSHES.find(({ symbol }) => symbol === ui.brush) ?? BRUSHES[0])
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

function BrushList({ list }: { list: typeof BRUSHES }): VNode {
  return (
    <div class="brushes">
      {list.map(({ symbol, name, swatch, explanation, key }) => (
        <Button
          key={symbol}
          tip={`${name}: ${explanation}`}
          pressed={ui.accent === undefined && ui.brush === symbol}
          onPress={() => chooseBrush(symbol)}
        >
          <i style={`background:${swatch};color:${inkOn(swatch)}`}>{symbol}</i>
          <span>{name}</span>
          <kbd>{key.toUpperCase()}</kbd>
        </Button>
      ))}
    </div>
  );
}

function clear(): void {
  const { settings, grid } = work.template;
  replace({ template: { settings, grid: grid.map((row) => '.'.repeat(row.length)) } });
}

export function Brushes(): VNode {
  return (
    <>
      <Section title="Brushes">
        <BrushList list={BRUSHES.slice(0, PLAIN_BRUSH_COUNT)} />
      </Section>
      <Section title="Template">
        <div class="sides">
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
        </div>
        <Button onPress={clear}>Clear</Button>
      </Section>
      <Accents />
      <Section title="More brushes" closed>
        <BrushList list={BRUSHES.slice(PLAIN_BRUSH_COUNT)} />
      </Section>
    </>
  );
}
