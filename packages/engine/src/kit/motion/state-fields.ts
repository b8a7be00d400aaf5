// The numbers of a plain object that a tween moves. Each is named by the keys that lead to it.
import { shown, unknownName } from '@tickwork/ecs-core/text';
import { type Color, packColor } from '@tickwork/render';

/** New values for some of an object's numbers, points and colours, at any depth. */
export type Goals<Target> = Target extends string
  ? Color
  : Target extends number
    ? number
    : Target extends readonly number[]
      ? readonly number[]
      : Target extends object
        ? { readonly [Key in keyof Target]?: Goals<Target[Key]> }
        : never;

type Holder = Record<string, unknown>;

/** Between the keys of a field. No key that a game would use has it. */
const DOT = '\n';

export const isColor = (field: string): boolean =>
  field === 'tint' || field === 'color' || field.endsWith(`${DOT}tint`) || field.endsWith(`${DOT}color`);

/** Each number that `goals` gives, under its field. A string of the target's is a colour. */
export function flatGoals(target: object, goals: object, prefix = ''): [string, number][] {
  return Object.entries(goals).flatMap(([key, goal]): [string, number][] => {
    if (!Object.hasOwn(target, key)) throw new Error(unknownName('field to tween', key, Object.keys(target)));
    const now = (target as Holder)[key];
    if (now instanceof Object && goal instanceof Object) return flatGoals(now, goal, prefix + key + DOT);
    if (typeof now === 'string' || (typeof now === 'number' && isColor(key)))
      return [[prefix + key, packColor(goal)]];
    if (typeof now === 'number' && Number.isFinite(goal)) return [[prefix + key, goal]];
    throw new Error(`A tween can't take ${key} from ${shown(now)} to ${shown(goal)}.`);
  });
}

/** The object that has a field now, if the way to it is still there, and its key. */
export function holderOf(target: object, field: string): [holder: Holder | undefined, key: string] {
  const keys = field.split(DOT);
  const key = keys.pop() as string;
  return [
    keys.reduce<Holder | undefined>((holder, inner) => holder?.[inner] as Holder, target as Holder),
    key,
  ];
}

/** A packed colour as `#rrggbb`, or with its opacity. */
export function hexOf(packed: number): string {
  const digits = (value: number, count: number): string => value.toString(16).padStart(count, '0');
  const transparency = packed >>> 24;
  return `#${digits(packed & 0xffffff, 6)}${transparency ? digits(255 - transparency, 2) : ''}`;
}
