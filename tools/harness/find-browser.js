// Finds Chrome, Chromium or Edge, or else gets one. Prints its path; progress goes to standard error.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const { CHROME_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;

function installed() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
  const windows = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean);
  return (
    [
      ...names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
      ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
        (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
      ),
      ...windows.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
      ...windows.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
      '/opt/google/chrome/chrome',
    ].find(existsSync) ?? [require('playwright-core').chromium.executablePath()].find(existsSync)
  );
}

function install() {
  const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    // The fonts are for the tests of CJK, emoji and right-to-left text.
    const packages = ['chromium', 'fonts-dejavu-core', 'fonts-wqy-microhei', 'fonts-noto-color-emoji'];
    spawnSync('apt-get', ['update', '-qq'], options);
    spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
    if (installed()) return;
  }
  const cli = join(dirname(require.resolve('playwright-core/package.json')), 'cli.js');
  spawnSync(process.execPath, [cli, 'install', 'chromium'], options);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (CHROME_PATH && !existsSync(CHROME_PATH))
  fail(`CHROME_PATH is ${CHROME_PATH}, and there is no such file.`);
if (!CHROME_PATH && !installed()) install();
console.log(
  CHROME_PATH ||
    installed() ||
    fail('Browser tests need Chrome, Chromium or Edge. Install one, or set CHROME_PATH to its executable.'),
);
