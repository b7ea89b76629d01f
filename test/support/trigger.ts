import { expect } from 'vitest';
import { runHere } from './in-process.js';
import { caseFile, plainCase } from './samples.js';

export const sound = (from, count) => Array.from({ length: count }, (_, i) => plainCase(`sound/${from + i}`));

/** The toy port's defects show in the case `trigger` alone. */
export const MIDDLE = caseFile(...sound(0, 20), plainCase('trigger', 'BOOM'), ...sound(20, 20));

export const inTheMiddle = (adapter, timeout = 60) => runHere(adapter, { files: [MIDDLE], timeout });

export function expectOnlyTheTrigger(ran, kind, message) {
  expect(ran.status).toBe(1);
  expect(ran.ids('error', 'fail', 'skip')).toEqual(['trigger']);
  expect(ran.ids('pass')).toHaveLength(40);
  expect(ran.result('trigger')).toMatchObject({ verdict: 'error', findings: [{ kind, routine: 'wclrtoeol' }] });
  expect(ran.result('trigger').findings[0].message).toMatch(message);
  expect(ran.file.problems).toMatchObject([
    { id: expect.stringMatching(/^wclrtoeol\/crash/), kind: 'crash', results: ['trigger'] },
  ]);
}
