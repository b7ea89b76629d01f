import { resolve } from 'node:path';
import { type LoadedCase, loadCases } from '../cases/loader/load.js';
import { nearest } from '../cases/loader/nearest.js';
import { Refusal } from '../cases/loader/refusal.js';
import { MANUAL_DIALECT } from '../oracle/dialect.js';
import { isBundled } from './adapters/is-bundled.js';
import { withPool } from './adapters/with-pool.js';
import { diagnose } from './diagnosis/diagnose.js';
import { FailureLog } from './diagnosis/failure-log.js';
import { disagreements } from './judging/case-expectation.js';
import { learnPort } from './judging/learn-port.js';
import type { NamesNothing } from './results/baseline/apply.js';
import { baselineOf, finishRun, type SuiteOptions } from './results/finish-run.js';
import { isProblemId, narrowedTo, withHeaderProblems } from './results/problems.js';
import type { ResultFile } from './results/schema.js';
import { leadsIn, Settlement } from './results/settle.js';
import { runCases } from './results/verdicts/cases.js';
import { DIALECT_IDS, dialectDrafts } from './results/verdicts/dialect.js';
import { checkHeader, HEADER_IDS } from './results/verdicts/header.js';
import { runFamily } from './results/verdicts/sweep.js';
import { inShard, matcherFor } from './scenarios/selection.js';
import { FAMILIES } from './scenarios/sweep/families.js';

export interface RunOptions extends SuiteOptions {
  /** Case files and folders to run in place of the bundled cases and the sweep. */
  readonly files?: readonly string[] | undefined;
  /** Globs, of which a result's id must match one; or the ids of problems. */
  readonly filter?: readonly string[] | undefined;
  /** The default is true. */
  readonly sweep?: boolean | undefined;
}

const SWEEP_IDS = FAMILIES.map(({ id }) => id);

/** The ids that a run gives, before it is dealt out to shards. Throws a Refusal if there are none. */
export function plannedIds(
  cases: readonly LoadedCase[],
  options: Pick<RunOptions, 'files' | 'filter' | 'sweep'>,
  compiled: boolean,
): string[] {
  const { files = [], filter = [], sweep = true } = options;
  const generated =
    files.length === 0 ? [...(sweep ? SWEEP_IDS : []), ...DIALECT_IDS, ...(compiled ? HEADER_IDS : [])] : [];
  const ids = [...generated, ...cases.map(({ id }) => id)];
  if (cases.length === 0)
    throw new Refusal(`There is no case in ${files.join(', ')}. A case file is JSON, with a "cases" list.`);
  // Which results show a problem is known only once all have run.
  if (filter.some(isProblemId)) return ids;
  const matching = ids.filter(matcherFor(filter));
  if (matching.length > 0 || filter.some((glob) => glob.startsWith('dialect/set-up'))) return matching;
  throw new Refusal(
    `--filter ${filter.join(' ')} matches nothing.${nearest(filter[0], ids)} "curses-conformance list" shows the ids.`,
  );
}

/** Runs the suite on one adapter. Rejects, with a message for the user, if the run cannot be made. */
export function run(options: RunOptions): Promise<ResultFile> {
  const { files = [], filter = [], sweep = true, profile = 'ncurses', shard } = options;
  const bundled = files.length === 0;
  const load = () => ({ cases: loadCases(files), baseline: baselineOf(options) });

  return withPool(options, load, async (pool, prepared, { cases, baseline }) => {
    const chosen = new Set(
      plannedIds(cases, options, prepared.built !== undefined).filter((_, position) => inShard(position, shard)),
    );
    const learnt = await learnPort(pool, profile, options.terminal);
    const { judge } = learnt;
    const log = new FailureLog(judge);
    const selected = cases.filter(({ id }) => chosen.has(id));
    const problemIds = filter.filter(isProblemId);

    const { built } = prepared;
    const [drafts, header] = await Promise.all([
      runCases(judge, selected, log),
      built ? checkHeader(built.compiler, built.driver, pool, chosen) : [],
    ]);
    for (const family of FAMILIES) if (chosen.has(family.id)) drafts.push(await runFamily(judge, family, log));
    const isWanted = (id: string): boolean =>
      chosen.has(id) ||
      (bundled && !DIALECT_IDS.includes(id) && inShard(0, shard) && (problemIds.length > 0 || matcherFor(filter)(id)));
    drafts.push(...(await dialectDrafts(learnt, isWanted, leadsIn(drafts), log)));
    const settlement = new Settlement(await diagnose(learnt, log, leadsIn(drafts)), isBundled(options.adapter));
    const results = drafts.map((draft) => settlement.settle(draft));
    const ofHeader = withHeaderProblems(header);

    const warnings = (bundled ? [] : selected).flatMap((one) =>
      disagreements(one, MANUAL_DIALECT, profile)
        .slice(0, 1)
        .map((what) => `${one.id}: ${what}. The port is judged against the case.`),
    );
    const selection = { files: [...files], filter: [...filter], sweep };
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
  });
}

/** One baseline may serve the bundled cases and any number of the user's files, each run on its own. */
function unknownAmong(cases: readonly LoadedCase[], files: readonly string[]): NamesNothing {
  const known = new Set([...cases.map(({ id }) => id), ...SWEEP_IDS, ...DIALECT_IDS, ...HEADER_IDS]);
  const sources = new Set(files.map((file) => resolve(file)));
  let bundled: Set<string> | undefined = files.length === 0 ? known : undefined;
  return ({ id, source }) => {
    if (known.has(id) || id.startsWith('fuzz/') || id.startsWith('dialect/set-up/')) return false;
    if (source !== undefined) return sources.has(resolve(source));
    bundled ??= new Set(loadCases().map((one) => one.id));
    return !bundled.has(id);
  };
}
