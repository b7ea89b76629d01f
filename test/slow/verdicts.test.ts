import { describe, expect, it } from 'vitest';
import { fuzzed, quirky, ran } from '../support/quirky.js';

describe('a profile demands only what its sources do', () => {
  const solaris = (more, switches) =>
    quirky(
      `wmove-draws,touchwin-draws,scroll-draws,wattrset-merges,pad-no-repaint,marks-whole-window,${more}`,
      `corner-clrtoeol=clears&${switches}`,
    );

  it('System V meets svr4, in run and in fuzz', async () => {
    const port = solaris('zero-stored', 'immedok-return=count');
    const [run, fuzz] = await Promise.all([ran(port, { profile: 'svr4' }), fuzzed(port, { profile: 'svr4' })]);
    expect([run.problemIds, fuzz.problemIds]).toEqual([[], []]);
    expect(run.file.dialect).toMatchObject({
      'immedok-move': 'draws',
      'scroll-refresh': 'draws',
      'pad-repaint': 'none',
      'wattrset-background': 'merged',
    });
    expect(run.ids('pass').length).toBeGreaterThan(350);
  });

  it('under ncurses its set-up calls are named, and no routine for them', async () => {
    const { problems } = await fuzzed(quirky('wmove-draws,scroll-draws,marks-whole-window'));
    expect(problems.map(({ kind, calls }) => `${kind} ${calls}`).sort()).toEqual(['set-up waddstr', 'set-up wmove']);
  });
});

describe('a set-up call that is wrong is one problem, in run and in fuzz', () => {
  it.each([
    ['wbkgdset-repaints', ['wbkgdset']],
    ['never-scrolls', ['scrollok']],
    ['subwindows-unshared', ['subwin', 'derwin', 'subpad']],
  ])('%s', async (quirk, calls) => {
    const [run, fuzz] = await Promise.all([ran(quirky(quirk)), fuzzed(quirky(quirk))]);
    for (const { problems } of [run, fuzz])
      expect(problems).toMatchObject([{ kind: 'set-up', calls: expect.arrayContaining(calls) }]);
    expect(run.ids('fail')).toEqual([]);
    expect(run.file.results.filter(({ blocked }) => blocked).length).toBeGreaterThan(0);
  });

  it("a fault in wrefresh's cursor leaves the rest of the terminal compared", async () => {
    const fuzz = await fuzzed(quirky('refresh-homes-cursor,wclear-refreshes'), { runs: 400, terminalOnly: true });
    expect(fuzz.problemIds).toEqual(['wclear/no-early-output', 'wrefresh/set-up/refresh-cursor']);
  });
});
