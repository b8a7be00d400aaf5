import type { VNode } from 'preact';
import { TOOL_KEYS } from '../canvas/shortcuts.ts';
import { open, settle } from '../paint/edit.ts';
import { SELECT_TOOLS } from '../paint/select-tools.ts';
import { select } from '../paint/selection.ts';
import { BRUSH_TOOLS } from '../paint/tools.ts';
import { chooseTool } from '../work/commands.ts';
import { MAX_BRUSH_SIZE, type SelectMode, TOOLS, type Tool, ui, update } from '../work/studio.ts';
import { Button, Check, Choice, capitalised, Icon, NumberField, Section } from './controls.tsx';

const ICONS: Record<Tool, string> = {
  pencil: 'M3 17l1-4 9-9 3 3-9 9zM11 6l3 3',
  eraser: 'M7 16l-4-4 8-8 6 6-6 6zM7 8l6 6M7 16h10',
  line: 'M3 17L17 3',
  rectangle: 'M3 5h14v10H3z',
  ellipse: 'M2 10a8 6 0 1 0 16 0 8 6 0 1 0-16 0',
  curve: 'M3 16C3 2 17 18 17 4',
  fill: 'M8 2l7 8-6 6-6-6 6-5M3 10h12M17 13v4',
  gradient: 'M3 4h14v12H3zM5 4v12M7 4v12M10 6v1M10 9v2M10 13v1M13 8v1M13 11v1',
  lasso: 'M6 12C0 9 4 3 11 3c8 0 8 9-1 10zM6 12c-3 2 3 2-1 6',
  wand: 'M3 17l9-9M14 2v3M14 9v2M9 4l1 1M16 7h3M16 4l2-2',
  outline: 'M3 3h14v14H3zM8 8h4v4H8z',
  picker: 'M3 17l1-3 8-8 2 2-8 8zM10 4l6 6M13 6l3-3 1 1-3 3',
  select: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4',
  hand: 'M6 11V5a1.2 1.2 0 0 1 2.5 0v4-6a1.2 1.2 0 0 1 2.5 0v6-5a1.2 1.2 0 0 1 2.5 0v5-3a1.2 1.2 0 0 1 2.5 0v7l-2 5H7l-4-7c1-2 2-1 3 0',
  move: 'M10 2v16M2 10h16M8 4l2-2 2 2M8 16l2 2 2-2M4 8l-2 2 2 2M16 8l2 2-2 2',
};

const HINTS: Partial<Record<Tool, string>> = {
  curve: 'Drag a line, then its handles.',
  outline: 'Click a shape, or nothing for all.',
  picker: 'Alt picks with any tool that paints. The right button picks the second colour.',
  select: 'Shift adds, and Alt subtracts. Drag inside to move the pixels.',
  lasso: 'Shift adds, and Alt subtracts. Drag inside to move the pixels.',
  hand: 'Space pans with any tool.',
  move: 'Drag the selection, or the layer.',
};

const SELECT_MODES: SelectMode[] = ['replace', 'add', 'subtract'];
const DITHERS: Record<string, number> = { None: 1, '75%': 0.75, '50%': 0.5, '25%': 0.25, '12%': 0.125 };

export function Tools(): VNode {
  const { tool } = ui;
  const flag = (
    label: string,
    key: 'pixelPerfect' | 'filled' | 'eightWay' | 'inner' | 'contiguous' | 'radial' | 'smooth',
    ...tools: Tool[]
  ): VNode | false =>
    tools.includes(tool) && (
      <Check label={label} value={ui[key]} onSet={(value) => update({ [key]: value })} />
    );
  return (
    <Section title={`Tool: ${tool}`}>
      <div class="gallery tools">
        {TOOLS.map((each) => (
          <Button
            key={each}
            label={capitalised(each)}
            tip={`${capitalised(each)} (${TOOL_KEYS[each].replace(/.$/, (key) => key.toUpperCase())})`}
            pressed={each === tool}
            onPress={() => chooseTool(each)}
          >
            <Icon path={ICONS[each]} />
          </Button>
        ))}
      </div>
      <div class="options">
        {BRUSH_TOOLS.includes(tool) && (
          <NumberField
            label="Size"
            slider
            value={ui.size}
            min={1}
            max={MAX_BRUSH_SIZE}
            onSet={(size) => update({ size })}
          />
        )}
        {(BRUSH_TOOLS.includes(tool) || tool === 'fill') && (
          <Choice
            label="Dither"
            value={Object.keys(DITHERS).find((name) => DITHERS[name] === ui.coverage) ?? 'None'}
            choices={Object.keys(DITHERS)}
            onSet={(name) => update({ coverage: DITHERS[name] })}
          />
        )}
        {SELECT_TOOLS.some((each) => each === tool) && (
          <div class="commands">
            {SELECT_MODES.map((selectMode) => (
              <Button
                key={selectMode}
                label={`Selecting will ${selectMode}`}
                pressed={ui.selectMode === selectMode}
                onPress={() => update({ selectMode })}
              >
                {capitalised(selectMode)}
              </Button>
            ))}
          </div>
        )}
        {flag('Contiguous (off: everywhere)', 'contiguous', 'fill', 'wand', 'gradient')}
        {flag('Radial', 'radial', 'gradient')}
        {flag('Smooth, not dithered', 'smooth', 'gradient')}
        {flag('Pixel perfect', 'pixelPerfect', 'pencil', 'eraser')}
        {flag('Filled', 'filled', 'rectangle', 'ellipse')}
        {flag('Corners touch (8-way)', 'eightWay', 'fill', 'outline', 'wand')}
        {flag('Inside the shape', 'inner', 'outline')}
        {HINTS[tool] && <p>{HINTS[tool]}</p>}
        {(ui.handles.length > 0 || open.floating) && (
          <div class="row">
            <Button tip="Enter" onPress={() => settle(true)}>
              Keep
            </Button>
            <Button onPress={() => select(undefined, false)}>Discard</Button>
          </div>
        )}
      </div>
    </Section>
  );
}
