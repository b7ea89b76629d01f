import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Refusal } from '../cases/loader/refusal.js';
import { cli, MAIN, start } from './support/command.js';
import { runHere } from './support/in-process.js';
import { caseFile, plainCase, toy, toyCommand, toyProgram } from './support/samples.js';
import { scratch } from './support/scratch.js';
import { expectOnlyTheTrigger, inTheMiddle, MIDDLE, sound } from './support/trigger.js';

describe('in the middle of a pipelined batch, only the scenario at fault gets the verdict', () => {
  it.each([false, true])(
    'of a crash, which is shown with the end of standard error, as text (pty: %s)',
    async (pty) => {
      const ran = await inTheMiddle({ ...toyProgram('crashes'), pty });
      expectOnlyTheTrigger(ran, 'crash', /killed by SIGSEGV/);
      expect(ran.stdout).toContain('last words');
      expect(ran.stdout).not.toContain('\x1b');
    },
  );

  it('of a command that hangs', async () => {
    expectOnlyTheTrigger(await inTheMiddle(toyProgram('hangs'), 2), 'timeout', /did not answer in 2 s/);
  });

  it('of a module that throws', async () => {
    expectOnlyTheTrigger(await inTheMiddle(toy('defect=throws')), 'crash', /threw: a thrown error/);
  });

  it('of a reply too many, also when it is the last', async () => {
    const last = caseFile(...sound(0, 40), plainCase('trigger', 'BOOM'));
    expectOnlyTheTrigger(await runHere(toyProgram('two-replies'), { files: [last] }), 'protocol', /too many/);
  });
});

it('a crash that needs earlier scenarios is reported as such, and blames no clause', async () => {
  const ran = await inTheMiddle(toyProgram('crashes-when-tired'));
  expect(ran.status).toBe(1);
  expect(ran.findings().length).toBeGreaterThan(0);
  for (const finding of ran.findings()) expect([finding.needsHistory, finding.clause]).toEqual([true, undefined]);
  expect(ran.stdout).toContain('Only after other calls in the same process');
});

it("a module's logs do no harm", async () => {
  expect((await inTheMiddle(toy('defect=logs'))).status).toBe(0);
});

describe('an adapter that does not start gives status 2', () => {
  it.each([
    ['newer-protocol', /speaks protocol 2, and this release speaks 1/],
    ['banner', /"toy port starting", which is not a JSON object/],
    ['no-cells', /does not offer cells/],
    ['no-hello', /sent no hello/],
  ])('%s', async (defect, message) => {
    const ran = inTheMiddle(toyProgram(defect), defect === 'no-hello' ? 1 : 60);
    await expect(ran).rejects.toThrow(message);
    await expect(ran).rejects.toBeInstanceOf(Refusal);
  });

  it.each([[[]], [['--pty']]])('no such program %j', async (way) => {
    const { status, stderr } = await cli(['run', ...way, '--', '/no/such/program']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no such file/i)]);
  });
});

it('a case for a screen size that the library refuses is stretched, or else skipped with the size named', async () => {
  const tiny = {
    id: 'tiny',
    before: { stdscr: { rows: ['ab'] } },
    calls: [['erase']],
    after: { stdscr: { rows: ['  '] } },
  };
  const long = { ...tiny, id: 'long', before: { stdscr: { size: [1, 90] } }, after: { stdscr: { cursor: [0, 0] } } };
  const ran = await runHere(toyProgram('refuses-small-screens'), { files: [caseFile(tiny, long, plainCase('sound'))] });
  expect(ran.status).toBe(0);
  expect(ran.result('tiny')).toMatchObject({ verdict: 'pass', screen: [24, 80] });
  expect(ran.result('long')).toMatchObject({ verdict: 'skip', needs: ['screen 1x90'] });
});

it("an adapter's name cannot act on the terminal or on a CI log", async () => {
  const { stdout } = await inTheMiddle(toyProgram('hostile-name'));
  expect(stdout).toContain('\\x1b]0;title\\x07toy\\x0a::error::x');
});

describe.each([[[]], [['--pty']]])('nothing outlives a run %j', (way) => {
  const notesIn = (path) => readFileSync(path, 'utf8').trim().split('\n').map(JSON.parse);
  const alive = ({ pid }) =>
    existsSync(`/proc/${pid}/stat`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

  it.skipIf(process.platform !== 'linux')('not even children that left their process group', async () => {
    const [notes, temporary] = [join(scratch(), 'notes'), scratch()];
    const { status } = await cli(['run', MIDDLE, ...way, ...toyCommand('leaves-children', notes)], {
      env: { TMPDIR: temporary },
    });
    expect(status).toBe(0);
    expect(notesIn(notes).length).toBeGreaterThanOrEqual(3);
    await vi.waitFor(() => expect(notesIn(notes).filter(alive)).toEqual([]), 10_000);
    expect(readdirSync(temporary)).toEqual([]);
  });

  it.skipIf(process.platform !== 'linux')('nor a Ctrl-C, which writes what was found', async () => {
    const [notes, temporary, results] = [join(scratch(), 'notes'), scratch(), join(scratch(), 'results.json')];
    const args = ['fuzz', '--time', '600', '--json', results, ...way, ...toyCommand('leaves-children', notes)];
    const { child, done } = start(process.execPath, [MAIN, ...args], { env: { TMPDIR: temporary } });
    await vi.waitFor(() => expect(notesIn(notes).length).toBeGreaterThanOrEqual(9), 60_000);
    child.kill('SIGINT');
    expect((await done).status).toBe(130);
    expect(JSON.parse(readFileSync(results, 'utf8')).endedEarly).toBe('It was interrupted.');
    await vi.waitFor(() => expect(notesIn(notes).filter(alive)).toEqual([]), 10_000);
    expect(readdirSync(temporary)).toEqual([]);
  });
});

it('the socket and its folder are for the user alone', async () => {
  const notes = join(scratch(), 'notes');
  await inTheMiddle({ ...toyProgram('none', notes), pty: true });
  expect(JSON.parse(readFileSync(notes, 'utf8').split('\n')[0]).modes).toEqual([0o700, 0o600]);
});
