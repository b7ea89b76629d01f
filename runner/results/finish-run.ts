import { existsSync } from 'node:fs';
import { FORMAT } from '../../cases/loader/check-shape.js';
import { VERSION } from '../../cases/loader/package-file.js';
import { Refusal } from '../../cases/loader/refusal.js';
import type { Profile } from '../../oracle/profiles.js';
import { ANY_SCREEN } from '../adapters/capabilities.js';
import { type Prepared, wordsOf } from '../adapters/prepare.js';
import type { AdapterOptions } from '../adapters/with-pool.js';
import type { Learnt } from '../judging/learn-dialect.js';
import type { Shard } from '../scenarios/selection.js';
import { applyBaseline, type NamesNothing } from './baseline/apply.js';
import { type Baseline, readBaseline } from './baseline/file.js';
import { UNEXPLAINED, updateBaseline } from './baseline/update.js';
import { byId, summarise } from './result.js';
import type { ResultFile } from './schema.js';

/** What `run` and `fuzz` both take. */
export interface SuiteOptions extends AdapterOptions {
  /** The default is `ncurses`. */
  readonly profile?: Profile | undefined;
  /** The path of a file of known failures. */
  readonly baseline?: string | undefined;
  readonly updateBaseline?: boolean | undefined;
  readonly shard?: Shard | undefined;
}

export interface Gathered extends Pick<ResultFile, 'command' | 'selection' | 'results' | 'warnings' | 'fuzz'> {
  readonly learnt: Learnt;
  readonly prepared: Prepared;
  readonly baseline: Baseline | undefined;
  readonly namesNothing: NamesNothing;
}

/** Read before anything runs, so that a bad file costs no time. */
export function baselineOf({ baseline, updateBaseline }: SuiteOptions): Baseline | undefined {
  if (baseline === undefined) {
    if (updateBaseline) throw new Refusal('--update-baseline needs a file to write. Add --baseline FILE.');
    return undefined;
  }
  if (existsSync(baseline)) return readBaseline(baseline);
  if (updateBaseline) return undefined;
  throw new Refusal(`${baseline}: there is no such baseline. Add --update-baseline to write it.`);
}

/** Holds the results against the baseline, or updates it, and makes the result file. */
export async function finishRun(options: SuiteOptions, gathered: Gathered): Promise<ResultFile> {
  const { command, selection, fuzz, learnt, prepared, namesNothing } = gathered;
  const { pool, profile } = learnt.judge;
  const { name, version } = pool.capabilities.hello;
  const warnings = [...gathered.warnings];
  const needs = gathered.results.flatMap((result) => result.needs ?? []);
  const lacks = [...new Set([...pool.capabilities.lacks(), ...(pool.anyScreen ? [] : [ANY_SCREEN]), ...needs])].sort();
  const run = { results: gathered.results.toSorted(byId), lacks };

  let { baseline } = gathered;
  if (options.baseline !== undefined && options.updateBaseline) {
    const whole = command === 'run' && !options.shard && selection.filter.length === 0 && selection.sweep;
    const complete = !pool.ended && run.results.some(({ verdict }) => verdict !== 'skip');
    if (complete) baseline = await updateBaseline(options.baseline, run, namesNothing, whole);
    else warnings.push('The baseline was left as it was, because the run is not complete.');
    const unexplained = baseline?.failures.filter(({ reason }) => reason.startsWith(UNEXPLAINED)).length;
    if (complete && unexplained)
      warnings.push(`Wrote ${options.baseline}. Entries that still need a "reason" from you: ${unexplained}.`);
  }
  const { results, stale } = baseline
    ? applyBaseline(baseline, run, namesNothing)
    : { results: run.results, stale: [] };
  const compiler = prepared.built?.compiler;
  return {
    format: FORMAT,
    tool: VERSION,
    command,
    adapter: {
      name,
      version,
      args: wordsOf(options.adapter),
      ...(compiler && { header: compiler.header, cc: [...compiler.words] }),
    },
    profile,
    term: pool.term,
    selection,
    ...(options.shard && { shard: { ...options.shard } }),
    ...(fuzz && { fuzz }),
    ...(pool.ended && { endedEarly: pool.ended }),
    dialect: learnt.observed as Record<string, string>,
    lacks,
    stale: stale.sort(byId),
    warnings,
    summary: summarise(results, fuzz?.runs),
    results,
  };
}
