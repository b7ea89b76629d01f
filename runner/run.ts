import { resolve } from 'node:path';
import { type LoadedCase, loadCases } from '../cases/loader/load.js';
import { MANUAL_DIALECT } from '../oracle/dialect.js';
import { isBundled } from './adapters/is-bundled.js';
import { isCompiled, prepare } from './adapters/prepare.js';
import { type Preparer, withPool } from './adapters/with-pool.js';
import type { Workspace } from './adapters/workspace.js';
import { meetPort } from './diagnosis/detours.js';
import { diagnose } from './diagnosis/diagnose.js';
import { FailureLog } from './diagnosis/failure-log.js';
import { disagreements } from './judging/case-expectation.js';
import type { Selection } from './plan.js';
import { generatedIds, planRun } from './plan.js';
import type { NamesNothing } from './results/baseline/apply.js';
import { baselineOf, finishRun, type SuiteOptions } from './results/finish-run.js';
import { isProblemId, narrowedTo, withHeaderProblems } from './results/problems.js';
import type { ResultFile } from './results/schema.js';
import { kindsIn, Settlement } from './results/settle.js';
import { runCases } from './results/verdicts/cases.js';
import { DIALECT_IDS, dialectDrafts } from './results/verdicts/dialect.js';
import { checkHeader } from './results/verdicts/header.js';
import { inShard, matcherFor } from './scenarios/selection.js';
import { FAMILIES } from './scenarios/sweep/families.js';
import type { CrewOptions } from './tasks/crew.js';
import { Crew } from './tasks/crew.js';
import { sweepFamilies } from './tasks/sweeping.js';
import { Watch } from './tasks/watch.js';

export interface RunOptions extends SuiteOptions, CrewOptions, Selection {}

/** Runs the suite on one adapter. Rejects, with a message for the user, if the run cannot be made. */
export function run(options: RunOptions, preparer: Preparer = prepare): Promise<ResultFile> {
  const { files = [], filter = [], sweep = true, profile = 'ncurses', shard } = options;
  const bundled = files.length === 0;
  const [crew, watch] = [new Crew(options), new Watch(options.watcher)];
  const load = (workspace: Workspace) => {
    const [{ suite, cases, ids }, baseline] = [planRun(options, isCompiled(options.adapter)), baselineOf(options)];
    const chosen = new Set(ids.filter((_, position) => inShard(position, shard)));
    const families = FAMILIES.filter(({ id }) => chosen.has(id));
    crew.hire(families.length, workspace);
    return { suite, cases, chosen, families, baseline };
  };

  return withPool(
    { ...options, preparer, others: [crew, watch] },
    load,
    async (pool, prepared, { suite, cases, chosen, families, baseline }) => {
      watch.update({ stage: 'learning' });
      const { learnt, detours } = await meetPort(pool, profile, options.terminal, suite);
      const { judge } = learnt;
      const log = new FailureLog(judge, watch.failed);
      const selected = cases.filter(({ id }) => chosen.has(id));
      const problemIds = filter.filter(isProblemId);

      const { built } = prepared;
      watch.lookForProblems(learnt, prepared, baseline, bundled && filter.length === 0 && !shard);
      watch.update({ stage: 'cases' });
      const written = Promise.all([
        runCases(judge, selected, log, detours),
        built ? checkHeader(built.compiler, built.driver, pool, chosen) : [],
      ]).finally(() => watch.update({ stage: 'sweep' }));
      const swept = await sweepFamilies(crew, families, { learnt, detours, prepared, log, watch, after: written });
      const [drafts, header] = await written;
      drafts.push(...swept);
      watch.update({ stage: 'diagnosing' });
      const isWanted = (id: string): boolean =>
        chosen.has(id) ||
        (bundled &&
          suite !== 'blanks' &&
          !DIALECT_IDS.includes(id) &&
          inShard(0, shard) &&
          (problemIds.length > 0 || matcherFor(filter)(id)));
      drafts.push(...(await dialectDrafts(learnt, isWanted, kindsIn(drafts), log)));
      const kinds = kindsIn(drafts);
      const settlement = new Settlement(
        learnt,
        await diagnose(learnt, log, detours.hazards, kinds),
        kinds,
        isBundled(options.adapter),
      );
      const results = drafts.map((draft) => settlement.settle(draft));
      const ofHeader = withHeaderProblems(header);

      const warnings = (bundled ? [] : selected).flatMap((one) =>
        disagreements(one, MANUAL_DIALECT, profile)
          .slice(0, 1)
          .map((what) => `${one.id}: ${what}. The port is judged against the case.`),
      );
      const selection = { files: [...files], filter: [...filter], sweep, suite };
      const file = await finishRun(options, {
        command: 'run',
        selection,
        results: [...results, ...ofHeader.results],
        problems: [...settlement.problems, ...ofHeader.problems],
        warnings,
        learnt,
        prepared,
        baseline,
        namesNothing: unknownAmong(cases, files),
      });
      return problemIds.length > 0 ? narrowedTo(file, problemIds, matcherFor(filter)) : file;
    },
  );
}

/** One baseline may serve the bundled cases and any number of the user's files, each run on its own. */
function unknownAmong(cases: readonly LoadedCase[], files: readonly string[]): NamesNothing {
  const known = new Set([...cases.map(({ id }) => id), ...generatedIds('all')]);
  const sources = new Set(files.map((file) => resolve(file)));
  let bundled: Set<string> | undefined;
  return ({ id, source }) => {
    if (known.has(id) || id.startsWith('fuzz/') || id.startsWith('dialect/set-up/')) return false;
    if (source !== undefined) return sources.has(resolve(source));
    bundled ??= new Set(loadCases().map((one) => one.id));
    return !bundled.has(id);
  };
}
