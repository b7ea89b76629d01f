import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { cli, judged, MAIN, start } from './support/command.js';
import { caseFile, plainCase, toyCommand, toyModule } from './support/samples.js';
import { scratch } from './support/scratch.js';

const sound = (from, count) => Array.from({ length: count }, (_, i) => plainCase(`sound/${from + i}`));
const MIDDLE = caseFile(...sound(0, 20), plainCase('trigger', 'BOOM'), ...sound(20, 20));

function expectOnlyTheTrigger(ran, kind, message) {
  expect(ran.status).toBe(1);
  expect(ran.ids('error', 'fail', 'skip')).toEqual(['trigger']);
  expect(ran.ids('pass')).toHaveLength(40);
  expect(ran.result('trigger')).toMatchObject({ verdict: 'error', findings: [{ kind, routine: 'wclrtoeol' }] });
  expect(ran.result('trigger').findings[0].message).toMatch(message);
}

describe('in the middle of a pipelined batch, only the scenario at fault gets the verdict', () => {
  it.each([
    ['crashes', 'crash', /killed by SIGSEGV/],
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
    expectOnlyTheTrigger(await judged(['run', MIDDLE, '--timeout', '60', ...toyCommand(defect)]), kind, message);
  });

  it.each([
    ['hangs', /did not answer in 2 s/],
    ['half-line', /half a line/],
    ['floods-stderr', /did not answer/],
  ])('of a command that %s and times out', async (defect, message) => {
    expectOnlyTheTrigger(await judged(['run', MIDDLE, '--timeout', '2', ...toyCommand(defect)]), 'timeout', message);
  });

  it.each([
    ['crashes', 'crash', /killed by SIGSEGV/],
    ['floods-terminal', 'protocol', /flooded its terminal/],
  ])('of a command under --pty that %s', async (defect, kind, message) => {
    expectOnlyTheTrigger(
      await judged(['run', MIDDLE, '--timeout', '60', '--pty', ...toyCommand(defect)]),
      kind,
      message,
    );
  });

  it.each([
    ['throws', 'crash', /threw: a thrown error/],
    ['rejects', 'crash', /a rejected promise/],
    ['exits', 'crash', /exited with status 7/],
    ['loops', 'timeout', /did not answer/],
    ['never-resolves', 'timeout', /did not answer/],
  ])('of a module that %s', async (defect, kind, message) => {
    expectOnlyTheTrigger(
      await judged(['run', MIDDLE, '--timeout', '2', ...toyModule(`defect=${defect}`)]),
      kind,
      message,
    );
  });

  it('also when it is the last', async () => {
    const last = caseFile(...sound(0, 40), plainCase('trigger', 'BOOM'));
    expectOnlyTheTrigger(await judged(['run', last, ...toyCommand('two-replies')]), 'protocol', /too many/);
  });
});

it.each([[[]], [['--pty']]])('a crash is shown with the end of standard error, as text %j', async (way) => {
  const { stdout } = await cli(['run', MIDDLE, ...way, ...toyCommand('crashes')]);
  expect(stdout).toContain('last words');
  expect(stdout).not.toContain('\x1b');
});

it('a crash that needs earlier scenarios is reported as such, and blames no clause', async () => {
  const ran = await judged(['run', MIDDLE, ...toyCommand('crashes-when-tired')]);
  expect(ran.status).toBe(1);
  expect(ran.findings().length).toBeGreaterThan(0);
  for (const finding of ran.findings()) expect([finding.needsHistory, finding.clause]).toEqual([true, undefined]);
  expect(ran.stdout).toContain('only after earlier scenarios');
});

it("a module's logs do no harm", async () => {
  expect((await cli(['run', MIDDLE, ...toyModule('defect=logs')])).status).toBe(0);
});

describe('an adapter that does not start gives status 2', () => {
  it.each([
    ['newer-protocol', /speaks protocol 2, and this release speaks 1/],
    ['banner', /"toy port starting", which is not a JSON object/],
    ['no-cells', /does not offer cells/],
    ['no-hello', /sent no hello/],
  ])('%s', async (defect, message) => {
    const { status, stderr } = await cli(['run', MIDDLE, '--timeout', '1', ...toyCommand(defect)]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it.each([[[]], [['--pty']]])('no such program %j', async (way) => {
    const { status, stderr } = await cli(['run', ...way, '--', '/no/such/program']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no such file/i)]);
  });
});

describe('an adapter that keeps dying ends the run early', () => {
  it.each(['always-crashes', 'never-reads'])('%s', async (defect) => {
    const ran = await judged(['run', '--timeout', '0.3', ...toyCommand(defect)]);
    expect(ran.status).toBe(1);
    expect(ran.stdout).toContain('The run ended early. The adapter keeps failing');
    expect(ran.ids('pass')).toEqual([]);
  });

  it('starts-once', async () => {
    const ran = await judged(['run', ...toyCommand('starts-once', join(scratch(), 'notes'))]);
    expect(ran.status).not.toBe(0);
    expect(ran.file.endedEarly).toContain('no longer starts');
  });
});

it('a screen size that the library refuses is skipped, and named', async () => {
  const tiny = {
    id: 'tiny',
    before: { stdscr: { rows: ['ab'] } },
    calls: [['erase']],
    after: { stdscr: { rows: ['  '] } },
  };
  const ran = await judged(['run', caseFile(tiny, plainCase('sound')), ...toyCommand('refuses-small-screens')]);
  expect(ran.status).toBe(0);
  expect(ran.result('tiny')).toMatchObject({ verdict: 'skip', needs: ['screen 1x2'] });
});

it("an adapter's name cannot act on the terminal or on a CI log", async () => {
  const { stdout } = await cli(['run', MIDDLE, ...toyCommand('hostile-name')]);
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
  await cli(['run', MIDDLE, '--pty', ...toyCommand('none', notes)]);
  expect(JSON.parse(readFileSync(notes, 'utf8').split('\n')[0]).modes).toEqual([0o700, 0o600]);
});
