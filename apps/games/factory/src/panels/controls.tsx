import type { VNode } from 'preact';
import { isTouchScreen } from './screen.ts';

const BY_MOUSE = [
  ['1 to 0, Shift+1 to 9', 'Hold a structure. Click to build; drag for a belt or a row'],
  [
    'Drag a belt',
    'From one thing to another, with any bends. Go back to take it back, or along a line to upgrade it',
  ],
  ['R, Shift+R', 'Turn what you hold or point at; flip the corner of a dragged belt'],
  ['Q', 'Pick up a copy of what you point at, or empty your hand'],
  ['Click', 'With an empty hand: inspect, and choose a recipe or a filter'],
  ['Double click', 'Open a Module, to change every copy'],
  ['Right drag, X', 'Remove, with a full refund'],
  ['Shift+drag, C', 'Select a box, then Ctrl+C, Ctrl+X, Ctrl+V, Delete, or B for a blueprint'],
  ['Ctrl+Z, Ctrl+Y', 'Undo, redo'],
  [
    'Drag, WASD, arrows',
    'Pan. Home returns to the Hub or the blueprint, and a click on the minimap goes there',
  ],
  ['Wheel, − and =', 'Zoom'],
  ['B, L, N, T, E, P', 'Blueprint, library, planner, research, recipes, charts'],
  ['Space, M', 'Pause, mute'],
];

const BY_TOUCH = [
  ['Two fingers', 'Pan, and pinch to zoom'],
  ['One finger', 'With a structure in hand: aim, and lift to build. Hold still first to lay a row'],
  ['Draw a belt', 'From one thing to another, with any bends, or along a line to upgrade it'],
  ['Tap', 'With an empty hand: inspect, and choose a recipe or a filter'],
  ['Double tap', 'Open a Module, to change every copy'],
];

/** A screen with a mouse may take fingers too. */
export function Controls(): VNode {
  const rows = isTouchScreen() ? BY_TOUCH : [...BY_MOUSE, ...BY_TOUCH.slice(0, 2)];
  return (
    <ul>
      {rows.map(([control, effect]) => (
        <li key={control}>
          <b class="keys">{control}</b>
          <span>{effect}</span>
        </li>
      ))}
    </ul>
  );
}
