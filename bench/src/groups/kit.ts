import assert from 'node:assert/strict';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import type { measure } from '../kit/bodies.ts';
import { assertSamePicture, contest } from '../render/contest.ts';
import { atLeast, atMost, milliseconds, report } from '../report.ts';

const [bodies, drawing] = [await serveScript('src/kit/bodies.ts'), await serveScript('src/render/page.ts')];
const browser = await launchBrowser();
try {
  const page = await openPage(browser, bodies.url);
  const { times, outcomes } = await page.evaluate<Awaited<ReturnType<typeof measure>>>('fixture.measure()');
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

  const [emitter, pixi] = await contest(browser, drawing.url, [['tickworkEmitter'], ['pixiEmitter']], 9, 8);
  assertSamePicture(emitter, pixi, 'PixiJS');
  report([
    { work: '5,000 colliding bodies, a step: Tickwork', result: milliseconds(times.ours) },
    { work: 'Phaser Arcade', result: milliseconds(times.theirs) },
    atLeast('Against Phaser', times.theirs / times.ours, 3),
    { work: '50,000 bodies: Tickwork', result: milliseconds(times.large) },
    atMost('Time for each body, against 5,000', times.large / times.ours / 10, 1.5),
    { work: '100,000 particles, main thread: Tickwork', result: milliseconds(emitter.main) },
    { work: 'PixiJS ParticleContainer', result: milliseconds(pixi.main) },
    atLeast('Against PixiJS', pixi.main / emitter.main, 1),
  ]);
} finally {
  await browser.close();
  await Promise.all([bodies.close(), drawing.close()]);
}
