import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import { measure } from '../math/contest.ts';
import { atMost, figure, type Row, report } from '../report.ts';

function rows(engine: string, ratios: Record<string, number>): Row[] {
  const sorted = Object.entries(ratios).sort(([, a], [, b]) => b - a);
  const [[slowest, worst]] = sorted;
  console.log(`${engine}: ${sorted.map(([name, ratio]) => `${name} ${figure(ratio)}`).join(', ')}`);
  return [
    atMost(`${engine}: the slowest function (${slowest}) against its own`, worst, 3),
    { work: `${engine}: the median function`, result: `${figure(sorted[sorted.length >> 1][1])}×` },
  ];
}

const inNode = rows('Node', measure());
const [server, browser] = await Promise.all([serveScript('src/math/contest.ts'), launchBrowser()]);
try {
  const page = await openPage(browser, server.url);
  report([...inNode, ...rows('Chromium', await page.evaluate('fixture.measure()'))]);
} finally {
  await browser.close();
  server.close();
}
