import type { World } from '@tickwork/ecs-core';
import { type Color, packColor } from '@tickwork/render';
import { lettersOf, richText } from '@tickwork/render/text';
import { measureText } from '../../assets/fonts/measure-text.ts';
import { Time } from '../../game/time.ts';
import type { Body, Box, Control, Field, Paint } from '../layout/box.ts';
import { pageSupport } from '../page/follow.ts';
import { TextBox } from '../page/text-box.ts';
import { type Editing, Ui } from '../state.ts';
import { ems, type Theme } from '../theme.ts';
import { type ControlOptions, requireType, type Widget } from '../widget.ts';
import { controlFlow, part } from './control-row.ts';
import { label, textStyle } from './label.ts';
import { TextLine } from './text-line.ts';

/** What `textField` takes. */
export interface TextFieldOptions extends ControlOptions {
  /** Shown while it is empty. */
  readonly placeholder?: string;
  /** In letters; 100 by default. */
  readonly maxLength?: number;
  /** Return, or A on a gamepad. Without it those move to the next control. */
  readonly onSubmit?: () => void;
}

const BLINK_MS = 530;

const faint = (color: Color): number => (packColor(color) & 0xffffff) + 0x90000000;

class Editor implements Field {
  readonly text: string;
  private readonly world: World;
  private readonly style: { font: string; size: number };
  private readonly inset: number;
  private readonly options: TextFieldOptions;
  private readonly onChange: (text: string) => void;

  constructor(
    world: World,
    theme: Theme,
    text: string,
    onChange: (text: string) => void,
    options: TextFieldOptions,
  ) {
    this.world = world;
    this.style = textStyle(world, theme);
    this.inset = ems(theme, 0.4);
    this.text = text;
    this.onChange = onChange;
    this.options = options;
  }

  well(box: Box): Box {
    return box.children[1];
  }

  edit(box: Box, given: string, editing: Editing): void {
    const state = this.world.resource(Ui);
    const { maxLength = 100 } = this.options;
    const letters = lettersOf(given.replace(/\r\n|[\p{Cc}\u2028\u2029]/gu, ' '));
    const excess = letters.length - Math.max(maxLength, 0);
    let { caret, anchor } = editing;
    if (excess > 0 && !editing.draft) {
      // What was just put in gives way, rather than what follows it.
      const end = Math.max(lettersOf(given.slice(0, caret)).length, excess);
      caret = anchor = Math.max(caret - letters.splice(end - excess, excess).join('').length, 0);
    }
    const text = letters.join('');
    if (state.focused === box.id) {
      const next = { ...editing, caret, anchor, first: state.editing?.first };
      state.editing = { ...next, first: this.lineOf(box, text, next).first };
    }
    if (!editing.draft && text !== this.text) this.onChange(text);
  }

  type(box: Box, char: string): void {
    const { anchor, caret } = this.lineOf(box);
    this.replace(box, anchor, caret, char);
  }

  key(box: Box, key: string): void {
    const line = this.lineOf(box);
    const { anchor, caret } = line;
    const stops: Record<string, number> = {
      Left: line.beside(-1),
      Right: line.beside(1),
      Home: 0,
      End: line.text.length,
    };
    if (key in stops) this.replace(box, stops[key], stops[key], '');
    if (key === 'Back') this.replace(box, anchor === caret ? stops.Left : anchor, caret, '');
    if (key === 'Delete') this.replace(box, anchor === caret ? stops.Right : anchor, caret, '');
  }

  point(box: Box, x: number, began: boolean): void {
    const line = this.lineOf(box);
    const caret = line.stopNear(x - this.well(box).x - this.inset);
    this.edit(box, line.text, { anchor: began ? caret : line.anchor, caret });
  }

  wellBody(theme: Theme): Body {
    const { height } = measureText(this.world, '', this.style);
    return {
      size: [ems(theme, 9), height + 2 * ems(theme, 0.1)],
      skin: theme.well,
      draw: (well, paint, ink) => this.draw(well, paint, ink),
    };
  }

  private draw(well: Box, { gfx, state, focused }: Paint, ink: Color): void {
    const box = well.parent as Box;
    const { accent } = box.theme;
    const { shown, first, anchor, caret } = this.lineOf(box);
    const at = [well.x + this.inset, well.y + ems(box.theme, 0.1)];
    const style = { ...this.style, color: ink, maxWidth: this.roomOf(box), oneLine: true };
    const range = (a: number, b: number): { start: number; end: number } => ({
      start: Math.min(a, b) - first,
      end: Math.max(a, b) - first,
    });
    const marks = [];
    if (box === focused) {
      const draft = state.editing?.draft;
      const lit = Math.floor(this.world.resource(Time).elapsedMs / BLINK_MS) % 2 === 0;
      if (draft && draft.end > draft.start)
        marks.push({ ...range(draft.start, draft.end), color: ink, underline: true });
      if (anchor !== caret || lit)
        marks.push({ ...range(anchor, caret), color: anchor === caret ? accent : faint(accent) });
    }
    const { placeholder } = this.options;
    if (!shown && placeholder) gfx.node(richText(placeholder, at, { ...style, opacity: 0.4 }));
    gfx.node(richText(shown, at, { ...style, marks }));
  }

  private replace(box: Box, a: number, b: number, insert: string): void {
    const { text } = this.lineOf(box);
    const before = text.slice(0, Math.min(a, b)) + insert;
    this.edit(box, before + text.slice(Math.max(a, b)), { anchor: before.length, caret: before.length });
  }

  private roomOf(box: Box): number {
    return Math.max(this.well(box).width - 2 * this.inset, 1);
  }

  private lineOf(box: Box, text = this.text, editing = this.editingOf(box)): TextLine {
    return new TextLine(this.world, this.style, this.roomOf(box), text, editing);
  }

  private editingOf({ id }: Box): Editing | undefined {
    const { focused, editing } = this.world.resource(Ui);
    return focused === id ? (editing ?? { anchor: this.text.length, caret: this.text.length }) : undefined;
  }
}

/** A line of text that the player types, with an input method too. It must be in a menu. */
export function textField(
  text: string,
  value: string,
  onChange: (value: string) => void,
  options: TextFieldOptions = {},
): Widget {
  const form = "textField('Name', name, (name) => …)";
  requireType(value, 'string', text, form);
  requireType(onChange, 'function', text, form);
  pageSupport.TextBox = TextBox;
  return {
    kind: 'textField',
    label: text,
    value,
    options,
    body(theme, world) {
      const field = new Editor(world, theme, value, onChange, options);
      const control: Control = {
        field,
        press: options.onSubmit,
        point(box, [x], began) {
          field.point(box, x, began);
          return true;
        },
      };
      const flow = { ...controlFlow(theme), padding: [ems(theme, 0.7), ems(theme, 0.3)] };
      return { flow, control, children: [label(text), part(field.wellBody(theme), { width: 'fill' })] };
    },
  };
}
