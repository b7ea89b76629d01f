import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const ROOT = dirname(require.resolve('curses-conformance/package.json'));

/** The path of a file that ships in the package, the same from the source and from the build. */
export function packageFile(...parts: string[]): string {
  return join(ROOT, ...parts);
}

/** A program of the package. Its bundle starts much sooner than its modules, and serves unless they were compiled since. */
export function entryPoint(name: string): string {
  const writtenAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const bundle = packageFile('dist/bundle', `${basename(name)}.js`);
  return writtenAt(bundle) > writtenAt(packageFile('dist/.tsbuildinfo')) ? bundle : packageFile('dist', `${name}.js`);
}

export const VERSION = (require('curses-conformance/package.json') as { version: string }).version;
