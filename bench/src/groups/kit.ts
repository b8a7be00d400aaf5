import assert from 'node:assert/strict';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import type * as fixture from '../kit/bodies.ts';
import { measurePaths } from '../kit/paths.ts';
import { assertSamePicture, contest } from '../render/contest.ts';
import { atLeast, atMost, milliseconds, type Row, reportParts } from '../report.ts';

const [bodies, drawing] = [await serveScript('src/kit/bodies.ts'), await serveScript('src/render/page.ts')];
const browser = await launchBrowser();

async function inPage<Name extends keyof typeof fixture>(name: Name) {
  const page = await openPage(browser, bodies.url);
  const result = await page.evaluate<Awaited<ReturnType<(typeof fixture)[Name]>>>(`fixture.${name}()`);
  await page.close();
  return result;
}

const PARTS: Record<string, () => Promise<Row[]>> = {
  async crowd() {
    const { times, outcomes } = await inPage('measureCrowd');
    const [ours, theirs, large] = outcomes;
    assert.deepEqual(
      outcomes.map(({ escaped }) => escaped),
      [0, 0, 0],
      'bodies left the arena',
    );
    for (const deflected of [theirs.deflected, large.deflected / 10])
      assert.ok(
        Math.abs(ours.deflected / deflected - 1) < 0.1,
        `${ours.deflected} bodies bounced, against ${deflected}`,
      );
    return [
      { work: '5,000 colliding bodies, a step: Tickwork', result: milliseconds(times.ours) },
      { work: 'Phaser Arcade', result: milliseconds(times.theirs) },
      atLeast('Against Phaser', times.theirs / times.ours, 3),
      { work: '50,000 bodies: Tickwork', result: milliseconds(times.large) },
      atMost('Time for each body, against 5,000', times.large / times.ours / 10, 1.5),
    ];
  },
  async stacks() {
    const { times, outcome } = await inPage('measureStacks');
    assert.deepEqual(outcome, { deflected: 0, escaped: 0 }, "the stacks aren't at rest");
    return [
      { work: '5,000 stacked bodies, a step: Tickwork', result: milliseconds(times.ours) },
      { work: 'Phaser Arcade', result: milliseconds(times.theirs) },
      atLeast('Against Phaser', times.theirs / times.ours, 2),
    ];
  },
  async rays() {
    const { times, hits } = await inPage('measureRays');
    assert.ok(Math.abs(hits[1] / hits[0] / 10 - 1) < 0.1, `${hits.join(' and ')} rays hit`);
    return [
      { work: '1,000 rays among 5,000 colliders', result: milliseconds(times.small) },
      { work: '10,000 among 50,000', result: milliseconds(times.large) },
      atMost('Time for each ray, against 5,000', times.large / times.small / 10, 2),
    ];
  },
  paths: measurePaths,
  async particles() {
    const [emitter, pixi] = await contest(browser, drawing.url, [['tickworkEmitter'], ['pixiEmitter']], 9, 8);
    assertSamePicture(emitter, pixi, 'PixiJS');
    return [
      { work: '100,000 particles, main thread: Tickwork', result: milliseconds(emitter.main) },
      { work: 'PixiJS ParticleContainer', result: milliseconds(pixi.main) },
      atLeast('Against PixiJS', pixi.main / emitter.main, 1),
    ];
  },
};

await reportParts(PARTS, [browser, bodies, drawing]);
