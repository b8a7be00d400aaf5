export type { Browser, Page } from 'playwright-core';
export {
  accessibilityProblems,
  launchBrowser,
  openPage,
  type Pixels,
  screenshot,
} from './browser.ts';
export { serveGame, type TemporaryGame, temporaryGame } from './dev-server.ts';
export { launchFirefox } from './firefox.ts';
export { repositoryRoot, run, temporaryFolder, tickwork, tickworkBin } from './processes.ts';
export { releasedCopy } from './released.ts';
export { type Server, serveFolder, serveScript } from './servers.ts';
export { killPage, setHidden, storedRecords } from './storage.ts';
