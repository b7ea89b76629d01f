import { isFuzzed } from '../../runner/results/baseline/apply.js';
import { groupName, isBad, NOT_RUN } from '../../runner/results/result.js';
import type { Result, ResultFile } from '../../runner/results/schema.js';
import { matcherFor } from '../../runner/scenarios/selection.js';
import { headlineOf } from '../describe-result.js';
import type { Change } from './change.js';

/** What one run says of an id. */
export interface Side {
  readonly file: ResultFile;
  readonly result: Result | undefined;
}

/** How the result with one id has changed, if it has. At least one side has the result. */
export function resultChange(before: Side, after: Side): Change | undefined {
  const [old, now] = [before.result, after.result];
  const known = (now ?? old) as Result;
  if (isFuzzed(known)) return fuzzChange(before, after);
  const { id } = known;
  if (!tried(after, known)) return undefined;

  if (!now || now.verdict === 'skip') {
    if (!old || old.verdict === 'skip') return undefined;
    return now
      ? { kind: 'skipped', id, detail: now.reason ?? 'No reason is recorded.', regression: true }
      : { kind: 'absent', id, detail: 'It was compared, and the new run has no such result.', regression: true };
  }
  if (now.verdict === 'pass') {
    if (!old || old.verdict === 'pass') return undefined;
    const detail = old.verdict === 'skip' ? 'It was skipped.' : `It was: ${headlineOf(old)}`;
    return { kind: 'passing', id, detail, regression: false };
  }
  if (old && fails(old)) return changedFailure(old, now);
  if (!tried(before, now)) return isBad(now) ? failure('unmatched', now, false) : undefined;
  // A baseline can accept what was never seen to work. It cannot hide that something stopped working.
  return failure('failing', now, isBad(now) || old?.verdict === 'pass');
}

/** Whether a run set out to give this result, and got that far. */
export function tried({ file, result }: Side, { id, source }: Result): boolean {
  if (result) return result.reason !== NOT_RUN;
  const { files, filter, sweep } = file.selection;
  if (file.endedEarly || files.length > 0 !== (source !== undefined)) return false;
  if (id.startsWith('sweep/') && !sweep) return false;
  if (id.startsWith('header/') && file.adapter.args.length > 0 && !file.adapter.cc) return false;
  return matcherFor(filter)(id);
}

function fails(result: Result | undefined): boolean {
  return result !== undefined && (isBad(result) || result.verdict === 'expected');
}

function failure(kind: Change['kind'], result: Result, regression: boolean, preface = ''): Change {
  const known = result.verdict === 'expected' ? ' It is in the baseline.' : '';
  return { kind, id: result.id, detail: `${preface}${headlineOf(result)}${known}`, regression, result };
}

function changedFailure(old: Result, now: Result): Change | undefined {
  const broken = new Set(old.findings.map(groupName));
  const fresh = now.findings.filter((finding) => broken.size > 0 && !broken.has(groupName(finding)));
  if (fresh.length > 0) return failure('differently', { ...now, findings: fresh }, true);
  const [was, is] = [old.failing, now.failing];
  const counts = was !== undefined && is !== undefined && was !== is ? `Failing scenarios: ${was}, now ${is}. ` : '';
  // Mending some of a sweep's scenarios changes its fingerprint too.
  if (counts && (is as number) < (was as number) && now.scenarios >= old.scenarios)
    return failure('less', now, false, counts);
  const differs =
    old.fingerprint && now.fingerprint
      ? old.fingerprint !== now.fingerprint
      : old.verdict === 'fail' && now.verdict === 'error';
  return differs ? failure('differently', now, true, counts) : undefined;
}

/** A fuzz id is a routine and a clause. Which ids a run has, and each one's example, depend on the seed. */
function fuzzChange(before: Side, after: Side): Change | undefined {
  const [old, now] = [before.result, after.result];
  if (now && fails(now)) {
    if (fails(old)) return undefined;
    return failure('counterexample', now, isBad(now) || (old !== undefined && reached(before.file, after.file, now)));
  }
  if (!old || !fails(old) || !reached(after.file, before.file, old)) return undefined;
  return { kind: 'passing', id: old.id, detail: `It was: ${headlineOf(old)}`, regression: false };
}

/** Whether a fuzz run went through the scenario on which another found this failure. */
function reached({ fuzz }: ResultFile, finder: ResultFile, { firstRun }: Result): boolean {
  return fuzz !== undefined && fuzz.seed === finder.fuzz?.seed && fuzz.runs >= (firstRun ?? finder.fuzz.runs);
}
