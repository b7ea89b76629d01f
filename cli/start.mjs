#!/usr/bin/env node
// The installed command. Plain JavaScript, so that it is there to explain itself when the build was not run.
import { existsSync } from 'node:fs';

const main = new URL('../dist/cli/main.js', import.meta.url);
if (existsSync(main)) {
  await import(main.href);
} else {
  console.error(`curses-conformance has not been built. From git, its install script does that, and the script was not run.
  npm:        install it again without --ignore-scripts
  pnpm:       add curses-conformance to onlyBuiltDependencies in pnpm-workspace.yaml, and install it again
  no scripts: run "npm pack" in a clone, and install the .tgz file, which is built already
  in a clone: npm run build`);
  process.exitCode = 2;
}
