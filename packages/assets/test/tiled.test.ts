import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@tickwork/ecs-core';
import { exportDocument, readDocument } from '@tickwork/sprite-gen/files';
import { encode } from 'bmp-ts';
import { expect, test } from 'vitest';
import { cellAt, cellCorner } from '../src/format/index.ts';
import { convertAsset } from '../src/index.ts';
import { BLUE, folderWith, GREEN, pixelsOf, RED, SAMPLES, strip } from './folder.ts';

const tiles = strip(2, RED, GREEN, BLUE);
const tileset = (source) =>
  `<tileset firstgid="1" name="set" tilewidth="2" tileheight="2"><image source="${source}"/></tileset>`;
const LAYER = '<layer name="ground" width="2" height="1"><data encoding="csv">3,1</data></layer>';
const map = (inside, grid = 'orientation="orthogonal" tilewidth="2" tileheight="2"') =>
  `<map ${grid} width="2" height="1">${inside}</map>`;

function convert(text, files = {}) {
  return convertAsset(
    folderWith({ 'maps/level.tmx': text, 'maps/tiles.png': tiles, ...files }),
    'maps/level.tmx',
  );
}
const colorOf = (converted, gid) => pixelsOf(converted, converted.data.tiles[gid].frame)[0][0];
const groundOf = (converted) => converted.data.layers[0].gids.map((gid) => colorOf(converted, gid));

test('JSON from before Tiled 1.2, named .json, has its properties, and those of its tiles', () => {
  const set = {
    firstgid: 1,
    image: 'tiles.png',
    tilewidth: 2,
    tileheight: 2,
    tiles: { 2: { type: 'water' } },
    tileproperties: { 2: { deep: true } },
  };
  const layer = { type: 'tilelayer', width: 2, height: 1, data: [3, 1], properties: { solid: true } };
  const old = {
    orientation: 'orthogonal',
    width: 2,
    height: 1,
    tilewidth: 2,
    tileheight: 2,
    properties: { par: 3 },
    tilesets: [set],
    layers: [layer],
  };
  const converted = convertAsset(folderWith({ 'level.json': old, 'tiles.png': tiles }), 'level.json');
  expect(groundOf(converted)).toEqual([BLUE, RED]);
  expect(converted.data).toMatchObject({
    properties: { par: 3 },
    layers: [{ properties: { solid: true } }],
    tiles: { 3: { class: 'water', properties: { deep: true } } },
  });
});

test.each([
  ['a Windows path', 'C:\\Users\\Me\\Desktop\\tiles.png', {}],
  ['a stale path', '../../old/art/tiles.png', {}],
  [
    'another letter case',
    'Art\\TILES.PNG',
    { 'maps/art/tiles.png': tiles, 'maps/tiles.png': strip(2, RED, RED, RED) },
  ],
  ['a GIF', 'tiles.gif', { 'maps/tiles.gif': exportDocument(readDocument(tiles).document, 'gif')[0].bytes }],
  ['a PNG that is named as a JPEG', 'tiles.jpg', { 'maps/tiles.jpg': tiles }],
])('a tileset may have %s', (_, source, files) => {
  expect(groundOf(convert(map(tileset(source) + LAYER), files))).toEqual([BLUE, RED]);
});

test('a tileset may be a BMP, or embedded', () => {
  const row = [0, 0, 255, 255, 0, 0].flatMap((blue, x) => [
    0,
    x > 3 ? 255 : 0,
    x > 3 ? 0 : blue,
    x < 2 ? 255 : 0,
  ]);
  const bmp = encode({ width: 6, height: 2, bitPP: 24, data: Buffer.from([...row, ...row]) }).data;
  expect(groundOf(convert(map(tileset('tiles.bmp') + LAYER), { 'maps/tiles.bmp': bmp }))).toEqual([
    BLUE,
    RED,
  ]);
  const image = `<image format="png"><data encoding="base64">${Buffer.from(tiles).toString('base64')}</data></image>`;
  expect(groundOf(convert(map(tileset('').replace(/<image.*?>/, image) + LAYER)))).toEqual([BLUE, RED]);
});

test('a layer may be packed with zstd', () => {
  const layer = LAYER.replace('"csv">3,1', '"base64" compression="zstd">KLUv/QRYQQAAAwAAAAEAAAD2kck1');
  expect(groundOf(convert(map(tileset('tiles.png') + layer)))).toEqual([BLUE, RED]);
});

test("an object has what it doesn't set from its template, then its tile, then its class in the project", () => {
  const members = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
  const loot = { name: 'loot', type: 'class', propertyType: 'Loot', value: { gems: 2 } };
  const converted = convert(
    map(`${tileset('tiles.png')}<objectgroup><object id="1" template="../kinds/chest.tx" x="4" y="6"><properties>
      <property name="own" value="object"/>
      <property name="loot" type="class" propertytype="Loot"><properties><property name="keys" type="int" value="9"/></properties></property>
    </properties></object><object id="2" template="../kinds/chest.tx" gid="1" x="0" y="8"/></objectgroup>`),
    {
      '../game.tiled-project': {
        propertyTypes: [
          {
            name: 'Chest',
            members: [...members({ own: 'class', shared: 'class', tiled: 'class', left: 'class' }), loot],
          },
          { name: 'Loot', members: members({ gems: 0, keys: 0, coins: 5 }) },
        ],
      },
      'kinds/chest.tx': `<template><tileset firstgid="7" source="more.tsx"/><object name="chest" type="Chest" gid="8" width="4" height="4">
        <properties><property name="own" value="template"/><property name="shared" value="template"/></properties></object></template>`,
      'kinds/more.tsx': `<tileset tilewidth="2" tileheight="2"><image source="tiles.png"/>
        <tile id="1"><properties><property name="tiled" value="tile"/></properties></tile></tileset>`,
    },
  );
  const [first, second] = converted.data.layers[0].objects;
  expect(first).toMatchObject({ id: 1, name: 'chest', class: 'Chest', x: 6, y: 4, width: 4 });
  expect(first.properties).toEqual({
    own: 'object',
    shared: 'template',
    tiled: 'tile',
    left: 'class',
    loot: { gems: 0, keys: 9, coins: 5 },
  });
  expect(second.properties.loot).toEqual({ gems: 2, keys: 0, coins: 5 });
  expect([first, second].map(({ gid }) => colorOf(converted, gid))).toEqual([GREEN, RED]);
});

test('a text object keeps its words and style', () => {
  const text = '<text wrap="1" bold="1" color="#80ff0000" halign="right" pixelsize="9">007 &amp;\nco</text>';
  const { data } = convert(
    map(`<objectgroup><object x="1" y="2" width="40" height="20">${text}</object></objectgroup>`),
  );
  expect(data.layers[0].objects[0]).toMatchObject({
    x: 21,
    y: 12,
    text: {
      text: '007 &\nco',
      font: 'bold sans-serif',
      size: 9,
      color: [1, 0, 0, 128 / 255],
      align: 'right',
      maxWidth: 40,
    },
  });
});

test('a rectangle on an isometric map is the diamond that it covers', () => {
  const objects = '<objectgroup><object x="16" y="0" width="16" height="16"/></objectgroup>';
  const [object] = convert(map(objects, 'orientation="isometric" tilewidth="32" tileheight="16"')).data
    .layers[0].objects;
  expect(object).toMatchObject({ shape: 'polygon', x: 32, y: 16 });
  expect(object.points.map(String).sort()).toEqual(['-16,0', '0,-8', '0,8', '16,0']);
});

test('a point is in the cell whose middle is nearest, where cells are regular', () => {
  const random = createRandom(3);
  const grids = [{ orientation: 'isometric', tileWidth: 20, tileHeight: 20 }];
  for (const staggerIndex of ['odd', 'even']) {
    for (const staggerAxis of ['x', 'y'])
      grids.push({ orientation: 'staggered', staggerAxis, staggerIndex, tileWidth: 20, tileHeight: 20 });
    // Each corner of these is 25 from its middle.
    const hexagon = { orientation: 'hexagonal', staggerIndex, sideLength: 14 };
    grids.push(
      { ...hexagon, staggerAxis: 'x', tileWidth: 50, tileHeight: 48 },
      { ...hexagon, staggerAxis: 'y', tileWidth: 48, tileHeight: 50 },
    );
  }
  const cells = Array.from({ length: 41 * 41 }, (_, i) => [(i % 41) - 20, Math.floor(i / 41) - 20]);
  for (const grid of grids) {
    const corners = cells.map((cell) => cellCorner(grid, cell));
    for (let run = 0; run < 60; run++) {
      const point = [random.int(-9999, 9999) / 101.3, random.int(-9999, 9999) / 103.7];
      const distances = corners.map(([x, y]) =>
        Math.hypot(x + grid.tileWidth / 2 - point[0], y + grid.tileHeight / 2 - point[1]),
      );
      expect(cellAt(grid, point)).toEqual(cells[distances.indexOf(Math.min(...distances))]);
    }
  }
});

test.each([
  ['<group>'.repeat(300) + '</group>'.repeat(300), 'nested over 256 deep'],
  ['<group>'.repeat(99_999) + '</group>'.repeat(99_999), 'nested too deeply'],
  ['<layer width="4096" height="4096"/>'.repeat(5), 'layers together are over the limit'],
  ['<objectgroup><object template="gone.tx"/></objectgroup>', 'there is no file "gone.tx"'],
  ['<objectgroup><object id="4" x="1,5"/></objectgroup>', 'object 4 should be numbers'],
  [tileset('tiles.png') + LAYER.replace('3', '4'), 'has no tile 3 in its 6×2 image'],
])('map %# is refused by name', (inside, message) => {
  expect(() => convert(map(inside))).toThrow(message);
});

test.skipIf(!existsSync(SAMPLES))("Tiled's platformer has its hero and its coins from templates", () => {
  const { data } = convertAsset(join(SAMPLES, 'tiled'), 'sticker-knight/map/sandbox.tmx');
  const objects = data.layers.flatMap((layer) => layer.objects);
  expect(objects.find(({ name }) => name === 'hero')).toMatchObject({ class: 'hero', gid: 22, width: 128 });
  expect(objects.some((object) => object.class === 'coin')).toBe(true);
});
