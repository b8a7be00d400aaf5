import { parseJson } from '@tickwork/assets/format';
import { shared, type World } from '@tickwork/ecs-core';
import { decodeText, shown } from '@tickwork/ecs-core/text';
import { gameOf } from '../game/game-of.ts';
import { assetError, type DataFile, unknownAsset } from './assets.ts';
import { dataKey, loadedData } from './converted.ts';

/** Every run and every rewind reads the same value, so none may change it. */
function frozen<Value>(root: Value): Value {
  const values: unknown[] = [root];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    for (const inner of Object.values(shared(Object.freeze(value)))) values.push(inner);
  }
  return root;
}

function dataFile<Value>(path: string, parse: (text: string) => Value): DataFile<Value> {
  return {
    path,
    read(name, bytes) {
      try {
        return [dataKey(name), frozen(parse(decodeText(bytes)))];
      } catch (error) {
        throw assetError('data', name, path, (error as Error).message.replace(/\.$/, ''));
      }
    },
  };
}

/** A JSON file in `static/`, for `assets.data`. It may have comments and trailing commas. */
export const jsonFile = <Value = unknown>(path: string): DataFile<Value> =>
  dataFile(path, parseJson as (text: string) => Value);

/** A text file in `static/`, for `assets.data`. It may be UTF-8 or UTF-16, and its lines come to end in `\n`. */
export const textFile = (path: string): DataFile<string> => dataFile(path, (text) => text);

/** The contents of a file under `assets.data`, which are frozen. Given the file itself, it knows their type. */
export function readData<Value = unknown>(world: World, file: DataFile<Value> | string): Value {
  const { assets = {} } = gameOf(world);
  const { data = {} } = assets;
  const name =
    typeof file === 'string' ? file : Object.keys(data).find((key) => data[key].path === file?.path);
  if (name === undefined) {
    const which = shown((file as DataFile | undefined)?.path ?? file);
    throw new Error(
      `${which} is not under the game's assets.data, nor under that of a bundle that is ready.`,
    );
  }
  if (!Object.hasOwn(data, name)) throw unknownAsset(assets, 'data file', name, Object.keys(data));
  return loadedData.get(assets)?.get(dataKey(name)) as Value;
}
