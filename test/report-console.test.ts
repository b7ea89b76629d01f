import { describe, expect, test } from 'vitest';
import { describeConformance } from '../reports/conformance.js';
import { consoleReport } from '../reports/console.js';
import { explainProblemId } from '../reports/explain-problem.js';
import { exampleText } from '../reports/finding-text.js';
import { allPremises } from '../reports/premise-list.js';
import { savedFiles } from '../reports/saved-files.js';
import { spanAround } from '../runner/diagnosis/views.js';
import {
  AWKWARD,
  diagnosedRun,
  findingOf,
  passing,
  problemOf,
  RAW_CONTROL,
  runOf,
  runSaying,
  skipping,
  WORKFLOW_COMMAND,
} from './support/result-files.js';

const [ROUTINE, SET_UP] = ['wclrtoeol/cursor-stays', 'subwin/set-up'];
const textOf = (file, verbose = false) => consoleReport(file, { colour: false, verbose });
const linesOf = (file) => textOf(file).trimEnd().split('\n');
const runWith = (ids, more, problemFor) =>
  diagnosedRun(
    { good: [{}], ...Object.fromEntries(ids.map((id, i) => [`case${i}`, [{ [id]: 1 }]])) },
    more,
    problemFor,
  );
const numbered = (count) => Array.from({ length: count }, (_, i) => `${ROUTINE}/n${i}`);

/** A screen of styled dots, which are wrong in these cells. */
function screenView(window, differs) {
  const grid = (wrong) => ({
    cells: Array.from({ length: 24 }, (_, y) =>
      Array.from({ length: 80 }, (_, x) => [wrong.some((at) => at[0] === y && at[1] === x) ? 'X' : '.', 1, 0]),
    ),
    cursor: [0, 0],
  });
  return {
    window,
    size: [24, 80],
    origin: [0, 0],
    differs,
    before: grid(differs),
    expected: grid([]),
    observed: grid(differs),
  };
}

test('it opens with the count, gives each problem its reach and example, and ends with conformance', () => {
  const lines = linesOf(runWith([SET_UP, SET_UP, ROUTINE], {}, (id) => problemOf(id, { hint: 'Look here.' })));
  expect(lines[0]).toBe('2 problems: toy 1.2, profile ncurses');
  expect(lines.join('\n')).toMatch(
    /1\. subwin\/set-up\n.* is wrong\.\n +Hint: Look here\.\n +It .*keeps 2 checks from being judged[\s\S]*2\. wclrtoeol\/cursor-stays[\s\S]*Clause cursor-stays \(\w+\)[\s\S]*It shows in 1 scenario[\s\S]*> wclrtoeol\(win\)/,
  );
  expect(lines).toContain('Results: 1 passed, 1 failed, 2 blocked (4 scenarios compared)');
  expect(lines.at(-2)).toContain('run --filter subwin/set-up --adapter ./toy.mjs');
  expect(lines.filter((line) => /conform\b/i.test(line))).toEqual([lines.at(-1)]);
});

test('of many problems three are drawn, and the rest take a line each', () => {
  const file = runWith(numbered(12));
  const drawn = (text) => text.match(/> wclrtoeol\(win\)/g).length;
  expect([drawn(textOf(file)), drawn(textOf(file, true))]).toEqual([3, 12]);
  expect(linesOf(file).filter((line) => /^\d+\. /.test(line))).toHaveLength(12);
});

test('one new problem fits in 60 lines, with two whole screens wrong and twenty known problems beside it', () => {
  const everywhere = Array.from({ length: 24 }, (_, y) => [y, 3]);
  const scenario = { screen: [24, 80], term: 'xterm', calls: Array(90).fill(['wmove', 'stdscr', 0, 0]), blamed: 40 };
  const example = findingOf('cursor-stays', {
    scenario,
    views: ['stdscr', 'other'].map((name) => screenView(name, everywhere)),
  });
  const file = runWith(
    [ROUTINE, ...numbered(20)],
    { warnings: ['Mind this.'], results: [skipping('s', [], { needs: ['newpad'] })] },
    (id) => problemOf(id, id === ROUTINE ? { example } : { known: true, reason: 'Reported upstream.' }),
  );
  expect(linesOf(file).length).toBeLessThanOrEqual(60);
  expect(textOf(file)).toMatch(
    /^21 problems \(1 new, 20 known\)[\s\S]*> wmove[\s\S]*stdscr {2}before[\s\S]*other {2}before[\s\S]*n0 {2}Reported upstream/,
  );
});

test('a large window is cut down to what differs', () => {
  const lines = exampleText(findingOf('cursor-stays', { views: [screenView('stdscr', [[17, 70]])] }));
  const rows = lines.filter((line) => line.includes('|'));
  expect(rows.map((row) => row.trim().split(' ')[0])).toEqual(['17', '17']);
  expect(rows[0]).toContain('X');
  expect(Math.max(...rows.map((row) => row.length))).toBeLessThanOrEqual(100);
});

test.each([
  [[40], [38, 5]],
  [[0], [0, 5]],
  [
    [79, 77],
    [73, 7],
  ],
  [
    [70, 0],
    [63, 10],
  ],
  [
    [5, 79],
    [3, 10],
  ],
])('the span around the places %j of 80 holds the first', (places, span) => {
  expect(spanAround(places, 80, 2, 10)).toEqual(span);
});

describe('the statement of conformance', () => {
  const header = passing('header/erase', ['signatures']);
  const whole = (more, ...results) => runOf([header, ...results], more);
  const NOT_SHOWN = 'Not shown to conform to the ncurses profile';

  test.each([
    ['a whole run', whole(), /^Conforms to the ncurses profile\.$/],
    ['a port with no header', runOf([passing('a')]), /^Conforms.*no C header was checked/],
    [
      'what the profile does not ask',
      whole({}, skipping('a', [], { reason: 'The profile xopen leaves it open.' })),
      /^Conforms/,
    ],
    [
      'a skip',
      whole({}, skipping('a', [], { needs: ['newpad'] })),
      `${NOT_SHOWN}: all that was compared agrees with it, but 1 result could`,
    ],
    [
      'probes that saw nothing',
      whole({}, skipping('dialect/a', [], { reason: 'The probes did not tell.' })),
      NOT_SHOWN,
    ],
    ['a filter', whole({ selection: { files: [], filter: ['a'], sweep: true } }), NOT_SHOWN],
    ['a fuzz run', whole({ command: 'fuzz', fuzz: { seed: 1, runs: 9, exercised: {} } }), NOT_SHOWN],
    ['an early end', whole({ endedEarly: 'It hung.' }), `The run ended early. It hung. ${NOT_SHOWN}`],
    ['only skips', runOf([skipping('a')]), `Nothing was compared. ${NOT_SHOWN}`],
    ['a set-up problem alone', runWith([SET_UP]), `${NOT_SHOWN}: no routine was seen to be wrong`],
    ['a crash in a set-up call', runWith([SET_UP], {}, (id) => problemOf(id, { kind: 'crash' })), NOT_SHOWN],
    ['a crash in a routine', runWith([ROUTINE], {}, (id) => problemOf(id, { kind: 'crash' })), /^Does not conform/],
    ['both kinds', runWith([ROUTINE, SET_UP]), 'it has 1 problem in the routines (and 1 in set-up calls).'],
    [
      'a known problem',
      runWith([ROUTINE], {}, (id) => problemOf(id, { known: true })),
      /^Does not conform.*1 known problem/,
    ],
    ['a missing routine', whole({ lacks: ['clrtobot'] }), /^Does not conform.*it lacks clrtobot/],
  ])('for %s', (_, file, statement) => {
    expect(describeConformance(file)).toMatch(statement);
  });
});

test('a terminal is advised only where one would be compared', () => {
  const skipped = (more) => textOf(runOf([passing('a'), skipping('b', [], { needs: ['terminal'] })], more));
  expect(skipped()).toContain('Adding a terminal');
  for (const noTerminal of ['asked', 'draws-elsewhere']) expect(skipped({ noTerminal })).not.toMatch(/Adding|lack of/);
});

test('choices and the table of exercised clauses are left to --verbose', () => {
  const file = runOf([passing('a')], {
    dialect: { 'sync-lines': 'all' },
    fuzz: { seed: 1, runs: 9, exercised: { 'erase-blanks': 7 } },
  });
  expect(textOf(file)).toMatch(/They exercised 1 of \d+ clauses/);
  expect(textOf(file)).not.toMatch(/sync-lines|erase-blanks/);
  expect(textOf(file, true)).toMatch(/sync-lines: [\s\S]*erase-blanks +7/);
});

test.each(Object.entries(AWKWARD))('on the console, %s stay text', (_, awkward) => {
  for (const verbose of [false, true]) {
    expect(textOf(runSaying(awkward), verbose)).not.toMatch(RAW_CONTROL);
    expect(textOf(runSaying(awkward), verbose)).not.toMatch(WORKFLOW_COMMAND);
  }
});

test.each([
  [
    'wclrtobot/clrtobot-blanks/lower-lines+region',
    /Source: Stated[\s\S]*the lines below the cursor[\s\S]*scroll region/,
  ],
  ['wclear/cursor-home/clear-cursor', /Choice clear-cursor/],
  ['werase/nothing-else/lasting+wrapped', /a later call goes wrong/],
  ['subwin/crash/subwindows', /brings the adapter down[\s\S]*sub = subwin\(/],
  ['header/macro-function', /The header breaks the clause macro-function/],
  ['case/mine/one', /the case mine\/one/],
])('the id %s explains itself', (id, text) => {
  expect(explainProblemId(id, allPremises()).join('\n')).toMatch(text);
});

test.each(['wclear/no-clause', 'nothing/cursor-home', 'wclear/cursor-home/nonsense', 'wclear/constructor'])(
  '%s is no id of a problem',
  (id) => {
    expect(explainProblemId(id, allPremises())).toBeUndefined();
  },
);

test('each problem is saved once, however many results it has, and a missing case is pointed out', () => {
  const example = findingOf('cursor-stays', { case: { calls: [] } });
  const { files, notes } = savedFiles(
    runWith([ROUTINE, ROUTINE, SET_UP], {}, (id) => problemOf(id, id === ROUTINE ? { example } : {})),
  );
  expect([...files.keys()]).toEqual(['wclrtoeol-cursor-stays.c', 'wclrtoeol-cursor-stays.json', 'subwin-set-up.c']);
  expect(notes).toEqual([expect.stringContaining('subwin/set-up has no case file')]);
});
