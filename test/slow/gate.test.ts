import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readBaseline } from '../../runner/results/baseline/file.js';
import { FAULTS } from '../faults/catalogue.js';
import { judgeFaultHere } from '../faults/port.js';
import { cli, judged, ROOT } from '../support/command.js';
import { requires } from '../support/requires.js';
import { scratch, scratchFile } from '../support/scratch.js';

requires('libncurses-dev');

describe('for a pair of faults', () => {
  // Those that the cases show, so that a run can do without the sweep. One that wears out fails other scenarios each time.
  const faults = FAULTS.filter(
    ({ name, family, suite = 'clear' }) => !family && suite === 'clear' && !/wears_out|caches/.test(name),
  );
  const routineOf = ({ routines }) => routines[0];
  const anyTwo = fc.shuffledSubarray(faults, { minLength: 2, maxLength: 2 });
  const pairs = [
    ...fc.sample(anyTwo, { seed: 1, numRuns: 6 }),
    ...fc.sample(
      anyTwo.filter(([a, b]) => routineOf(a) === routineOf(b)),
      { seed: 2, numRuns: 8 },
    ),
  ];

  it.each(pairs.map((pair) => pair.map(({ name }) => name)))(
    'adding to %s the fault %s fails the gate, and removing it is no regression',
    async (first, second) => {
      const options = { sweep: false, baseline: join(scratch(), 'known.json') };
      const one = await judgeFaultHere(first, { ...options, updateBaseline: true });
      const both = await judgeFaultHere(`${first},${second}`, options);
      expect([one.status, both.status], both.stdout).toEqual([0, 1]);
      const [now, then] = [one, both].map(({ file }) => scratchFile('results.json', file));
      const { status, stdout } = await cli(['report', now, '--against', then]);
      expect(status, stdout).toBe(0);
    },
  );
});

describe('a baseline that release 0.1 wrote', () => {
  const stored = (name) => {
    const path = join(scratch(), 'known.json');
    copyFileSync(join(ROOT, `test/released/baselines/${name}.json`), path);
    return path;
  };

  it.each(['wclrtoeol_short_at_width_37', 'wclear_leaves_immedok_off', 'werase_skips_last_line'])(
    'for %s, which fails the sweep, stays green',
    async (fault) => {
      const { status, stdout } = await judgeFaultHere(fault, { baseline: stored(fault) });
      expect(status, stdout).toBe(0);
    },
  );

  it('for ncurses fails when a fault is added in the routine and clause that it knows', async () => {
    const { status, stdout } = await judgeFaultHere('wclrtoeol_refuses_after_any_wrap', {
      sweep: false,
      baseline: stored('ncursesw'),
    });
    expect(status, stdout).toBe(1);
  });

  describe('for S-Lang', () => {
    requires('libslang2-dev');

    it('stays green, and migrates to an entry for each cause with every reason', async () => {
      const path = stored('slang');
      const sentences = readBaseline(path).failures.flatMap(({ reason }) => reason.split(/(?<=\.) (?=S-Lang)/));
      for (const more of [[], ['--update-baseline']]) {
        const { status, stdout } = await judged(['run', '--adapter', 'slang', '--baseline', path, ...more]);
        expect(status, stdout).toBe(0);
      }
      const { problems, failures } = readBaseline(path);
      expect([problems.length < 16, failures]).toEqual([true, []]);
      const text = readFileSync(path, 'utf8');
      expect([...new Set(sentences)].filter((sentence) => !text.includes(sentence))).toEqual([]);
    });
  });
});
