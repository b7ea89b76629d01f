import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS, CHOICES } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { CLAUSE_IDS, CLAUSES } from '../../oracle/clauses/clauses.js';
import { allows, describeValue, MANUAL_DIALECT, valuesOf } from '../../oracle/dialect.js';
import { routinesOf } from '../../oracle/routines.js';
import { covering } from '../../oracle/suites.js';
import type { Result, ResultFile } from '../../runner/results/schema.js';
import { describeConformance } from '../conformance.js';
import { describeEnvironment } from '../describe-build.js';
import { describeFailing, rerunOf } from '../describe-result.js';
import { describeCounts, describeSkips, libraryOf } from '../describe-run.js';
import { counted, visible } from '../plain-text.js';
import { qualifiersOf, runNames } from '../run-names.js';
import { bearingsOf, columnOf, NO_CLAUSE } from './matrix.js';
import { PageFindings } from './page-findings.js';
import { Pool } from './pool.js';

/** Everything that the page shows, worded and judged here. Its script only lays it out. */
export function pageData(files: readonly ResultFile[]) {
  const cited = new Set(files.flatMap(({ results }) => results.flatMap((result) => [...bearingsOf(result).keys()])));
  const unnamed = cited.delete(NO_CLAUSE) ? [NO_CLAUSE] : [];
  const clauses = [...new Set([...CLAUSE_IDS, ...cited]), ...unnamed];
  const choices = [...new Set([...CHOICE_IDS, ...files.flatMap(({ dialect }) => Object.keys(dialect))])];
  const findings = new PageFindings();
  // A result that passes is the same in most runs.
  const results = new Pool<ReturnType<typeof resultData>>();
  const names = runNames(files);
  const runs = files.map((file, run) => ({
    ...runData(file, files, names[run] as string),
    cells: columnOf(file, clauses),
    dialect: choices.map((choice) => valueData(file, choice)),
    results: file.results.map((result) => results.add(resultData(result, file, clauses, findings))),
  }));
  return {
    routines: routinesOf(covering(files.map(({ selection }) => selection.suite))),
    clauses: clauses.map(clauseData),
    choices: choices.map(choiceData),
    runs,
    results: results.values,
    texts: findings.texts.values,
    cells: findings.cells.values,
    rows: findings.rows.values,
  };
}

function runData(file: ResultFile, among: readonly ResultFile[], name: string) {
  const { summary, fuzz, profile, term, stale, warnings, endedEarly, selection } = file;
  const library = libraryOf(file);
  const [, short = library, version = ''] = /^(.+?) ((?:v?\d|\().*)$/.exec(library) ?? [];
  const qualifiers = qualifiersOf(file, among);
  const copy = name.slice([library, ...qualifiers].join(', ').length);
  const only = [...selection.files, ...selection.filter];
  return {
    name,
    short: short + copy,
    version: [version, ...qualifiers].filter(Boolean).join(', '),
    summary,
    verdict: describeConformance(file),
    alerts: [
      ...(endedEarly ? ['ended early'] : []),
      ...(stale.length > 0 ? ['stale baseline'] : []),
      ...(only.length > 0 ? ['partial run'] : []),
    ],
    facts: [
      `${describeCounts(file)}.`,
      `Held to the ${profile} profile, on ${term}.`,
      ...(only.length > 0 ? [`Only this was run: ${only.join(' ')}`] : []),
      ...(fuzz ? [`Fuzzed ${counted(fuzz.runs, 'scenario')} with seed ${fuzz.seed}.`] : []),
      ...describeSkips(file),
      ...describeEnvironment(file),
      ...stale.map(({ id, why }) => `Stale baseline entry ${id}: ${why}`),
      ...warnings.map((warning) => `Warning: ${warning}`),
    ].map(visible),
  };
}

function resultData(result: Result, file: ResultFile, clauses: readonly string[], findings: PageFindings) {
  const { id, title, verdict, reason, routines } = result;
  const failed = verdict !== 'pass' && verdict !== 'skip';
  return {
    id: visible(id),
    title: title && visible(title),
    verdict,
    routines: routines.map(visible),
    bearings: Object.fromEntries([...bearingsOf(result)].map(([clause, how]) => [clauses.indexOf(clause), how])),
    reason: reason && visible(reason),
    ...(failed && {
      failing: describeFailing(result)[0],
      rerun: rerunOf(file, result),
      findings: result.findings.map((finding) => findings.of(finding, file)),
    }),
  };
}

function clauseData(id: string) {
  if (id === NO_CLAUSE)
    return { id: '(no clause)', statement: 'Set-up calls that went wrong, and other results that name no clause.' };
  if (!Object.hasOwn(CLAUSES, id)) return { id: visible(id), statement: 'This release does not know the clause.' };
  const { statement, source, profiles } = CLAUSES[id as ClauseId];
  return { id, statement, source: `Source: ${source}. Profiles: ${profiles.join(', ')}.` };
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
