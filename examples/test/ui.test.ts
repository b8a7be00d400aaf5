import { Sprite, Transform } from '@tickwork/engine';
import { currentScene } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import clickables from '../src/clickables.ts';
import dialogue from '../src/dialogue.ts';
import inventory from '../src/inventory.ts';
import menus from '../src/menus.ts';
import richText from '../src/rich-text.ts';

test('menus', async () => {
  const run = await headless(menus);
  run.choose('Options').choose('Name', 'Bo [b]').choose('Volume', 0.5).choose('Back');
  run.choose('Start').choose('Ember Vale').choose('Pause');
  expect(run.texts()).toEqual(expect.arrayContaining(['Bo [b] in Ember Vale', 'Paused']));
  run.tap('Right', 'Escape').tick(3);
  expect([currentScene(run.world), run.state.x]).toEqual(['play', 400]);
});

test('dialogue', async () => {
  const run = await headless(dialogue);
  run.tick().tap('Return').tick().tap('Return').choose('What does it open?');
  expect(run.texts()).toContain('If I knew that, it would cost 50.');
});

test('inventory', async () => {
  const run = await headless(inventory);
  const [from, to] = run
    .tick()
    .widgets()
    .filter(({ label, kind }) => kind === 'button' && /Potion|Empty/.test(label));
  run.moveMouse(from.rect).mouseDown().moveMouse(to.rect).mouseUp().choose('Potion');
  expect(run.state.slots.slice(2, 5)).toEqual([
    undefined,
    { name: 'Apple', count: 5 },
    { name: 'Potion', count: 2 },
  ]);
});

test('rich text', async () => {
  const run = await headless(richText);
  expect(run.tick(20).draws()).toContainEqual(expect.objectContaining({ reveal: 10 }));
  expect(run.texts()).toContain('Score 20 ');
});

test('clickables', async () => {
  const run = await headless(clickables);
  run.tick().click([130, 120]).tick();
  expect(run.world.get(run.world.query(Sprite)[0], Transform).rotation).toBe(45);
  run.moveMouse([220, 150]).mouseDown().moveMouse([400, 400]).mouseUp().tick();
  expect(run.world.query(Sprite)).toHaveLength(5);
});
