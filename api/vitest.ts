import { fileURLToPath } from 'node:url';
import { beforeAll, describe, test } from 'vitest';
import { problemText } from '../reports/describe-problem.js';
import { resultText } from '../reports/describe-result.js';
import { visible } from '../reports/plain-text.js';
import { unexplained } from '../reports/standing.js';
import { planRun } from '../runner/plan.js';
import { exitStatus, isBad } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { type RunOptions, run } from '../runner/run.js';

export type ConformanceOptions = Pick<
  RunOptions,
  'suite' | 'profile' | 'baseline' | 'files' | 'filter' | 'sweep' | 'term' | 'timeout'
>;

/** The runner has its own time-out for each scenario, so this only has to be longer than any run. */
const WHOLE_RUN_MS = 3_600_000;

/**
 * Declares a vitest test for each case, each part of the sweep and each choice of the dialect.
 * `adapter` is the port's module: a file URL, or a path from the working folder.
 */
export function testConformance(adapter: URL | string, options: ConformanceOptions = {}): void {
  const module = String(adapter).startsWith('file:') ? fileURLToPath(adapter) : String(adapter);
  const { ids } = planRun(options, false);

  describe('curses conformance', () => {
    let file: ResultFile;
    beforeAll(async () => {
      file = await run({ ...options, adapter: { module } });
    }, WHOLE_RUN_MS);

    for (const id of ids) {
      test(visible(id), (context) => {
        const result = file.results.find((one) => one.id === id);
        const stale = file.stale.find((one) => one.id === id);
        if (!result) return context.skip('It does not bear on the problem that the filter names.');
        if (isBad(result)) throw new Error(resultText(file, result).join('\n'));
        if (stale) throw new Error(`The baseline is outdated. ${stale.why}`);
        if (result.verdict !== 'pass')
          context.skip(visible(`${result.verdict === 'expected' ? 'Known problem: ' : ''}${result.reason}`));
      });
    }

    test('the run as a whole', () => {
      const declared = new Set(ids);
      const fresh = file.problems.filter(({ known }) => !known);
      // Each test above shows its own failure, so a problem is drawn here only if none of them has it.
      const problems = fresh
        .filter(({ results }) => !results.some((id) => declared.has(id)))
        .map((problem) => [visible(`Problem ${problem.id}`), ...problemText(file, problem)]);
      const troubles = [
        ...problems.flat(),
        ...[
          ...(file.endedEarly ? [file.endedEarly] : exitStatus(file) === 2 ? ['Nothing was compared.'] : []),
          ...[...unexplained(file).map(({ id, title }) => ({ id, why: title })), ...file.stale]
            .filter(({ id }) => !declared.has(id))
            .map(({ id, why }) => `${id}: ${why}`),
        ].map(visible),
      ];
      if (troubles.length > 0) throw new Error(troubles.join('\n'));
    });
  });
}
