import { describe, expect, it } from 'vitest';
import { fuzzHere, runHere } from './support/in-process.js';
import { caseFile, plainCase, toy } from './support/samples.js';

const LEAST = 'fixed=1&only=clear,clrtoeol';

describe('a port with a fixed stdscr, clear and clrtoeol', () => {
  it('gets cases and a sweep, is told what would unlock more, and is not called conforming', async () => {
    const ran = await runHere(toy(LEAST));
    expect(ran.status).toBe(0);
    expect(ran.ids('pass')).toEqual(
      expect.arrayContaining(['clear/24x80-whole-screen', 'sweep/stdscr', 'sweep/sequences']),
    );
    expect(ran.result('sweep/stdscr').scenarios).toBeGreaterThan(2 * 24 * 80);
    expect(ran.result('sweep/windows')).toMatchObject({ verdict: 'skip', needs: ['newwin'] });
    expect(ran.stdout).toMatch(/Adding .* alone would unlock the most/);
    expect(ran.stdout).toContain(
      'Does not conform to the ncurses profile: it lacks erase, werase, wclear, clrtobot, wclrtobot and wclrtoeol.',
    );
    expect(ran.stdout).not.toContain('Conforms');
  });

  it('is fuzzed with just those', async () => {
    const ran = await fuzzHere(toy(LEAST), { runs: 300 });
    expect([ran.status, ran.file.fuzz.runs]).toEqual([0, 300]);
    expect(
      new Set(ran.file.results.filter(({ verdict }) => verdict === 'pass').flatMap(({ routines }) => routines)),
    ).toEqual(new Set(['clear', 'clrtoeol']));
  });

  it('fails for a fault at one cursor position', async () => {
    const ran = await runHere(toy(`${LEAST}&defect=one-bad-place`), { filter: ['sweep/stdscr'] });
    expect(ran.findings()).toMatchObject([{ routine: 'clrtoeol', clause: 'clrtoeol-blanks' }]);
  });

  it.each([
    ['run', runHere, { sweep: false }],
    ['fuzz', fuzzHere, { runs: 50 }],
  ])('does not pass %s by never storing a cell', async (_, judge, options) => {
    const ran = await judge(toy(`${LEAST}&defect=does-nothing`), options);
    expect(ran.status).toBe(1);
    expect(ran.findings()).toContainEqual(expect.objectContaining({ kind: 'set-up', routine: 'put' }));
  });
});

it.each([
  ['run', runHere],
  ['fuzz', fuzzHere],
])('a port with none of the routines gives %s nothing to compare', async (_, judge) => {
  const ran = await judge(toy('only=newwin'));
  expect([ran.status, ran.ids('pass')]).toEqual([2, []]);
});

describe('a return value', () => {
  const stating = (id, after) => ({ ...plainCase(id, 'abcd', after), returns: ['OK'] });

  it('that cannot be observed makes a skip of a case that states it, unless the rest fails', async () => {
    const ran = await runHere(toy('defect=hides-returns'), {
      files: [caseFile(stating('right'), stating('wrong', 'abc '))],
    });
    expect(ran.result('right')).toMatchObject({ verdict: 'skip', needs: ['return values'] });
    expect(ran.result('wrong').verdict).toBe('fail');
  });

  it('that is promised and missing is a failure', async () => {
    const ran = await runHere(toy('defect=returns-nothing'), { files: [caseFile(plainCase('one'))] });
    expect(ran.findings()).toMatchObject([{ clause: 'returns-ok' }]);
  });
});

it.each([
  ['ncurses', 'error'],
  ['xopen', 'skip'],
])('a crash on a null window is, under %s, the verdict %s', async (profile, verdict) => {
  const ran = await runHere(toy('defect=claims-null'), { profile, filter: ['*null*'] });
  expect([ran.result('dialect/null-window').verdict, ran.result('werase/null').verdict]).toEqual([verdict, verdict]);
});

it('a port with none of the routines does not pass by a probe that calls none', async () => {
  const ran = await runHere(toy('only=newwin&defect=writes'), { filter: ['dialect/*'] });
  expect(ran.ids('pass')).toEqual(['dialect/corner-cursor', 'dialect/line-end']);
  expect([ran.status, ran.stdout]).toEqual([2, expect.stringContaining('Nothing was compared.')]);
});
