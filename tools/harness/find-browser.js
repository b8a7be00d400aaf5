// Finds a browser, or else gets one: Chrome, Chromium or Edge, or with the argument `firefox`, that. Prints its
// path; progress goes to standard error. Firefox may be missing, and then the path is empty.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const { CHROME_PATH, FIREFOX_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;

const onPath = (names) => names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
const windows = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean);

function installed() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
  return (
    [
      ...onPath(names),
      ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
        (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
      ),
      ...windows.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
      ...windows.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
      '/opt/google/chrome/chrome',
    ].find(existsSync) ?? [require('playwright-core').chromium.executablePath()].find(existsSync)
  );
}

const installedFirefox = () =>
  [
    ...onPath(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...windows.map((folder) => join(folder, 'Mozilla Firefox/firefox.exe')),
  ].find(existsSync);

const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };

function installByApt(packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
}

function install() {
  // The fonts are for the tests of CJK, emoji and right-to-left text.
  installByApt(['chromium', 'fonts-dejavu-core', 'fonts-wqy-microhei', 'fonts-noto-color-emoji']);
  if (installed()) return;
  const cli = join(dirname(require.resolve('playwright-core/package.json')), 'cli.js');
  spawnSync(process.execPath, [cli, 'install', 'chromium'], options);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function findChromium() {
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    fail(`CHROME_PATH is ${CHROME_PATH}, and there is no such file.`);
  if (!CHROME_PATH && !installed()) install();
  return (
    CHROME_PATH ||
    installed() ||
    fail('Browser tests need Chrome, Chromium or Edge. Install one, or set CHROME_PATH to its executable.')
  );
}

function findFirefox() {
  if (FIREFOX_PATH && !existsSync(FIREFOX_PATH))
    fail(`FIREFOX_PATH is ${FIREFOX_PATH}, and there is no such file.`);
  if (!FIREFOX_PATH && !installedFirefox()) installByApt(['firefox-esr']);
  return FIREFOX_PATH || installedFirefox() || '';
}

console.log(process.argv[2] === 'firefox' ? findFirefox() : findChromium());
