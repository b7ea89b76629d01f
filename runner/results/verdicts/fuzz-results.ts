import { blankResult, groupName, verdictOf } from '../result.js';
import type { Result } from '../schema.js';
import type { Settlement } from '../settle.js';
import type { Fuzzed } from './fuzzer.js';

const UNEXAMINED = 'fuzz/unexamined';

/** A result for each routine and clause that the fuzzer has exercised or seen broken. */
export function fuzzResults({ failures, exercised }: Fuzzed, settlement: Settlement): Result[] {
  const results = new Map<string, Result>();
  for (const [kind, { count, first }] of failures) {
    const problems = settlement.problemsOf([kind]);
    if (problems.length === 0) {
      const { unexamined = 0, firstRun = first } = results.get(UNEXAMINED) ?? {};
      results.set(UNEXAMINED, {
        ...blankResult(UNEXAMINED),
        verdict: 'error',
        blocked: false,
        unexamined: unexamined + count,
        firstRun: Math.min(firstRun, first),
      });
    }
    for (const problem of problems) {
      const { example } = problem;
      const id = `fuzz/${groupName(example)}`;
      const { clause, routine = '' } = example;
      const old = results.get(id) ?? {
        ...blankResult(id),
        routines: clause ? [routine] : [],
        clauses: clause ? [clause] : [],
      };
      const findings = old.findings.includes(example) ? old.findings : [...old.findings, example];
      if (!problem.results.includes(id)) problem.results.push(id);
      results.set(id, {
        ...old,
        verdict: verdictOf(findings),
        scenarios: old.scenarios + count,
        failing: (old.failing ?? 0) + count,
        firstRun: Math.min(old.firstRun ?? first, first),
        problems: { ...old.problems, [problem.id]: (old.problems?.[problem.id] ?? 0) + count },
        findings,
      });
    }
  }
  for (const { routine, clause, count } of exercised) {
    const id = `fuzz/${routine}/${clause}`;
    const result = results.get(id) ?? { ...blankResult(id), verdict: 'pass', routines: [routine], clauses: [clause] };
    results.set(id, { ...result, scenarios: result.scenarios + count });
  }
  return [...results.values()];
}

/** How many scenarios have put each clause to the test. */
export function exercisedIn(results: readonly Result[]): Record<string, number> {
  const exercised: Record<string, number> = {};
  for (const { clauses, scenarios } of results)
    for (const clause of clauses) exercised[clause] = (exercised[clause] ?? 0) + scenarios;
  return exercised;
}
