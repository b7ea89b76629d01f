import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ProgressLine } from '../cli/progress.js';
import { fuzzed, quirky, ran } from './support/quirky.js';
import { scratchFile } from './support/scratch.js';

describe('progress', () => {
  beforeEach(() => {
    vi.useFakeTimers();
    vi.stubEnv('TERM', 'xterm');
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
  const shownOn = (stream, goal) => {
    const written = [];
    return { written, line: new ProgressLine({ ...stream, write: (text) => written.push(text) }, goal) };
  };

  it('is one line on a terminal, which fits, gives way to a problem and is gone at the end', () => {
    const { written, line } = shownOn({ isTTY: true, columns: 60 }, { runs: 50_000 });
    line.progress({ stage: 'fuzzing', compared: 10_000, familiesLeft: 0 });
    vi.advanceTimersByTime(1000);
    line.problem('wclear \x1b[2J fails.');
    vi.advanceTimersByTime(200);
    line.close();
    expect(written).toEqual([
      '\rFuzzing: 10,000 of 50,000 scenarios compared, about 4 s lef\x1b[K',
      '\r\x1b[K',
      expect.stringMatching(/^First problem found: wclear [ -~\u2400-\u2426]+ fails\.\n$/),
      expect.stringMatching(/^\rFuzzing/),
      '\r\x1b[K',
    ]);
  });

  it('is nothing in the log of a short run, and a line now and then in that of a long one', () => {
    const { written, line } = shownOn({ isTTY: false });
    line.progress({ stage: 'sweep', compared: 1200, familiesLeft: 3 });
    vi.advanceTimersByTime(14_000);
    expect(written).toEqual([]);
    vi.advanceTimersByTime(40_000);
    line.close();
    vi.advanceTimersByTime(100_000);
    expect(written).toEqual(Array(2).fill('Sweeping: 1,200 scenarios compared, 3 families left.\n'));
  });
});

describe('the first problem', () => {
  /** Fuzzes until a problem is shown. */
  const firstShown = async (adapter, options) => {
    const [stop, titles] = [new AbortController(), []];
    const problem = (title) => titles.push(title) && stop.abort();
    const watcher = { afterMs: 0, progress: () => undefined, problem };
    await fuzzed(adapter, { runs: 1e9, jobs: 1, signal: stop.signal, watcher, ...options });
    return titles;
  };

  it('is shown while the run goes on, and is not one that the baseline has', async () => {
    const known = quirky('werase-spares-last-line');
    const baseline = scratchFile('known.json', '{"format":2,"problems":[]}');
    await ran(known, { baseline, updateBaseline: true, filter: ['werase/*'] });
    const worse = quirky('werase-spares-last-line,wclrtoeol-returns-carriage');
    expect(await firstShown(worse, { baseline })).toEqual([expect.stringContaining('clrtoeol')]);
  });
});
