import { describe, expect, it } from 'vitest';
import { describeConformance } from '../../reports/conformance.js';
import { problemText } from '../../reports/describe-problem.js';
import { callThatCrashed } from '../../runner/adapters/protocol/observation.js';
import { judgeFaultHere } from '../faults/port.js';
import { judged } from '../support/command.js';
import { runHere } from '../support/in-process.js';
import { fuzzed, quirky, ran } from '../support/quirky.js';
import { requires } from '../support/requires.js';
import { ncursesBehind } from '../support/samples.js';
import { oneClrtoeolAmongOthers, smallPort } from '../support/small-port.js';

const blames = ({ problems }) => [...new Set(problems.map(({ kind, calls }) => `${kind} ${calls}`))].sort();
const onTerminal = (quirks, options = {}, switches = '') =>
  fuzzed(quirky(quirks, switches), { terminalOnly: true, runs: 1500, ...options });

describe('a fault that shows in a later call is put down to its own, and to no routine', () => {
  it.each([
    ['dupwin-shares-marks', 'dupwin', /dupwin leaves something wrong behind: a later/],
    ['touchwin-unmarks-parent', 'touchwin', /^In a subwindow, touchwin leaves something wrong behind: a later/],
    ['mvderwin-moves-on-screen', 'mvderwin', /mvderwin leaves something wrong behind: a later/],
    ['erases-in-last-colour', 'wrefresh', /wrefresh leaves the wrong attributes or colours on the terminal/],
  ])('%s', async (quirk, call, title) => {
    const fuzz = await onTerminal(quirk);
    expect(blames(fuzz)).toEqual([`set-up ${call}`]);
    expect(fuzz.problems[0].title).toMatch(title);
  });

  it('a scroll that leaves subwindows behind is tried before any routine', async () => {
    const { problems } = await ran(quirky('scroll-leaves-subwindows'), { filter: ['dialect/*'] });
    expect(problems).toMatchObject([{ id: 'waddstr/set-up/scroll-over-subwindow' }]);
  });

  it('a repaint that comes only once in a process is seen in fresh ones', async () => {
    const fuzz = await onTerminal('new-colour-repaints');
    expect([fuzz.blamed, fuzz.problems.length > 0]).toEqual([[], true]);
  });

  it('text that goes wrong after wattrset does so whatever routine comes between', async () => {
    expect(blames(await fuzzed(quirky('wattrset-hides-background-colour'), { runs: 12_000 }))).toEqual([
      'set-up waddstr',
    ]);
  });
});

describe('a problem lists only the calls that have it', () => {
  it('clrtoeol does not act on another window, though wclrtoeol does', async () => {
    const { problems } = await ran(quirky('wclrtoeol-clears-stdscr,no-returns', 'corner-clrtoeol=clears'), {
      sweep: true,
      filter: ['sweep/sequences', 'clrtoeol/*', 'dialect/*'],
    });
    expect(problems.find(({ title }) => title.includes('another window')).calls).toEqual(['wclrtoeol']);
  });

  it('text that is lost after clear does not follow from a repaint that is missing', async () => {
    const run = await ran(quirky('erasing-keeps-wrap,small-window-no-repaint'), {
      sweep: true,
      filter: ['sweep/sequences', 'dialect/*'],
    });
    expect(blames(run)).toEqual(['routine wclear', expect.stringMatching(/^routine werase,wclear/)]);
  });
});

describe('a crash', () => {
  it('in put is not put down to the subwin that reads back right', async () => {
    const { problems } = await ran(quirky('put-crashes-off-origin'), { filter: ['dialect/*'] });
    expect(problems).toMatchObject([{ id: 'put/crash/subwindow+offset', calls: ['put'] }]);
  });

  it("under one condition leaves the rest to be fuzzed, and a newline's is that of wclrtoeol", async () => {
    const { file, problems } = await fuzzed(quirky('marked-background-crashes,fixed,no-terminal'), { runs: 3000 });
    expect(problems.map(({ id }) => id)).toEqual(['werase/crash/combining']);
    expect(file.fuzz.runs).toBeGreaterThan(2500);
    expect(file.warnings).toEqual([
      expect.stringMatching(/^Scenarios that were not run, as they would have met a crash/),
    ]);
  });

  it('that an earlier scenario has prepared is put down to no call, and has that scenario in its example', async () => {
    const { file, problems } = await ran(quirky('subpad-damages-heap'), { filter: ['pads/*', 'dialect/*'] });
    expect(problems).toMatchObject([{ id: 'run/history', calls: [] }]);
    expect(problems[0].example.scenario.earlier.map(({ calls }) => calls.map(([name]) => name))).toEqual([
      expect.arrayContaining(['newpad', 'subpad']),
    ]);
    expect(problemText(file, problems[0]).join()).toContain('Which call is at fault is not known.');
    expect(describeConformance(file)).toContain('1 problem in no known call');
  });
});

describe('what no source forbids raises no alarm', () => {
  it('scrolling lines that are blank', async () => {
    expect((await onTerminal('scrolls-blank-lines')).problemIds).toEqual([]);
  });

  it('a touchwin that forces a window to be drawn again is the choice that stdscr shows', async () => {
    const under = (profile) => onTerminal('touchwin-forces', { profile }, 'touchwin-stdscr=repaints');
    expect([(await under('xopen')).problemIds, (await under('ncurses')).problemIds]).toEqual([
      [],
      ['touchwin/touchwin-no-repaint'],
    ]);
  });

  it('marks that touchwin passes up, and a cursor on the left half in the corner', async () => {
    const fuzz = await fuzzed(quirky('touchwin-syncs,corner-on-left-half'), { runs: 12_000 });
    expect([fuzz.problemIds, fuzz.file.dialect['corner-half']]).toEqual([[], 'left']);
  });
});

it("the C driver's last words name the call that it died in", async () => {
  const { file } = await judged(['run', oneClrtoeolAmongOthers(), ...smallPort('-DCRASHES')]);
  const { example } = file.problems.find(({ kind }) => kind === 'crash');
  expect(callThatCrashed(example)).toBe('wclrtoeol');
});

it('a crash on a null window says so, also on a port that has only stdscr to try in its place', async () => {
  const { file } = await judged(['run', '--filter', 'wclrtoeol/null', ...smallPort('-DNO_NULL_CHECK -DNO_newwin')]);
  expect(file.problems.map(({ title }) => title)).toEqual(['Given a null window, wclrtoeol crashes (SIGSEGV).']);
});

it('a repaint that never ends blocks the case that asks for it, and not those that come after', async () => {
  const { result } = await judged(['run', '--filter', 'terminal/*', ...smallPort('-DREPAINTS_EVER_AFTER')]);
  const ids = ['terminal/two-wclears-one-repaint', 'terminal/werase-no-repaint', 'terminal/wclrtoeol-no-repaint'];
  expect(ids.map((id) => result(id).verdict)).toEqual(['error', 'pass', 'pass']);
});

it("a sentence has the example's own kind of character, side of the region and number", async () => {
  const parts = ['sweep/blanks/text', 'sweep/blanks/arguments'].flatMap((part) => ['--filter', part]);
  const { file } = await judged(['run', ...parts, '--adapter', 'ncursesw']);
  expect(file.problems.map(({ title }) => title)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^Given a number as large as 214748364\d, mvderwin crashes/),
      expect.stringMatching(/^With the cursor below the scroll region, on reaching the end of a line, wadd_wch/),
      expect.stringMatching(/^Given a two-column character with a combining mark, waddwstr/),
    ]),
  );
  expect(file.problems.find(({ id }) => id.startsWith('mvderwin/crash')).hint).toMatch(
    /luck in how memory is laid out/,
  );
});

it('a character that no refresh can show is not put down to the undecided call that wrote it', async () => {
  const run = await ran(quirky('draws-ascii-only'), {
    sweep: true,
    suite: 'blanks',
    filter: ['sweep/blanks/undecided'],
  });
  expect(blames(run)).toEqual(['set-up wrefresh']);
});

it('a port that does neither what is due nor just what its choice predicts has that one problem', async () => {
  const run = await ran(quirky('scrolls-in-colour-only'), {
    sweep: true,
    filter: ['sweep/blanks/styles', 'dialect/scroll-*'],
  });
  expect(run.problemIds).toEqual(['scroll/scroll-rendition']);
});

describe('a sentence names each call that may be at fault', () => {
  requires('libncurses-dev');

  it('an earlier call that the example needs', async () => {
    const { file } = await judgeFaultHere('wclear_homes_to_place_before_mvwin', { filter: ['sweep/history'] });
    expect(file.problems.filter(({ known }) => !known).map(({ title }) => title)).toEqual([
      expect.stringMatching(
        /after mvwin, wclear leaves the cursor in the wrong place. The fault may also be in mvwin.$/i,
      ),
    ]);
  });

  it.each([
    [
      'setcchar',
      '(wide, text, ...) ((text)[0] == 0x6f22 ? raise(SIGSEGV) : setcchar(wide, text, __VA_ARGS__))',
      /setcchar, which makes the argument of wadd_wch, crashes/,
    ],
    [
      'getcchar',
      '(wide, ...) ((wide)->chars[0] == 0x6f22 ? raise(SIGSEGV) : getcchar(wide, __VA_ARGS__))',
      /wadd_wch returns, but then getcchar crashes \(SIGSEGV\). The fault may be in either, or in setcchar/,
    ],
  ])('%s, which the C driver calls around another', async (name, macro, title) => {
    const port = ncursesBehind(`#include <signal.h>\n#define ${name}${macro}`);
    const { file } = await runHere(port, { filter: ['dialect/set-up/wide-characters'] });
    expect(file.problems.map((problem) => problem.title)).toEqual([expect.stringMatching(title)]);
  });
});
