// biome-ignore-all lint/suspicious/noEmptyInterface: games add to it

/**
 * Names for the editor to complete in every file. A game adds an entry, under any key, with any of `assets`,
 * `actions` and `scenes`: `declare module '@tickwork/engine' { interface KnownNames { mine: { assets: typeof assets } } }`.
 */
export interface KnownNames {}

type At<Holder, Key extends string> = Key extends unknown
  ? Holder extends Readonly<Record<Key, infer Value>>
    ? Value
    : never
  : never;

/** The keys that are spelt out. A plain `string` among them would swallow the rest. */
type Keys<Holder> = Holder extends unknown
  ? string extends keyof Holder
    ? never
    : keyof Holder & string
  : never;

type Entry = KnownNames[keyof KnownNames];

/** @hidden */
interface ByKind {
  sound: Keys<At<At<Entry, 'assets'>, 'sounds'>>;
  sprite: Keys<At<At<Entry, 'assets'>, 'sprites' | 'animations' | 'maps'>>;
  action: Keys<At<Entry, 'actions'>>;
  scene: Keys<At<Entry, 'scenes'>>;
}

/** Any string. The editor offers the `KnownNames` of this kind, and the `Others`. */
export type NameOf<Kind extends keyof ByKind, Others extends string = never> =
  ByKind[Kind] | Others | (string & {});
