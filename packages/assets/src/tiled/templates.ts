import { dirname } from 'node:path';
import { within } from '../files/errors.ts';
import { findFile } from '../files/find.ts';
import type { Raw } from '../files/json.ts';
import { propertyList } from './classes.ts';
import { readTiledFile } from './tiled-file.ts';

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'];

/** A map's object templates. An object that has one holds only what differs from it. */
export class Templates {
  private readonly objects = new Map<string, Raw>();
  private readonly folder: string;
  private readonly firstNumberOf: (tilesetPath: string) => number;

  constructor(folder: string, firstNumberOf: (tilesetPath: string) => number) {
    this.folder = folder;
    this.firstNumberOf = firstNumberOf;
  }

  /** The whole object, from a file in `folder`. */
  apply(object: Raw, folder = this.folder): Raw {
    if (!object.template) return object;
    const key = `${folder}\n${object.template}`;
    const base = this.objects.get(key) ?? this.read(object.template, folder);
    this.objects.set(key, base);
    const hasShape = SHAPES.some((shape) => object[shape]);
    return {
      ...base,
      ...(hasShape && Object.fromEntries(SHAPES.map((shape) => [shape, undefined]))),
      ...object,
      type: object.type || object.class || base.type || base.class,
      properties: [...propertyList(base), ...propertyList(object)],
    };
  }

  private read(written: string, folder: string): Raw {
    const path = findFile(written, [folder, this.folder]);
    return within(written, () => {
      const file = readTiledFile(path);
      const object = file.object ?? file.objects?.[0];
      const tileset = file.tileset ?? file.tilesets?.[0];
      if (!object) throw new Error("it isn't an object template");
      if (!object.gid) return object;
      if (!tileset?.source) throw new Error('its tile has no tileset');
      // The template numbers its tile by a list of its own.
      const first = this.firstNumberOf(findFile(tileset.source, [dirname(path), this.folder]));
      return { ...object, gid: object.gid - (tileset.firstgid ?? 1) + first };
    });
  }
}
