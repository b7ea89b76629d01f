import { readFileSync } from 'node:fs';
import { packageFile } from '../../../cases/loader/package-file.js';
import { isLearntKind, UNJUDGED } from '../../diagnosis/failure-log.js';
import { unpackRecord } from '../record.js';
import type { Problem, Result } from '../schema.js';
import type { Baseline, FailureEntry } from './file.js';

/** The capabilities that the release which wrote format 1 knew. Such a baseline lists only those that were lacking. */
export const FORMAT_1_CAPABILITIES = [
  'erase werase clear wclear clrtobot wclrtobot clrtoeol wclrtoeol wmove waddstr wattrset wbkgdset wsetscrreg',
  'scrollok clearok immedok syncok touchwin untouchwin wrefresh wnoutrefresh doupdate prefresh pnoutrefresh',
  'newwin newpad subwin derwin subpad cursor background rendition touched cleared cells put terminal colour curscr',
]
  .flatMap((names) => names.split(' '))
  .concat(
    'bold underline reverse blink dim standout invis protect altcharset italic'
      .split(' ')
      .map((name) => `attribute ${name}`),
  )
  .concat('wide characters', 'return values', 'null window');

const SWEEP = ['windows', 'stdscr', 'styles', 'subwindows', 'wide', 'large', 'sequences', 'terminal'].map(
  (name) => `sweep/${name}`,
);

/** They kept their ids, and now fail on the bugs that they stand for. */
const REWRITTEN = ['reports/last-line-prompt', 'reports/derwin-inside-wide'];

/** That release judged these as this one does, so an entry for them that passes now has been mended. */
const JUDGED_ALIKE = /\/(\w+-blanks|cursor-home|cursor-stays|after-wrap|about-to-wrap|returns-ok|null-window)$/;

let released: Set<string> | undefined;

/** Whether that release had this result, and would have compared it on this adapter. */
export function wasCompared({ id, source, screen }: Result, { lacks = [] }: Baseline): boolean {
  released ??= new Set([
    ...readFileSync(packageFile('adapters/baselines/format-1-cases.txt'), 'utf8').split(/\s+/),
    ...SWEEP,
  ]);
  const drawn = lacks.includes('terminal') && /^(terminal|reports)\/|^sweep\/terminal/.test(id);
  return !screen && !drawn && (source !== undefined || (released.has(id) && !REWRITTEN.includes(id)));
}

/** The entries of format 1 that are about a problem. That release blamed some faults of set-up calls on routines. */
export function failuresFor(
  problem: Problem,
  results: ReadonlyMap<string, Result>,
  failures: readonly FailureEntry[],
): FailureEntry[] {
  const { kind, clause, choice, calls, example, id } = problem;
  // That release named the set-up call that showed a fault, never an earlier one.
  const shower = kind === 'set-up' && !choice ? example?.scenario?.calls.at(-1)?.slice(0, 1).map(String) : undefined;
  const whats = [clause, kind === 'routine' ? undefined : 'set-up', example?.kind];
  const names = [...calls, ...(shower ?? [])]
    .flatMap((call) => [call, `w${call}`, call.replace(/^w/, '')])
    .flatMap((call) => whats.map((what) => `${call}/${what}`));
  return failures.filter((entry) => {
    const own = problem.results.includes(entry.id);
    const same = own && entry.fingerprint !== undefined && entry.fingerprint === results.get(entry.id)?.fingerprint;
    const breaks = entry.breaks ?? (entry.id.startsWith('fuzz/') ? [entry.id.slice('fuzz/'.length)] : undefined);
    const alike = breaks?.some((name) => names.includes(name)) === true;
    if (id.startsWith('case/')) return same || (own && entry.fingerprint === undefined && (alike || !breaks));
    if (same || (choice !== undefined && entry.choice === choice)) return true;
    // Its clauses were told apart in another way, so within one result the routine is enough for a deviation.
    const sameCall = breaks?.some((name) => names.some((other) => other.split('/')[0] === name.split('/')[0])) === true;
    const onlyOne = Object.keys(results.get(entry.id)?.problems ?? {}).length === 1 && !entry.id.startsWith('sweep/');
    if (own)
      return (
        alike ||
        !breaks ||
        kind !== 'routine' ||
        (sameCall &&
          (entry.choice !== undefined ||
            choice !== undefined ||
            (onlyOne && !breaks.every((name) => JUDGED_ALIKE.test(name)))))
      );
    return alike && entry.source === undefined && (!entry.choice || !choice);
  });
}

/** The results that fail for a known problem, and that passed when the baseline was written. */
export function newlyFailing(
  problem: Problem,
  known: readonly FailureEntry[],
  results: ReadonlyMap<string, Result>,
  baseline: Baseline,
): string[] {
  // A broken premise used to go unseen in some cases.
  if (problem.choice || problem.kind === 'set-up' || problem.example?.needsHistory) return [];
  // A deviation used to quieten others. A case that fails beyond one which the port still has was not among them.
  const choices = known.flatMap(({ choice }) => choice ?? []);
  if (!choices.every((choice) => Object.keys(results.get(`dialect/${choice}`)?.problems ?? {}).length > 0)) return [];
  const listed = new Set(baseline.failures.map(({ id }) => id));
  return problem.results.filter((id) => {
    const result = results.get(id) as Result;
    const alone = Object.keys(result.problems ?? {}).length === 1 || id.startsWith('sweep/');
    if (choices.length > 0 && (id.startsWith('sweep/') || !failsBeyondDeviations(result))) return false;
    return !listed.has(id) && !baseline.records.has(id) && alone && wasCompared(result, baseline);
  });
}

function failsBeyondDeviations({ record }: Result): boolean {
  const kinds = [...((record && unpackRecord(record)?.marks.values()) || [])].flatMap(([, wrong]) =>
    Object.keys(wrong),
  );
  return kinds.length > 0 && kinds.every((kind) => kind !== UNJUDGED && !isLearntKind(kind));
}

/** Whether an entry that no longer fails can only have been mended. Otherwise our own verdict may be what has changed. */
export function isSurelyMended({ breaks, source, id }: FailureEntry, { verdict }: Result): boolean {
  return (
    verdict === 'pass' &&
    !id.startsWith('sweep/') &&
    (breaks ?? []).every((name) => JUDGED_ALIKE.test(name) || (source !== undefined && !name.endsWith('/set-up')))
  );
}
