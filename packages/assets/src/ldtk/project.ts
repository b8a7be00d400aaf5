import { dirname } from 'node:path';
import type { Rect } from '@tickwork/render';
import { refuse, within } from '../files/errors.ts';
import { findFile } from '../files/find.ts';
import type { Raw } from '../files/json.ts';
import { readJson } from '../files/read.ts';
import type { MapLayer, MapLevel, MapProject } from '../format/map.ts';
import type { Reading } from '../images/sheet.ts';
import { checkCells } from '../maps/layer.ts';
import { backgroundsOf } from './backgrounds.ts';
import { entityOf, fieldsOf } from './entities.ts';
import { emptyLayer, intGridOf, tilesOf } from './layers.ts';
import { TileBank } from './tile-bank.ts';

interface Level {
  readonly raw: Raw;
  readonly bounds: Rect;
}

/** Levels in a line have no position of their own, and are put end to end. */
function levelsOf({ levels = [], worldLayout }: Raw, folder: string): Level[] {
  const next = { x: 0, y: 0 };
  return (levels as Raw[]).map((listed) => {
    const { externalRelPath: written } = listed;
    const path = written && !listed.layerInstances && findFile(written, [folder]);
    const raw = path ? { ...listed, ...within(written, () => readJson(path)) } : listed;
    const { worldX = 0, worldY = 0, pxWid, pxHei } = raw;
    const isLinear = /^Linear/.test(worldLayout);
    const bounds = [isLinear ? next.x : worldX, isLinear ? next.y : worldY, pxWid, pxHei];
    if (!bounds.every(Number.isFinite) || !Array.isArray(raw.layerInstances))
      throw new Error(`the level "${raw.identifier}" needs a place, a size and layerInstances`);
    if (worldLayout === 'LinearVertical') next.y += pxHei;
    else next.x += pxWid;
    return { raw, bounds };
  });
}

function summaryOf({ raw, bounds }: Level, names: ReadonlyMap<unknown, string>): MapLevel {
  const neighbours = ((raw.__neighbours ?? []) as Raw[]).flatMap(({ levelIid, levelUid, dir }) => {
    const name = names.get(levelIid ?? levelUid);
    return name ? { name, side: dir } : [];
  });
  return { name: raw.identifier, iid: raw.iid ?? '', bounds, depth: raw.worldDepth ?? 0, neighbours };
}

const withUid = (definitions: Raw[] | undefined, uid: number): Raw =>
  definitions?.find((it) => it.uid === uid) ?? {};

function layersOf({ raw: level, bounds }: Level, definitions: Raw, bank: TileBank): MapLayer[] {
  let lastId = 0;
  return (level.layerInstances as Raw[]).toReversed().map((raw) => {
    const definition = withUid(definitions.layers, raw.layerDefUid);
    const layer = emptyLayer(raw, definition, bounds);
    if (raw.__type === 'IntGrid') return { ...layer, ...intGridOf(raw, definition, bank) };
    if (raw.__type === 'Tiles' || raw.__type === 'AutoLayer')
      return { ...layer, ...tilesOf(raw, definition, bank) };
    refuse(raw.__type !== 'Entities', `the type "${raw.__type}" of the layer "${layer.name}"`);
    const objects = ((raw.entityInstances ?? []) as Raw[]).map((entity) =>
      entityOf(entity, ++lastId, withUid(definitions.entities, entity.defUid), layer, bank),
    );
    return { ...layer, objects };
  });
}

function mapOf(level: Level, project: Raw, bank: TileBank): MapProject['maps'][number] {
  const { raw, bounds } = level;
  const [x, y, width, height] = bounds;
  const layers = layersOf(level, project.defs, bank);
  const main = layers.findLast((it) => it.values) ?? layers.findLast((it) => it.columns > 0);
  const tileSize: number = main?.tileSize ?? project.defaultGridSize ?? 16;
  return {
    bounds,
    tileWidth: tileSize,
    tileHeight: tileSize,
    origin: [x, y],
    parallaxOrigin: [x + width / 2, y + height / 2],
    properties: fieldsOf(raw, { x, y, tileSize }, bank),
    layers: [...backgroundsOf(raw, bounds, bank), ...layers],
  };
}

export function readLdtk(path: string): Reading {
  const project = readJson(path);
  const worlds: Raw[] = project.worlds?.length > 0 ? project.worlds : [project];
  const levels = worlds.flatMap((world) => levelsOf(world, dirname(path)));
  if (levels.length === 0) throw new Error('it has no levels');
  const layers: Raw[] = levels.flatMap(({ raw }) => raw.layerInstances);
  checkCells(
    layers.filter((it) => it.__type !== 'Entities').map((it) => [it.__identifier, it.__cWid, it.__cHei]),
  );

  const bank = new TileBank(project.defs.tilesets ?? [], dirname(path));
  const names = new Map(
    levels.flatMap(({ raw }) => [raw.iid, raw.uid].map((id): [unknown, string] => [id, raw.identifier])),
  );
  const data: MapProject = {
    maps: levels.map((level) =>
      within(`the level "${level.raw.identifier}"`, () => mapOf(level, project, bank)),
    ),
    levels: levels.map((level) => summaryOf(level, names)),
    tiles: bank.tiles,
  };
  return { images: bank.images, data };
}
