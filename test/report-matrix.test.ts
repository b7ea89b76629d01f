import { expect, test } from 'vitest';
import { CLAUSE_IDS } from '../oracle/clauses/clauses.js';
import { cProgram } from '../reports/c-program.js';
import { groupedClauses, UNGROUPED } from '../reports/html/clause-groups.js';
import { drawnRow } from '../reports/html/drawn-cell.js';
import { columnOf, NO_CLAUSE } from '../reports/html/matrix.js';
import { htmlReport } from '../reports/html/page.js';
import { failing, findingOf, passing, runOf, setUpError, skipping } from './support/result-files.js';

const [MINE, OTHER] = ['cursor-home', 'erase-blanks'];
const known = (result) => ({ ...result, verdict: 'expected' });
const elsewhere = failing('b', OTHER, { clauses: [MINE, OTHER] });

const failed = (findings, more) => failing('a', MINE, { findings, ...more });

test.each([
  ['results that pass', [passing('a', [MINE]), passing('b', [MINE])], 'pass', '2 passed'],
  ['a pass and a skip', [passing('a', [MINE]), skipping('b', [MINE])], 'partial', '1 passed, 1 skipped'],
  [
    'a skip that the profile asks for',
    [passing('a', [MINE]), skipping('b', [MINE], { reason: 'The profile x allows it.' })],
    'pass',
    '1 passed',
  ],
  [
    'a finding that names it',
    [passing('a', [MINE]), failing('b', MINE), failing('c', MINE), skipping('d', [MINE])],
    'fail',
    '1 problem, 1 skipped',
  ],
  [
    'a finding that names it, in a result that does not',
    [failing('a', MINE, { clauses: [OTHER] })],
    'fail',
    '1 problem',
  ],
  ['a finding that also names it', [failed([findingOf(OTHER, { also: [MINE] })])], 'fail', ''],
  ['a crash that names it', [failed([findingOf(MINE, { kind: 'crash' })], { verdict: 'error' })], 'fail', '1 problem'],
  ['a failure of another clause', [elsewhere], 'open', '1 unjudged'],
  ['a pass and a failure of another clause', [passing('a', [MINE]), elsewhere], 'partial', '1 passed, 1 unjudged'],
  ['a known failure of another clause', [known(elsewhere)], 'open', '1 unjudged'],
  ['a wrong set-up call', [setUpError('a', [MINE])], 'error', '1 unjudged'],
  ['a failure without findings', [failed([])], 'open', '1 unjudged'],
  ['a known failure', [passing('a', [MINE]), known(failing('b', MINE))], 'expected', '1 problem'],
  ['a known failure and a new one', [failing('a', MINE), known(failing('b', MINE))], 'fail', '1 problem'],
  ['only skips', [skipping('a', [MINE])], 'skip', '1 skipped'],
  ['no result', [passing('a', [OTHER])], 'skip', ''],
])("a clause's cell, given %s", (_, results, state, notes) => {
  expect(columnOf(runOf(results), [MINE]).map((cell) => [cell.state, cell.notes.join(', ')])).toEqual([[state, notes]]);
});

test("only a check of the header can pass the header's clauses", () => {
  const clauses = ['signatures', 'macro-function'];
  const statesGiven = (id) => columnOf(runOf([passing(id, clauses)]), clauses).map(({ state }) => state);
  expect([statesGiven('erase/a-case'), statesGiven('header/erase')]).toEqual([
    ['skip', 'skip'],
    ['pass', 'pass'],
  ]);
});

test('every clause is under one heading', () => {
  const groups = groupedClauses(CLAUSE_IDS);
  expect(groups.find(({ heading }) => heading === UNGROUPED)).toBeUndefined();
  expect(groups.flatMap(({ ids }) => ids).sort()).toEqual(CLAUSE_IDS.toSorted());
});

test('a pass that only allows for the dialect is no pass of the clause', () => {
  const stateIn = (profile) =>
    columnOf(runOf([passing('a', [MINE])], { profile, dialect: { 'erase-cursor': 'stays' } }), [MINE])[0].state;
  expect(['xopen', 'svr4'].map(stateIn)).toEqual(['unrequired', 'open']);
});

test('a problem in a set-up call has a row of its own', () => {
  expect(columnOf(runOf([setUpError('a')]), [NO_CLAUSE])).toEqual([{ state: 'fail', notes: ['1 problem'] }]);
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
