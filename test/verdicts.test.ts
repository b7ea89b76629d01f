import { describe, expect, it } from 'vitest';
import { quirky, ran } from './support/quirky.js';

describe('a case passes only if what it states was seen', () => {
  it('a wclear that only erases fails the cases that say it repaints, as one problem', async () => {
    const run = await ran(quirky('wclear-only-erases'));
    expect(
      ['terminal/wclear-repaints-screen', 'reports/wclear-repaints', 'wclear/sets-clearok'].map(run.verdict),
    ).toEqual(['fail', 'fail', 'fail']);
    expect(run.problemIds).toEqual(['wclear/clear-repaints']);
  });

  it('with no terminal, the flag that clearok sets and wclear does not gives it away', async () => {
    const run = await ran(quirky('wclear-only-erases,no-terminal'), { filter: ['wclear/*', 'dialect/*'] });
    expect([run.verdict('wclear/sets-clearok'), run.file.dialect['clear-flag']]).toEqual(['fail', 'set']);
  });
});

describe('a probe concludes only what it saw', () => {
  const probing = (quirks, profile = 'ncurses') => ran(quirky(quirks), { filter: ['dialect/*'], profile });

  it('blanks that are drawn again are not taken for a repaint', async () => {
    const run = await probing('small-window-no-repaint,first-erase-redraws', 'xopen');
    expect(run.file.dialect).toMatchObject({ 'erase-repaint': 'none', 'clear-repaint': 'none' });
    expect(run.problemIds).toEqual(['wclear/clear-repaints']);
  });

  it.each(['no-returns,never-wraps', 'no-returns,wclrtoeol-clears-stdscr'])(
    'nothing is said of ERR on a port with %s',
    async (quirks) => {
      const run = await probing(quirks);
      expect(run.problems.length).toBeGreaterThan(0);
      expect(run.file.dialect).not.toHaveProperty('wrapped-clrtoeol', 'refuses');
      expect(
        JSON.stringify([run.problems.map(({ title }) => title), run.file.results.map(({ title }) => title)]),
      ).not.toContain('ERR');
    },
  );

  it.each([
    ['zero-stored', 'stored'],
    ['zero-fails', 'fails'],
  ])('%s is called what it is', async (quirk, value) => {
    const run = await probing(quirk);
    expect([run.file.dialect['background-zero'], run.verdict('dialect/background-zero')]).toEqual([value, 'fail']);
  });

  it('under xopen, a corner cell that is kept is the fault, and not the OK', async () => {
    const { problems } = await probing('corner-kept', 'xopen');
    expect(problems.map(({ example }) => example.differences.map(({ what }) => what))).toEqual([['cell']]);
  });
});

describe('any screen', () => {
  it('a fixed 24x80 screen and no touchwin still has the terminal compared', async () => {
    const [fixed, untouched] = await Promise.all([
      ran(quirky('fixed')),
      ran(quirky('fixed,no-touchwin,one-clearok-for-all'), { filter: ['terminal/*'] }),
    ]);
    expect([fixed.problemIds, fixed.ids('skip')]).toEqual([[], []]);
    expect(untouched.ids('pass').length).toBeGreaterThan(50);
    expect(untouched.problems).toMatchObject([{ clause: 'repaint-once', calls: expect.arrayContaining(['wclear']) }]);
  });

  it.each([
    ['draws-elsewhere', {}, 'draws-elsewhere', 1],
    ['', { terminal: false }, 'asked', 0],
  ])('with %j and %j no terminal case is judged', async (quirks, options, why, warnings) => {
    const run = await ran(quirky(quirks), { filter: ['terminal/*', 'werase/*'], ...options });
    expect([run.status, run.file.noTerminal, run.file.warnings.length]).toEqual([0, why, warnings]);
    expect(run.ids('pass').filter((id) => id.startsWith('terminal/'))).toEqual([]);
  });
});

describe('a set-up call that is wrong is one problem, and what rests on it is blocked', () => {
  it("a routine's own fault is still found beside it", async () => {
    const run = await ran(
      quirky('fixed,no-returns,wbkgdset-repaints,newwin-cursor-in-corner,werase-ignores-background'),
      { filter: ['backgrounds/*', 'werase/*'] },
    );
    expect(run.blamed).toEqual(['werase/blank-is-background']);
  });

  it("an adapter's slip that spoils everything is named", async () => {
    const { problems } = await ran(quirky('default-pair-255'), { filter: ['werase/*'] });
    expect(problems).toMatchObject([{ kind: 'set-up', hint: expect.stringContaining('default colour pair as 255') }]);
  });
});

it('a run that is interrupted before its failures are checked counts them, and names no call', async () => {
  const stop = new AbortController();
  const watcher = {
    afterMs: 1e9,
    problem: () => undefined,
    progress: ({ stage }) => stage === 'diagnosing' && stop.abort(),
  };
  const { file } = await ran(quirky('werase-spares-last-line'), { filter: ['werase/*'], signal: stop.signal, watcher });
  expect([file.problems, file.summary.errors > 0, file.warnings]).toEqual([
    [],
    true,
    [expect.stringMatching(/were not looked into, as the run ended early: \d+/)],
  ]);
});
