import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inOrder } from '../runner/tasks/in-order.js';
import { MAIN, start } from './support/command.js';
import { scratch } from './support/scratch.js';
import { isAlive, problemsWhateverTheJobs, sharedOut } from './support/shared-out.js';

describe('--jobs', () => {
  it('has no bearing on what the sweep finds in a port that errs and wears out', async () => {
    const problems = await problemsWhateverTheJobs(['run', '--filter', 'sweep/{sequences,options}']);
    expect(problems.some(({ example }) => example.needsHistory)).toBe(true);
  });

  it('reports what was found on Ctrl-C, and leaves no process or file', async () => {
    const [port, temporary, path] = [sharedOut(2), scratch(), join(scratch(), 'results.json')];
    const { child, done } = start(process.execPath, [MAIN, 'fuzz', '--time', '200', '--json', path, ...port.words], {
      env: { TMPDIR: temporary },
    });
    while (port.pids().length < 2 && child.exitCode === null) await sleep(20);
    child.kill('SIGINT');
    expect((await done).status).toBe(130);
    expect(JSON.parse(readFileSync(path, 'utf8')).endedEarly).toBe('It was interrupted.');
    expect(port.pids().filter(isAlive)).toEqual([]);
    expect(readdirSync(temporary)).toEqual([]);
  });
});

it('tasks have the same effect however they are shared out, even if a worker dies', async () => {
  const effectOf = async (changes, stop, wait, lives) => {
    const taken = [];
    let state = 0;
    const doing = (task) => wait().then(() => ({ ...task }));
    const worker = (life) => async (task) => (life-- > 0 ? doing(task) : undefined);
    const work = {
      taskAt: (index) => (index < changes.length ? { index, state } : undefined),
      take(done) {
        state += changes[done.index];
        return taken.push(done) !== stop;
      },
      isExact: () => true,
    };
    await inOrder(
      work,
      doing,
      lives.map((life) => wait().then(() => worker(life))),
      wait(),
    );
    return taken;
  };
  const turns = async (count) => {
    for (let turn = 0; turn < count; turn++) await undefined;
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(1), { maxLength: 12 }),
      fc.nat(15),
      fc.infiniteStream(fc.nat(40)),
      fc.array(fc.nat(8), { maxLength: 3 }),
      async (changes, stop, delays, lives) => {
        const due = changes
          .map((_, index) => ({ index, state: changes.slice(0, index).reduce((a, b) => a + b, 0) }))
          .slice(0, stop || undefined);
        expect(await effectOf(changes, stop, () => turns(delays.next().value), lives)).toEqual(due);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
