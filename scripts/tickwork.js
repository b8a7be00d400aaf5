#!/usr/bin/env node
// The command of an installation from git. It runs what scripts/prepare.js has built.
import { existsSync } from 'node:fs';

const command = new URL('../dist/node_modules/@tickwork/cli/bin/tickwork.js', import.meta.url);

if (existsSync(command)) import(command.href);
else {
  console.error(`error: Tickwork wasn't built, since its "prepare" script was blocked while it was installed.
Add "allowScripts": { "git+URL": true } to package.json, with the address that you installed it from. Then delete
node_modules, and run "npm install --allow-git=root --ignore-scripts=false".
Or "git clone" Tickwork, run "npm start" in it, and use its node_modules/.bin/tickwork.`);
  process.exitCode = 2;
}
