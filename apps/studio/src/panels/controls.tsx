import { colorAt, createImage, type RgbaImage } from '@tickwork/sprite-gen';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { endGesture } from '../work/history.ts';
import { act } from '../work/studio.ts';

interface ButtonProps {
  onPress: () => unknown;
  children?: ComponentChildren;
  /** For a button without words. */
  label?: string;
  tip?: string;
  pressed?: boolean;
  disabled?: boolean;
  style?: string;
}

export function Button({ onPress, children, label, tip, pressed, disabled, style }: ButtonProps): VNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={tip ?? label}
      aria-pressed={pressed}
      disabled={disabled}
      style={style}
      onClick={() => act(onPress)}
    >
      {children}
    </button>
  );
}

export function Icon({ path }: { path: string }): VNode {
  return (
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export function Check({
  label,
  value,
  onSet,
  tip,
}: {
  label: string;
  value: boolean;
  onSet: (value: boolean) => unknown;
  tip?: string;
}): VNode {
  return (
    <label class="check" title={tip}>
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget: { checked } }) => act(() => onSet(checked))}
      />
      {label}
    </label>
  );
}

interface EntryProps {
  value: string | number;
  onCommit: (text: string) => unknown;
  range?: { min: number; max: number; step: number };
}

/** An input that keeps its focus and what is being typed. Once that is committed it shows `value`, even if refused. */
function Entry({ value, onCommit, range }: EntryProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const typing = useRef(false);
  useLayoutEffect(() => {
    if (input.current && !typing.current) input.current.value = `${value}`;
  });
  const common = {
    ref: input,
    onInput: (): void => {
      typing.current = true;
    },
    onKeyDown: ({ key, currentTarget }: { key: string; currentTarget: HTMLInputElement }): void => {
      if (key === 'Escape') currentTarget.value = `${value}`;
    },
    onBlur: (): void => {
      typing.current = false;
    },
    onChange: ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
      typing.current = false;
      act(() => onCommit(currentTarget.value));
    },
  };
  return range ? (
    <input type="number" {...range} {...common} />
  ) : (
    <input type="text" spellcheck={false} {...common} />
  );
}

interface NumberProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  slider?: boolean;
  tip?: string;
  onSet: (value: number) => unknown;
}

export function NumberField({ label, value, min, max, step = 1, slider, tip, onSet }: NumberProps): VNode {
  const set = (text: string): unknown => {
    const typed = Math.min(Math.max(Number(text), min), max);
    return text !== '' && onSet(step === 1 ? Math.round(typed) : typed);
  };
  const range = { min, max, step };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: each branch is an input
    <label title={tip}>
      {label}
      {slider ? (
        <>
          <span class="value" aria-hidden="true">
            {Number(value.toFixed(2))}
          </span>
          <input
            type="range"
            {...range}
            value={value}
            onInput={({ currentTarget }) => act(() => set(currentTarget.value))}
            onChange={endGesture}
          />
        </>
      ) : (
        <Entry value={value} range={range} onCommit={set} />
      )}
    </label>
  );
}

interface TextProps {
  label: string;
  value: string;
  onSet: (value: string) => unknown;
  tip?: string;
}

export function TextField({ label, value, onSet, tip }: TextProps): VNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Entry is an input
    <label title={tip}>
      {label}
      <Entry value={value} onCommit={onSet} />
    </label>
  );
}

/** The browser's colour picker. It knows only #rrggbb, and `value` may be any colour. */
export function ColorWell({ label, value, onSet }: TextProps): VNode {
  const hex = colorAt(createImage(1, 1, value), [0, 0]);
  return (
    <input
      type="color"
      class={hex.slice(7) === '00' ? 'clear' : undefined}
      aria-label={label}
      title={label}
      value={hex.slice(0, 7)}
      onInput={({ currentTarget }) => act(() => onSet(currentTarget.value))}
      onChange={endGesture}
    />
  );
}

export function Choice({
  label,
  value,
  choices,
  onSet,
}: {
  label: string;
  value: string;
  choices: readonly string[];
  onSet: (value: string) => unknown;
}): VNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ currentTarget }) => act(() => onSet(currentTarget.value))}>
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice}
          </option>
        ))}
      </select>
    </label>
  );
}

export function FileButton({ label, onFile }: { label: string; onFile: (file: File) => unknown }): VNode {
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [file] = currentTarget.files ?? [];
    currentTarget.value = '';
    if (file) act(() => onFile(file));
  };
  return (
    <label class="file">
      {label}
      <input type="file" onChange={take} />
    </label>
  );
}

export function Section({
  title,
  closed,
  children,
}: {
  title: string;
  closed?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <details open={!closed}>
      <summary>{title}</summary>
      <div>{children}</div>
    </details>
  );
}

export function dataAddress({ width, height, data }: RgbaImage): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas.toDataURL();
}

export const capitalised = (name: string): string =>
  name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
