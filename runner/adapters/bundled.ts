import { packageFile } from '../../cases/loader/package-file.js';
import type { AdapterChoice } from './adapter-choice.js';

export interface Bundled {
  readonly adapter: AdapterChoice;
  readonly about: string;
  /** How to get what it needs. */
  readonly install: string;
}

const DEBIAN = 'on Debian or Ubuntu: apt-get install';
/** macOS has one ncurses, which is the wide one. */
const WIDE_NCURSES = process.platform === 'darwin' ? '-lncurses' : '-lncursesw';

/** The adapters that `--adapter NAME` selects. Each has a baseline in adapters/baselines. */
export const BUNDLED: ReadonlyMap<string, Bundled> = new Map<string, Bundled>([
  [
    'typescript',
    {
      adapter: { module: packageFile('dist/adapters/typescript/adapter.js') },
      about: 'the example port in TypeScript',
      install: 'npm run build',
    },
  ],
  [
    'ncursesw',
    { adapter: { cc: WIDE_NCURSES }, about: "the system's wide ncurses", install: `${DEBIAN} gcc libncurses-dev` },
  ],
  [
    'ncurses',
    { adapter: { cc: '-lncurses' }, about: "the system's narrow ncurses", install: `${DEBIAN} gcc libncurses-dev` },
  ],
  [
    'slang',
    {
      adapter: { cc: '-lslang', header: 'slcurses.h' },
      about: "S-Lang's curses layer",
      install: `${DEBIAN} gcc libslang2-dev`,
    },
  ],
  [
    'python',
    {
      adapter: { command: ['python3', packageFile('adapters/python/adapter.py')], pty: true },
      about: "Python's curses module",
      install: `${DEBIAN} python3`,
    },
  ],
  [
    'perl',
    {
      adapter: { command: ['perl', packageFile('adapters/perl/adapter.pl')], pty: true },
      about: "Perl's Curses module",
      install: `${DEBIAN} libcurses-perl`,
    },
  ],
]);

export function bundledBaseline(name: string): string {
  return packageFile('adapters/baselines', `${name}.json`);
}
