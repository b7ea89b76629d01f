import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const ROOT = dirname(require.resolve('curses-conformance/package.json'));

/** The path of a file that ships in the package, the same from the source and from the build. */
export function packageFile(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export const VERSION = (require('curses-conformance/package.json') as { version: string }).version;
