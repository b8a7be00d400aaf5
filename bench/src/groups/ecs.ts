import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import { BY_TURNS, timeByTurns } from '../ecs/by-turns.ts';
import { type ChurnScene, raceChurn } from '../ecs/churn.ts';
import { peerRows } from '../ecs/peers.ts';
import { atMost, milliseconds, type Row, reportParts } from '../report.ts';

const ALL: ChurnScene = { count: 100_000, changesPerSystem: 20, share: 1, change: 'replace' };
const HALF: ChurnScene = { ...ALL, share: 0.5 };
const CHURN: Record<string, ChurnScene> = {
  '100,000 in all six, 20 replaced at random': ALL,
  '… with the lightest loop': { ...ALL, light: true },
  '… the same 20 each time': { ...ALL, sameFew: true },
  '… the same 20, with the lightest loop': { ...ALL, sameFew: true, light: true },
  '100,000, half in each, 20 replaced': HALF,
  '… 500 replaced': { ...HALF, changesPerSystem: 500 },
  '… 20 tagged or untagged': { ...HALF, change: 'stun' },
  '… no change': { ...HALF, changesPerSystem: 0 },
  '100,000, a sixth in each, 20 replaced': { ...ALL, share: 1 / 6 },
  '10,000 in all six, 20 replaced': { ...ALL, count: 10_000 },
};

type Times = ReturnType<typeof raceChurn>;

async function churnRows(host: string, run: (scene: ChurnScene) => Times | Promise<Times>): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, scene] of Object.entries(CHURN)) {
    const { ours, theirs } = await run(scene);
    const work = `${host}, ${name}: ${milliseconds(ours / 10)} ÷ bare bitecs`;
    rows.push(atMost(work, ours / theirs, scene.changesPerSystem > 0 ? 2 : 1.2));
  }
  return rows;
}

async function browserRows(): Promise<Row[]> {
  const [server, browser] = await Promise.all([serveScript('src/ecs/churn.ts'), launchBrowser()]);
  try {
    const page = await openPage(browser, server.url);
    return await churnRows('Chromium', (scene) =>
      page.evaluate<Times>(`fixture.raceChurn(${JSON.stringify(scene)})`),
    );
  } finally {
    await browser.close();
    server.close();
  }
}

/** Four times the turns take 4 times as long if the cost is linear, and 16 times if it is quadratic. */
function byTurnsRows(): Row[] {
  return Object.entries(BY_TURNS).map(([name, run]) => {
    const many = timeByTurns(run, 40_000);
    const few = timeByTurns(run, 10_000);
    return atMost(`By turns, ${name}: 40,000 ÷ 10,000 (${milliseconds(few)})`, many / few, 8);
  });
}

await reportParts({
  peers: peerRows,
  churn: () => churnRows('Node', raceChurn),
  browser: browserRows,
  turns: byTurnsRows,
});
