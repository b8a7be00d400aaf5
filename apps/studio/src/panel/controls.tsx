import type { RgbaImage } from '@tickwork/sprite-gen';
import type { ComponentChildren, VNode } from 'preact';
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
  const set = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const typed = Math.min(Math.max(Number(currentTarget.value), min), max);
    act(() => onSet(step === 1 ? Math.round(typed) : typed));
  };
  const common = { min, max, step };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: each branch is an input
    <label title={tip}>
      {label}
      {slider ? (
        <input type="range" {...common} value={value} onInput={set} />
      ) : (
        <input key={value} type="number" {...common} defaultValue={value} onChange={set} />
      )}
    </label>
  );
}

export function TextField({
  label,
  value,
  onSet,
  tip,
}: {
  label: string;
  value: string;
  onSet: (value: string) => unknown;
  tip?: string;
}): VNode {
  return (
    <label title={tip}>
      {label}
      <input
        key={value}
        defaultValue={value}
        spellcheck={false}
        onChange={({ currentTarget }) => act(() => onSet(currentTarget.value))}
      />
    </label>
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
          <option key={choice}>{choice}</option>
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
