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

export function toyModule(query = '') {
  return ['--adapter', join(ROOT, 'test/adapters/module.mjs') + (query && `?${query}`)];
}

export function toyCommand(...args) {
  return ['--', process.execPath, join(ROOT, 'test/adapters/command.mjs'), ...args];
}

export function bundledBaseline(name) {
  return ['--baseline', join(ROOT, `adapters/baselines/${name}.json`)];
}
