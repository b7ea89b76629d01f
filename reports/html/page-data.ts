import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICES } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { CLAUSE_IDS, CLAUSES } from '../../oracle/clauses/clauses.js';
import { allows, choicesProbedBy, describeValue, MANUAL_DIALECT, valuesOf } from '../../oracle/dialect.js';
import { routinesOf } from '../../oracle/routines.js';
import { covering, covers } from '../../oracle/suites.js';
import type { Problem, Result, ResultFile } from '../../runner/results/schema.js';
import { describeConformance } from '../conformance.js';
import { describeEnvironment } from '../describe-build.js';
import { basisOf } from '../describe-finding.js';
import { describeKind, describeProblemCount, describeReach, problemCommand } from '../describe-problem.js';
import { describeFailing, rerunOf } from '../describe-result.js';
import { describeCounts, describeSkips, libraryOf } from '../describe-run.js';
import { counted, visible } from '../plain-text.js';
import { qualifiersOf, runNames } from '../run-names.js';
import { countStandings, isBlocked } from '../standing.js';
import { groupedClauses } from './clause-groups.js';
import { bearingsOf, columnOf, NO_CLAUSE } from './matrix.js';
import { PageFindings } from './page-findings.js';
import { Pool } from './pool.js';

/** Everything that the page shows, worded and judged here. Its script only lays it out. */
export function pageData(files: readonly ResultFile[]) {
  const suite = covering(files.map(({ selection }) => selection.suite));
  const cited = new Set(files.flatMap(({ results }) => results.flatMap((result) => [...bearingsOf(result).keys()])));
  const unnamed = cited.delete(NO_CLAUSE) ? [NO_CLAUSE] : [];
  const groups = groupedClauses([
    ...new Set([...CLAUSE_IDS.filter((id) => covers(suite, CLAUSES[id].suite)), ...cited]),
  ]);
  const clauses = [...groups.flatMap(({ ids }) => ids), ...unnamed];
  const headingOf = (id: string): string => groups.find(({ ids }) => ids.includes(id))?.heading ?? 'Set-up calls';
  const choices = [...new Set([...choicesProbedBy(suite), ...files.flatMap(({ dialect }) => Object.keys(dialect))])];
  const findings = new PageFindings();
  // A result that passes is the same in most runs.
  const results = new Pool<ReturnType<typeof resultData>>();
  const names = runNames(files);
  const runs = files.map((file, run) => ({
    ...runData(file, files, names[run] as string),
    problems: file.problems.map((problem) => problemData(problem, file, clauses, findings)),
    cells: columnOf(file, clauses),
    dialect: choices.map((choice) => valueData(file, choice)),
    results: file.results.map((result) => results.add(resultData(result, file, clauses, findings))),
  }));
  return {
    routines: routinesOf(suite),
    clauses: clauses.map((id) => ({ ...clauseData(id), group: headingOf(id) })),
    choices: choices.map(choiceData),
    runs,
    results: results.values,
    texts: findings.texts.values,
    cells: findings.cells.values,
    rows: findings.rows.values,
  };
}

function runData(file: ResultFile, among: readonly ResultFile[], name: string) {
  const { fuzz, profile, term, stale, warnings, endedEarly, selection } = file;
  const library = libraryOf(file);
  const [, short = library, version = ''] = /^(.+?) ((?:v?\d|\().*)$/.exec(library) ?? [];
  const qualifiers = qualifiersOf(file, among);
  const copy = name.slice([library, ...qualifiers].join(', ').length);
  const only = [...selection.files, ...selection.filter];
  return {
    name,
    short: short + copy,
    version: [version, ...qualifiers].filter(Boolean).join(', '),
    counts: countStandings(file.results),
    headline: describeProblemCount(file),
    verdict: describeConformance(file),
    alerts: [
      ...(endedEarly ? ['ended early'] : []),
      ...(stale.length > 0 ? ['outdated baseline'] : []),
      ...(only.length > 0 ? ['partial run'] : []),
    ],
    facts: [
      `${describeCounts(file)}.`,
      `Held to the ${profile} profile, on ${term}.`,
      ...(only.length > 0 ? [`Only this was run: ${only.join(' ')}`] : []),
      ...(fuzz ? [`Fuzzed ${counted(fuzz.runs, 'scenario')} with seed ${fuzz.seed}.`] : []),
      ...describeSkips(file),
      ...describeEnvironment(file),
      ...stale.map(({ id, why }) => `Outdated baseline entry ${id}: ${why}`),
      ...warnings.map((warning) => `Warning: ${warning}`),
    ].map(visible),
  };
}

function problemData(problem: Problem, file: ResultFile, clauses: readonly string[], findings: PageFindings) {
  const { id, title, hint, reason, known, clause = NO_CLAUSE, calls, results, example } = problem;
  return {
    id: visible(id),
    title: visible(title),
    state: known ? 'expected' : 'fail',
    kind: describeKind(problem),
    reach: describeReach(file, problem),
    hint: hint && visible(hint),
    reason: reason && visible(reason),
    row: clauses.indexOf(clause),
    calls: calls.map(visible),
    results: results.map(visible),
    rerun: problemCommand(file, problem),
    example: example && findings.of({ ...example, message: title }, file),
  };
}

function resultData(result: Result, file: ResultFile, clauses: readonly string[], findings: PageFindings) {
  const { id, title, verdict, reason, routines } = result;
  const failed = verdict !== 'pass' && verdict !== 'skip';
  return {
    id: visible(id),
    title: title && visible(title),
    verdict: verdict === 'error' && !isBlocked(result) ? 'fail' : verdict,
    routines: routines.map(visible),
    bearings: Object.fromEntries([...bearingsOf(result)].map(([clause, how]) => [clauses.indexOf(clause), how])),
    reason: reason && visible(reason),
    ...(failed && {
      failing: describeFailing(result)[0],
      rerun: rerunOf(file, result),
      blocked: isBlocked(result),
      // What blocks a result is drawn once, as a problem.
      findings:
        isBlocked(result) && file.problems.length > 0
          ? []
          : result.findings.map((finding) => findings.of(finding, file)),
    }),
  };
}

function clauseData(id: string) {
  if (id === NO_CLAUSE)
    return {
      id: '(no clause)',
      statement: 'Problems in the calls that only set the scene, and results that cite no clause.',
    };
  if (!Object.hasOwn(CLAUSES, id)) return { id: visible(id), statement: 'This release does not know the clause.' };
  const { statement, source, profiles } = CLAUSES[id as ClauseId];
  return { id, statement, basis: basisOf(id), source: `Source: ${source}. Profiles: ${profiles.join(', ')}.` };
}

function choiceData(id: string) {
  if (!Object.hasOwn(CHOICES, id)) return { id: visible(id), values: [] };
  const values = valuesOf(id as ChoiceId).map((value) => ({ value, ...describeValue(id, value) }));
  return { id, clause: CHOICES[id as ChoiceId].clause, values };
}

function valueData({ dialect, profile }: ResultFile, choice: string) {
  const value = Object.hasOwn(dialect, choice) ? dialect[choice] : undefined;
  if (value === undefined) return { state: 'unobserved' };
  const usual = value === MANUAL_DIALECT[choice as ChoiceId];
  const forbidden = describeValue(choice, value) && !allows(profile, choice, value);
  return { value: visible(value), state: forbidden ? 'forbidden' : usual ? 'usual' : 'allowed' };
}
