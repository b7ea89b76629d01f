import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runHere } from '../support/in-process.js';
import { toy, toyProgram } from '../support/samples.js';
import { scratch } from '../support/scratch.js';
import { expectOnlyTheTrigger, inTheMiddle } from '../support/trigger.js';

describe('in the middle of a pipelined batch, only the scenario at fault gets the verdict', () => {
  it.each([
    ['buffers-and-crashes', 'crash', /killed by SIGSEGV/],
    ['exits-early', 'crash', /exited with status 0/],
    ['half-line-exits', 'crash', /after half a line/],
    ['floods-output', 'protocol', /flooded its output/],
    ['logs', 'protocol', /"debug: clearing", which is not a JSON object/],
    ['logs-after', 'protocol', /"debug: cleared"/],
    ['wrong-cells', 'protocol', /must be a list of rows/],
    ['null-cursor', 'protocol', /must be \[y, x\]/],
    ['not-a-reply', 'protocol', /not a JSON object/],
    ['deep-reply', 'protocol', /A reply is/],
    ['too-few-results', 'protocol', /5 results for 6 calls/],
    ['no-reply', 'protocol', /reply for a later request/],
    ['two-replies', 'protocol', /reply too many/],
  ])('of a command that %s', async (defect, kind, message) => {
    expectOnlyTheTrigger(await inTheMiddle(toyProgram(defect)), kind, message);
  });

  it.each([
    ['half-line', /half a line/],
    ['floods-stderr', /did not answer/],
  ])('of a command that %s and times out', async (defect, message) => {
    expectOnlyTheTrigger(await inTheMiddle(toyProgram(defect), 2), 'timeout', message);
  });

  it.each([['floods-terminal', 'protocol', /to its terminal and gave no answer/]])(
    'of a command under --pty that %s',
    async (defect, kind, message) => {
      expectOnlyTheTrigger(await inTheMiddle({ ...toyProgram(defect), pty: true }), kind, message);
    },
  );

  it.each([
    ['rejects', 'crash', /a rejected promise/],
    ['exits', 'crash', /exited with status 7/],
    ['loops', 'timeout', /did not answer/],
    ['never-resolves', 'timeout', /did not answer/],
  ])('of a module that %s', async (defect, kind, message) => {
    expectOnlyTheTrigger(await inTheMiddle(toy(`defect=${defect}`), kind === 'timeout' ? 2 : 60), kind, message);
  });
});

describe('an adapter that keeps dying ends the run early', () => {
  it.each([
    ['always-crashes', 60],
    ['never-reads', 1],
  ])('%s', async (defect, timeout) => {
    const ran = await runHere(toyProgram(defect), { timeout });
    expect(ran.status).toBe(1);
    expect(ran.stdout).toContain('The run ended early. The adapter keeps failing');
    expect(ran.ids('pass')).toEqual([]);
    expect(ran.file.problems).toMatchObject([{ kind: 'crash' }]);
  });

  it('starts-once', async () => {
    const ran = await runHere(toyProgram('starts-once', join(scratch(), 'notes')));
    expect(ran.status).not.toBe(0);
    expect(ran.file.endedEarly).toContain('no longer starts');
  });
});
