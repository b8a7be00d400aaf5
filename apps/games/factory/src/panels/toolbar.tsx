import type { VNode } from 'preact';
import type { Order } from '../play/commands.ts';
import { Glyph, type GlyphName } from './glyphs.tsx';
import type { Props } from './model.ts';

const SPEEDS = [1, 2, 4] as const;

interface Tool {
  readonly label: string;
  readonly glyph: GlyphName;
  readonly command: Order;
  readonly keys?: string;
  readonly help?: string;
  readonly isPressed?: boolean;
  /** `wide` and `narrow` show it only on such a screen, and `news` gives it a dot. */
  readonly look?: string;
}

function Tools({
  name,
  tools,
  order,
}: {
  name: string;
  tools: (Tool | false)[];
  order: Props['order'];
}): VNode {
  return (
    <div class={`tools ${name}`}>
      {tools.map(
        (tool) =>
          tool && (
            <span key={tool.label} class={`tool ${tool.look ?? ''}`}>
              <button
                type="button"
                aria-label={tool.label}
                aria-pressed={tool.isPressed}
                onClick={() => order(...tool.command)}
              >
                <Glyph name={tool.glyph} />
              </button>
              <span class="card tip">
                <b>
                  {tool.label} {tool.keys && <kbd>{tool.keys}</kbd>}
                </b>
                {tool.help && <small>{tool.help}</small>}
              </span>
            </span>
          ),
      )}
    </div>
  );
}

const CONTROLS: Tool = { label: 'Controls', glyph: 'controls', keys: 'H', command: ['dialog', 'controls'] };

const soundTools = ({ muted, isMusicMuted }: Props['model']): Tool[] => [
  {
    label: 'Mute music',
    glyph: isMusicMuted ? 'noMusic' : 'music',
    command: ['muteMusic'],
    isPressed: isMusicMuted,
  },
  { label: 'Mute', glyph: muted ? 'muted' : 'sound', keys: 'M', command: ['mute'], isPressed: muted },
];

/** What a narrow toolbar has no room for goes at the head of the menu. */
export const MenuTools = ({ model, order }: Props): VNode => (
  <Tools name="narrow" order={order} tools={[...soundTools(model), CONTROLS]} />
);

export function Toolbar({ model, order }: Props): VNode {
  const { hasModules, mode, speed } = model;
  const hasNews = [...model.research, ...model.upgrades].some(({ status }) => status === 'ready');
  const views: (Tool | false)[] = [
    { label: 'Menu', glyph: 'menu', help: 'New games, demos and saves', command: ['dialog', 'menu'] },
    {
      label: 'Research',
      glyph: 'research',
      keys: 'T',
      help: 'Spend your science',
      command: ['dialog', 'research'],
      look: hasNews ? 'news' : '',
    },
    {
      label: 'Recipes',
      glyph: 'recipes',
      keys: 'E',
      help: 'What each item is made of',
      command: ['dialog', 'recipes'],
    },
    {
      label: 'Planner',
      glyph: 'planner',
      keys: 'N',
      help: 'The machines that a rate needs',
      command: ['dialog', 'planner'],
    },
    {
      label: 'Charts',
      glyph: 'charts',
      keys: 'P',
      help: 'What is made and used',
      command: ['dialog', 'charts'],
    },
    hasModules && {
      label: 'Blueprint',
      glyph: 'blueprint',
      keys: 'B',
      help: 'Design a Module',
      command: ['toggleBlueprint'],
      isPressed: !!model.draft,
    },
    hasModules && {
      label: 'Library',
      glyph: 'library',
      keys: 'L',
      help: 'Place your Modules',
      command: ['dialog', 'library'],
    },
  ];
  const edits: Tool[] = [
    {
      label: 'Hand',
      glyph: 'hand',
      keys: 'Esc',
      help: 'Pan and inspect',
      command: ['mode', 'hand'],
      isPressed: mode === 'hand' && !model.held,
    },
    {
      label: 'Select',
      glyph: 'select',
      keys: 'C',
      help: 'Drag a box to copy or cut',
      command: ['mode', 'select'],
      isPressed: mode === 'select',
    },
    {
      label: 'Remove',
      glyph: 'remove',
      keys: 'X',
      help: 'With a full refund',
      command: ['mode', 'delete'],
      isPressed: mode === 'delete',
    },
    { label: 'Paste', glyph: 'paste', keys: 'Ctrl+V', command: ['paste'] },
    { label: 'Undo', glyph: 'undo', keys: 'Ctrl+Z', command: ['undo'] },
    { label: 'Redo', glyph: 'redo', keys: 'Ctrl+Y', command: ['redo'] },
  ];
  const current = SPEEDS.find((it) => it === speed) ?? 1;
  const next = speed === 0 ? 1 : SPEEDS[(SPEEDS.indexOf(current) + 1) % SPEEDS.length];
  const time: Tool[] = [
    { label: 'Pause', glyph: 'pause', keys: 'Space', command: ['pause'], isPressed: speed === 0 },
    ...SPEEDS.map(
      (it): Tool => ({
        label: `${it}×`,
        glyph: `speed${it}`,
        command: ['speed', it],
        isPressed: speed === it,
        look: 'wide',
      }),
    ),
    {
      label: 'Change speed',
      glyph: `speed${current}`,
      command: ['speed', next],
      isPressed: speed > 1,
      look: 'narrow',
    },
  ];
  return (
    <nav class="bar" aria-label="Tools">
      <Tools name="views" order={order} tools={views} />
      <Tools name="edits" order={order} tools={edits} />
      <div class="row options">
        <Tools name="time" order={order} tools={time} />
        <Tools name="wide" order={order} tools={[...soundTools(model), CONTROLS]} />
      </div>
    </nav>
  );
}
