#!/usr/bin/env node
// The command of an installation from git. It runs what scripts/prepare.js has built.
import { existsSync } from 'node:fs';

// `npx tickwork` in a clone comes here too.
const cli = ['../dist/node_modules/@tickwork/cli/', '../packages/cli/']
  .map((folder) => new URL(folder, import.meta.url))
  .find((folder) => existsSync(new URL('dist/main.js', folder)));

if (cli) import(new URL('bin/tickwork.js', cli).href);
else {
  console.error(`error: Tickwork wasn't built, since its "prepare" script was blocked while it was installed.
Add "allowScripts": { "git+URL": true } to package.json, with the address that you installed it from. Then delete
node_modules, and run "npm install --allow-git=root --ignore-scripts=false".
Or "git clone" Tickwork, run "npm start" in it, and use its node_modules/.bin/tickwork.`);
  process.exitCode = 2;
}
