import { beforeAll, expect, test, vi } from 'vitest';
import { CLAUSE_IDS, CLAUSES } from '../../oracle/clauses/clauses.js';
import { buildFaultyDriver, EDIT_FAULTS } from '../faults/edits/catalogue.js';
import { BASELINE, withFault } from '../faults/port.js';
import { judgeBuilt } from '../support/prebuilt.js';
import { requires } from '../support/requires.js';

requires('libncurses-dev');
vi.setConfig({ maxConcurrency: 2 });

let driver = '';
beforeAll(async () => {
  driver = await buildFaultyDriver();
});

const judge = (name, options) => judgeBuilt(driver, withFault(name).env, { baseline: BASELINE[1], ...options });

test('with no fault chosen, the port passes the suite blanks', async () => {
  const ran = await judge(undefined, { suite: 'blanks' });
  expect(ran.status, ran.stdout).toBe(0);
});

test('the catalogue breaks every clause that the ncurses profile has in that suite', () => {
  const broken = new Set(EDIT_FAULTS.map(({ clause }) => clause));
  const own = CLAUSE_IDS.filter((id) => CLAUSES[id].suite === 'blanks' && CLAUSES[id].profiles.includes('ncurses'));
  expect(own.filter((id) => !broken.has(id))).toEqual([]);
  expect(new Set(EDIT_FAULTS.map(({ name }) => name)).size).toBe(EDIT_FAULTS.length);
  expect(EDIT_FAULTS.length).toBeGreaterThanOrEqual(60);
});

// The corner is also reached by calls whose outcome the oracle does not know, so nothing shows the two ways to be one.
const IN_TWO_WAYS = ['wdelch_aborts_in_corner'];

test.concurrent.for(EDIT_FAULTS)('$name is a problem, with its routine and clause', async (fault, { expect }) => {
  const ran = await judge(fault.name, { filter: [fault.part] });
  expect(ran.status, ran.stdout).toBe(1);
  const found = ran.file.problems.filter(({ known }) => !known);
  expect(
    found.map(({ calls, clause }) => ({ calls, clause })),
    ran.stdout,
  ).toEqual(
    Array(IN_TWO_WAYS.includes(fault.name) ? 2 : 1).fill({
      calls: expect.arrayContaining([fault.routine]),
      clause: fault.clause,
    }),
  );
});
