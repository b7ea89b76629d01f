import { fileURLToPath } from 'node:url';
import { beforeAll, describe, test } from 'vitest';
import { loadCases } from '../cases/loader/load.js';
import { findingText } from '../reports/finding-text.js';
import { visible } from '../reports/plain-text.js';
import { exitStatus, isBad } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { plannedIds, type RunOptions, run } from '../runner/run.js';

export type ConformanceOptions = Pick<
  RunOptions,
  'profile' | 'baseline' | 'files' | 'filter' | 'sweep' | 'term' | 'timeout'
>;

/** The runner has its own time-out for each scenario, so this only has to be longer than any run. */
const WHOLE_RUN_MS = 3_600_000;

/**
 * Declares a vitest test for each case, each part of the sweep and each choice of the dialect.
 * `adapter` is the port's module: a file URL, or a path from the working folder.
 */
export function testConformance(adapter: URL | string, options: ConformanceOptions = {}): void {
  const module = String(adapter).startsWith('file:') ? fileURLToPath(adapter) : String(adapter);
  const ids = plannedIds(loadCases(options.files), options, false);

  describe('curses conformance', () => {
    let file: ResultFile;
    beforeAll(async () => {
      file = await run({ ...options, adapter: { module } });
    }, WHOLE_RUN_MS);

    for (const id of ids) {
      test(visible(id), (context) => {
        const result = file.results.find((one) => one.id === id);
        const stale = file.stale.find((one) => one.id === id);
        if (result && isBad(result))
          throw new Error(result.findings.flatMap((finding) => findingText(finding)).join('\n'));
        if (stale) throw new Error(`The baseline is stale. ${stale.why}`);
        if (result?.verdict !== 'pass')
          context.skip(visible(`${result?.verdict === 'expected' ? 'Known failure: ' : ''}${result?.reason}`));
      });
    }

    test('the run as a whole', () => {
      const declared = new Set(ids);
      const others = [...file.results.filter(isBad).map(({ id, title }) => ({ id, why: title })), ...file.stale].filter(
        ({ id }) => !declared.has(id),
      );
      const troubles = [
        ...(file.endedEarly ? [file.endedEarly] : exitStatus(file) === 2 ? ['Nothing was compared.'] : []),
        ...others.map(({ id, why }) => `${id}: ${why}`),
      ];
      if (troubles.length > 0) throw new Error(troubles.map(visible).join('\n'));
    });
  });
}
