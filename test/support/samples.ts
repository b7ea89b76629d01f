import { join } from 'node:path';
import { ROOT } from './command.js';
import { scratchFile } from './scratch.js';

/** The case that the docs open with. */
export const EXAMPLE = {
  id: 'wclrtoeol/mid-line',
  title: 'fills from the cursor to the right edge with the background',
  styles: { r: { attrs: ['reverse'], pair: 1 } },
  before: { win: { rows: ['abcd', 'efgh', 'ijkl'], cursor: [1, 2], background: { char: '.', style: 'r' } } },
  calls: [['wclrtoeol', 'win']],
  returns: ['OK'],
  after: { win: { rows: ['abcd', 'ef..', 'ijkl'], paint: ['    ', '  rr', '    '], cursor: [1, 2] } },
};

/** The one problem of narrow ncurses, and the results that it fails. */
export const WRAP_BUG = {
  id: 'wclrtoeol/after-wrap',
  results: [
    'dialect/wrapped-clrtoeol',
    'reports/last-line-prompt',
    'wrap/onto-last-line',
    'wrap/onto-start-of-last-line',
    'wrap/scrolled-by-wrap',
    'wrap/scrolling-corner',
  ],
};

/** The two that wide ncurses has besides. */
export const HALF_BUGS = [
  {
    id: 'werase/erase-no-half/cut-in-first-column',
    results: ['dialect/cut-in-first-column', 'wide/wclear-in-first-column'],
  },
  {
    id: 'werase/nothing-else/lone-half',
    results: ['dialect/lone-half', 'wide/wclear-lone-half', 'wide/werase-lone-half'],
  },
];

export const WIDE_NCURSES = {
  ids: [WRAP_BUG, ...HALF_BUGS].map(({ id }) => id).sort(),
  results: [WRAP_BUG, ...HALF_BUGS].flatMap(({ results }) => results).sort(),
};

/** Real ncurses, behind a header that changes some of it. */
export function ncursesBehind(lines) {
  return { cc: '-lncursesw', header: scratchFile('my port/port.h', `#include <curses.h>\n${lines}\n`) };
}

/** A case that any port can run. It is wrong if `after` is not the first two letters and two spaces. */
export function plainCase(id, row = 'abcd', after = `${row.slice(0, 2)}  `) {
  return {
    id,
    before: { win: { rows: [row], cursor: [0, 2] } },
    calls: [['wclrtoeol', 'win']],
    after: { win: { rows: [after] } },
  };
}

export function caseFile(...cases) {
  return scratchFile('cases.json', { format: 1, cases });
}

/** The toy port as a module, with the options of test/adapters/module.mjs. */
export function toy(query = '') {
  return { module: join(ROOT, 'test/adapters/module.mjs') + (query && `?${query}`) };
}

/** The toy port as a program, with the arguments of test/adapters/command.mjs. */
export function toyProgram(...args) {
  return { command: [process.execPath, join(ROOT, 'test/adapters/command.mjs'), ...args] };
}

/** The command-line words for `toy`. */
export function toyModule(query) {
  return ['--adapter', toy(query).module];
}

/** The command-line words for `toyProgram`. */
export function toyCommand(...args) {
  return ['--', ...toyProgram(...args).command];
}

export function bundledBaseline(name) {
  return ['--baseline', join(ROOT, `adapters/baselines/${name}.json`)];
}
