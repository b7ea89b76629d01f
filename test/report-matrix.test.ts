import { expect, test } from 'vitest';
import { cProgram } from '../reports/c-program.js';
import { drawnRow } from '../reports/html/drawn-cell.js';
import { columnOf, NO_CLAUSE } from '../reports/html/matrix.js';
import { htmlReport } from '../reports/html/page.js';
import { failing, findingOf, passing, runOf, setUpError, skipping } from './support/result-files.js';

const [MINE, OTHER] = ['cursor-home', 'erase-blanks'];
const known = (result) => ({ ...result, verdict: 'expected' });
const elsewhere = failing('b', OTHER, { clauses: [MINE, OTHER] });

test.each([
  ['results that pass', [passing('a', [MINE]), skipping('b', [MINE])], 'pass', 1, 2],
  ['a finding that names it', [passing('a', [MINE]), failing('b', MINE)], 'fail', 1, 2],
  ['a finding that names it, in a result that does not', [failing('a', MINE, { clauses: [OTHER] })], 'fail', 1, 1],
  [
    'a finding that also names it',
    [failing('a', OTHER, { findings: [findingOf(OTHER, { also: [MINE] })] })],
    'fail',
    1,
    1,
  ],
  [
    'a crash that names it',
    [failing('a', MINE, { verdict: 'error', findings: [findingOf(MINE, { kind: 'crash' })] })],
    'fail',
    1,
    1,
  ],
  ['a failure of another clause', [elsewhere], 'open', 1, 1],
  ['a pass and a failure of another clause', [passing('a', [MINE]), elsewhere], 'pass', 1, 2],
  ['a known failure of another clause', [known(elsewhere)], 'open', 1, 1],
  ['a set-up error', [setUpError('a', [MINE])], 'open', 1, 1],
  ['a failure without findings', [failing('a', MINE, { findings: [] })], 'open', 1, 1],
  ['a known failure', [passing('a', [MINE]), known(failing('b', MINE))], 'expected', 1, 2],
  ['a known failure and a new one', [failing('a', MINE), known(failing('b', MINE))], 'fail', 1, 2],
  ['only skips', [skipping('a', [MINE])], 'skip', 1, 1],
  ['no result', [passing('a', [OTHER])], 'skip', 0, 0],
])("a clause's cell, given %s", (_, results, state, count, total) => {
  expect(columnOf(runOf(results), [MINE])).toEqual([{ state, count, total }]);
});

test('a pass that only allows for the dialect is no pass of the clause', () => {
  const stateIn = (profile) =>
    columnOf(runOf([passing('a', [MINE])], { profile, dialect: { 'erase-cursor': 'stays' } }), [MINE])[0].state;
  expect(['xopen', 'svr4'].map(stateIn)).toEqual(['unrequired', 'open']);
});

test('an error that names no clause has a row of its own', () => {
  expect(columnOf(runOf([setUpError('a')]), [NO_CLAUSE])).toEqual([{ state: 'error', count: 1, total: 1 }]);
});

test.each([
  ['a pair', [['a', 1, 4]], [['a', 'ink5 paper4 bold']]],
  ['reverse video', [['a', 4, 1]], [['a', 'ink1 paper2 reverse']]],
  ["the terminal's colours", [['a', 2, 3, 6]], [['a', 'ink3 paper6 underline']]],
  ['a pair without colours', [['a', 0, 300]], [['a', 'ink7 paper0 vague']]],
  ['line drawing', [['q', 256, 0]], [['─', 'ink7 paper0 altcharset']]],
  [
    'a wide character',
    [
      ['漢', 0, 0],
      ['', 0, 0],
    ],
    [
      ['漢', 'ink7 paper0 wide'],
      ['', 'ink7 paper0'],
    ],
  ],
  [
    'stray halves',
    [
      ['', 0, 0],
      ['漢', 0, 0],
    ],
    [
      ['◨', 'ink7 paper0'],
      ['◧', 'ink7 paper0'],
    ],
  ],
  [
    'what is left open',
    [null, ['a', -1, -1, -1]],
    [
      ['', 'any'],
      ['a', 'vague'],
    ],
  ],
  ['a control character', [['\x1b', 0, 0]], [['¿', 'ink7 paper0']]],
])('%s is drawn', (_, row, expected) => {
  expect(drawnRow(row).map(({ glyph, look }) => [glyph, look])).toEqual(expected);
});

test('a further failure adds far less to the page than its C program', () => {
  const withFailures = (count) =>
    runOf(
      Array.from({ length: count }, (_, i) =>
        failing(`a/${i}`, MINE, { findings: [findingOf(MINE, { message: `${i}` }, `${i % 10}`)] }),
      ),
    );
  const [few, many] = [withFailures(1), withFailures(201)];
  const each = (htmlReport([many]).length - htmlReport([few]).length) / 200;
  expect(each).toBeLessThan(cProgram(few.results[0].findings[0], few).length / 2);
});
