import fc from 'fast-check';
import { expect } from 'vitest';
import { quirky, ran } from './quirky.js';

/** Faults of test/adapters/quirky.mjs, each with the calls whose code it changes. */
export const GUILTY = {
  'wclear-only-erases': ['wclear'],
  'small-window-no-repaint': ['wclear'],
  'wclrtoeol-clears-stdscr': ['wclrtoeol'],
  'wclear-ends-immedok': ['wclear'],
  'wclear-refreshes': ['wclear'],
  'wclrtoeol-spares-last-column': ['wclrtoeol'],
  'wclrtoeol-spares-cursor-cell': ['wclrtoeol'],
  'wclrtoeol-returns-carriage': ['wclrtoeol'],
  'werase-spares-last-line': ['werase'],
  'werase-ignores-background': ['werase'],
  'wdelch-makes-plain-blanks': ['wdelch'],
  'wscrl-goes-one-line': ['wscrl'],

  'wbkgdset-repaints': ['wbkgdset'],
  'wbkgdset-idle': ['wbkgdset'],
  'wattrset-idle': ['wattrset'],
  'never-scrolls': ['scrollok'],
  'region-ignored': ['wsetscrreg'],
  'immedok-idle': ['immedok'],
  'syncok-idle': ['syncok'],
  'clearok-idle': ['clearok'],
  'untouchwin-idle': ['untouchwin'],
  'never-wraps': ['waddstr'],
  'newline-clears-nothing': ['waddstr'],
  'subwindows-unshared': ['subwin', 'derwin', 'subpad'],
  'newwin-cursor-in-corner': ['newwin'],
  'refresh-homes-cursor': ['wrefresh'],
  'refresh-always-repaints': ['wrefresh'],
  'wnoutrefresh-draws': ['wnoutrefresh'],
  'mvderwin-moves-on-screen': ['mvderwin'],

  'wclrtobot-crashes-in-subwindow': ['wclrtobot'],
  'werase-crashes-in-pad': ['werase'],
  'wclear-crashes': ['wclear'],
  'wclrtoeol-crashes-on-last-line': ['wclrtoeol'],
  'wsetscrreg-crashes': ['wsetscrreg'],
  'syncok-crashes': ['syncok'],
  'wresize-crashes': ['wresize'],
  'put-crashes-off-origin': ['put'],

  'wclrtobot-hangs-on-background': ['wclrtobot'],
  'tab-hangs-near-line-end': ['waddch'],
  'prefresh-hangs': ['prefresh'],

  'derwin-refuses': ['derwin'],
  'newpad-refuses': ['newpad'],
  'newwin-refuses-off-origin': ['newwin'],
  'wclrtoeol-refuses': ['wclrtoeol'],
  'region-needs-cursor': ['wsetscrreg'],

  'wattrset-keeps-colour': ['wattrset'],
  'wbkgdset-keeps-attributes': ['wbkgdset'],
  'immedok-stays-on': ['immedok'],
};

/** What a port may lack, or have fixed. None is a fault. */
const LACKS = [
  'fixed',
  'no-returns',
  'no-terminal',
  'no-touchwin',
  'no-wbkgdset',
  'no-subwindows',
  'no-clearok',
  'no-readers',
];

/** Ports with two to four faults each, and with up to two things lacking. */
export function mixtures(seed, count) {
  const mixture = fc.record({
    faults: fc.shuffledSubarray(Object.keys(GUILTY), { minLength: 2, maxLength: 4 }),
    lacks: fc.subarray(LACKS, { maxLength: 2 }),
  });
  return fc.sample(fc.noBias(mixture), { seed, numRuns: count });
}

/** What is lacking is taken out last, so that a fault does not bring it back. */
export function runMixture({ faults, lacks }, options = {}) {
  return ran(quirky([...faults, ...lacks].join()), { suite: 'all', timeout: 2, ...options });
}

/** The forms without w are made of those with it. */
const asWritten = (call) => (/^(erase|clear|clrtobot|clrtoeol)$/.test(call) ? `w${call}` : call);

/** How a run's problems stand to the truth. */
export async function scoreOf(mixture) {
  const run = await runMixture(mixture);
  const named = new Set(run.problems.flatMap(({ calls }) => calls).map(asWritten));
  const guilty = mixture.faults.flatMap((fault) => GUILTY[fault]);
  const [blocked, lost] = [[], []];
  for (const fault of mixture.faults.filter((one) => !GUILTY[one].some((call) => named.has(call)))) {
    const shownAlone = (await runMixture({ ...mixture, faults: [fault] })).ids('fail', 'error');
    if (shownAlone.length > 0)
      (shownAlone.some((id) => /fail|error/.test(run.verdict(id) ?? '')) ? blocked : lost).push(fault);
  }
  return {
    innocent: [...named].filter((call) => !guilty.includes(call)),
    endedEarly: run.file.endedEarly,
    unexamined: run.file.results.filter(({ unexamined }) => unexamined).length,
    lost,
    blocked,
    problems: run.problems,
  };
}

/** Returns the run's problems. */
export async function expectTrueOf(mixture) {
  const { problems, blocked, ...score } = await scoreOf(mixture);
  expect(score, problems.map(({ title }) => title).join('\n')).toEqual({
    innocent: [],
    endedEarly: undefined,
    unexamined: 0,
    lost: [],
  });
  return problems;
}
