import { CLAUSE_IDS, CLAUSES } from '../../oracle/clauses/clauses.js';
import type { Profile } from '../../oracle/profiles.js';
import { routinesOf } from '../../oracle/routines.js';
import type { SuiteName } from '../../oracle/suites.js';
import { covers } from '../../oracle/suites.js';
import type { Finding } from '../diagnosis/finding-schema.js';
import type { Result, ResultFile } from './schema.js';

/** A result to build on. It is a skip until something has been compared. */
export function blankResult(id: string): Result {
  return { id, verdict: 'skip', routines: [], clauses: [], scenarios: 0, findings: [] };
}

export function skipped(result: Result, needs: readonly string[]): Result {
  return { ...result, verdict: 'skip', reason: `Needs ${needs.join(', ')}.`, needs: [...needs] };
}

export const NOT_RUN = 'Not run: the run ended early.';

export function unrun(result: Result): Result {
  return { ...result, verdict: 'skip', reason: NOT_RUN };
}

/** A failure or an error that no baseline excuses. */
export function isBad({ verdict }: Result): boolean {
  return verdict === 'fail' || verdict === 'error';
}

/** By code unit, so that the order is the same in every locale. */
export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return a.id < b.id ? -1 : a.id > b.id ? 1 : 0;
}

/** Fuzz results share their scenarios, which `fuzzed` counts once. */
export function summarise(results: readonly Result[], fuzzed = 0): ResultFile['summary'] {
  const count = (verdict: Result['verdict']): number => results.filter((result) => result.verdict === verdict).length;
  return {
    passed: count('pass'),
    failed: count('fail'),
    expected: count('expected'),
    skipped: count('skip'),
    errors: count('error'),
    scenarios: results.reduce((sum, { id, scenarios }) => (id.startsWith('fuzz/') ? sum : sum + scenarios), fuzzed),
  };
}

/** Some probes of the dialect call no routine, so they can pass on a port that has none to judge. */
export function lacksEveryRoutine({ lacks, selection }: ResultFile): boolean {
  return routinesOf(selection.suite).every((routine) => lacks.includes(routine));
}

/** The exit status that a result file stands for. */
export function exitStatus(file: ResultFile): 0 | 1 | 2 {
  const { results, stale, endedEarly, fuzz } = file;
  if (results.some(isBad) || stale.length > 0 || file.problems.some(({ known }) => !known)) return 1;
  if (endedEarly || fuzz?.runs === 0 || lacksEveryRoutine(file)) return 2;
  return results.some(({ verdict }) => verdict !== 'skip') ? 0 : 2;
}

/** What findings are grouped by: `wclrtoeol/after-wrap`, `wclrtobot/crash`, `waddstr/set-up`. */
export function groupName({ routine = 'run', clause, kind }: Pick<Finding, 'routine' | 'clause' | 'kind'>): string {
  return `${routine}/${kind === 'mismatch' || kind === 'header' ? clause : kind}`;
}

/** `fail` for a routine that is wrong; `error` if anything kept one from being judged. */
export function verdictOf(findings: readonly Finding[]): Result['verdict'] {
  if (findings.length === 0) return 'pass';
  return findings.some(({ kind }) => kind === 'mismatch' || kind === 'header') ? 'fail' : 'error';
}

/** For each clause that a profile has in a suite, how many results have put it to the test. One that is blocked has not. */
export function testedIn(results: readonly Result[], suite: SuiteName, profile: Profile): Record<string, number> {
  const judged = results.filter(({ verdict }) => verdict !== 'skip');
  const tests = ({ id, blocked, clauses, findings }: Result, clause: string): boolean =>
    findings.some((finding) => finding.clause === clause) ||
    (clauses.includes(clause) &&
      (/^(sweep|fuzz)\//.test(id) || !(blocked || findings.some((finding) => !finding.clause))));
  const asked = CLAUSE_IDS.filter((id) => CLAUSES[id].profiles.includes(profile) && covers(suite, CLAUSES[id].suite));
  return Object.fromEntries(asked.map((id) => [id, judged.filter((result) => tests(result, id)).length]));
}
