import { existsSync } from 'node:fs';
import { FORMAT } from '../cases/check-shape.js';
import { VERSION } from '../cases/package-file.js';
import { Refusal } from '../cases/refusal.js';
import type { Profile } from '../oracle/profiles.js';
import { type Prepared, wordsOf } from './adapter.js';
import { applyBaseline, type NamesNothing } from './baseline/apply.js';
import { type Baseline, readBaseline } from './baseline/file.js';
import { UNEXPLAINED, updateBaseline } from './baseline/update.js';
import type { Learnt } from './learn-dialect.js';
import { ANY_SCREEN } from './offers.js';
import { byId, summarise } from './results/result.js';
import type { ResultFile } from './results/schema.js';
import type { Shard } from './selection.js';
import type { AdapterOptions } from './with-rig.js';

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
export async function conclude(options: SuiteOptions, gathered: Gathered): Promise<ResultFile> {
  const { command, selection, fuzz, learnt, prepared, namesNothing } = gathered;
  const { rig, profile } = learnt.judge;
  const { name, version } = rig.offers.hello;
  const warnings = [...gathered.warnings];
  const needs = gathered.results.flatMap((result) => result.needs ?? []);
  const lacks = [...new Set([...rig.offers.lacks(), ...(rig.anyScreen ? [] : [ANY_SCREEN]), ...needs])].sort();
  const run = { results: gathered.results.toSorted(byId), lacks };

  let { baseline } = gathered;
  if (options.baseline !== undefined && options.updateBaseline) {
    const whole = command === 'run' && !options.shard && selection.filter.length === 0 && selection.sweep;
    const complete = !rig.ended && run.results.some(({ verdict }) => verdict !== 'skip');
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
    term: rig.term,
    selection,
    ...(options.shard && { shard: { ...options.shard } }),
    ...(fuzz && { fuzz }),
    ...(rig.ended && { endedEarly: rig.ended }),
    dialect: learnt.observed as Record<string, string>,
    lacks,
    stale: stale.sort(byId),
    warnings,
    summary: summarise(results, fuzz?.runs),
    results,
  };
}
