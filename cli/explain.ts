import { readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import type { Case } from '../cases/loader/case.js';
import { loadCases } from '../cases/loader/load.js';
import { nearest, quoted } from '../cases/loader/nearest.js';
import { Refusal } from '../cases/loader/refusal.js';
import { CHOICE_IDS } from '../oracle/choices/choices.js';
import { CLAUSE_IDS } from '../oracle/clauses/clauses.js';
import { ROUTINES } from '../oracle/routines.js';
import { explainCase, explainChoice, explainClause } from '../reports/catalogue.js';
import { resultText } from '../reports/describe-result.js';
import { libraryOf } from '../reports/describe-run.js';
import { explainPremise, explainProblem, explainProblemId } from '../reports/explain-problem.js';
import { paragraphs } from '../reports/finding-text.js';
import { visible } from '../reports/plain-text.js';
import { allPremises } from '../reports/premise-list.js';
import { readRuns } from '../reports/read-runs.js';
import { standingOf } from '../reports/standing.js';
import { premiseId } from '../runner/results/verdicts/dialect.js';
import { FAMILIES } from '../runner/scenarios/sweep/families.js';
import { print } from './terminal.js';

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('show a problem, a clause, a case, or any other id from a report')
    .argument('<id>', 'such as wclrtoeol/after-wrap, after-wrap or wclrtoeol/mid-line')
    .argument('[files...]', "result files, for a problem's example; or case files or folders to look in instead")
    .action((id: string, paths: string[]) => {
      const resultPaths = paths.filter(isResultFile);
      const runs = resultPaths.length > 0 ? readRuns(resultPaths) : [];
      const seen = runs.flatMap((file) =>
        file.problems.filter((problem) => problem.id === id).map((problem) => explainProblem(file, problem)),
      );
      if (seen.length > 0) return print(paragraphs(seen));

      const topics = topicsFor(loadCases(paths.filter((path) => !resultPaths.includes(path))));
      const lines = (topics.get(id) ?? topics.get(id.replace(/^fuzz\/\w+\//, '')))?.();
      // A case and a problem may have the same id.
      const asProblem = explainProblemId(lines ? id : id.replace(/^fuzz\//, ''), allPremises());
      const outcomes = runs.flatMap((file) =>
        file.results
          .filter((result) => result.id === id)
          .map((result) => [
            visible(`In ${libraryOf(file)}: ${standingOf(result)}. ${result.reason ?? ''}`.trimEnd()),
            ...(result.findings.length > 0 ? resultText(file, result) : []),
          ]),
      );
      if (!lines && !asProblem && outcomes.length === 0) {
        const ids = [...runs.flatMap(({ problems }) => problems.map((problem) => problem.id)), ...topics.keys()];
        throw new Refusal(
          `Nothing has the id ${quoted(id)}.${nearest(id, ids)} "curses-conformance list" shows them all.`,
        );
      }
      const advice =
        runs.length > 0
          ? 'No problem in these result files has this id.'
          : 'For its sentence and its smallest example, add a result file that --json wrote.';
      print(
        paragraphs([lines ?? [], asProblem ?? [], ...outcomes, asProblem && outcomes.length === 0 ? [advice] : []]),
      );
    });
}

/** Anything else is left to the loader of cases, which says what is wrong with it. */
function isResultFile(path: string): boolean {
  try {
    return statSync(path).isFile() && 'results' in JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return false;
  }
}

function topicsFor(cases: readonly Case[]): Map<string, () => string[]> {
  const topics = new Map<string, () => string[]>();
  for (const choice of CHOICE_IDS)
    for (const name of [choice, `dialect/${choice}`]) topics.set(name, () => explainChoice(choice));
  for (const premise of allPremises()) topics.set(premiseId(premise), () => explainPremise(premise));
  for (const clause of CLAUSE_IDS) topics.set(clause, () => explainClause(clause, cases));
  for (const { id, bounds } of FAMILIES) topics.set(id, () => [`Sweep ${id}`, `  ${bounds}.`]);
  for (const routine of ROUTINES)
    topics.set(`header/${routine}`, () => [
      ...explainClause('signatures', cases),
      '',
      ...explainClause('macro-function', cases),
    ]);
  for (const one of cases) topics.set(one.id, () => explainCase(one));
  return topics;
}
