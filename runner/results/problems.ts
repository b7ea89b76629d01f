import { hasMarks, isAscii } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS, CHOICES } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { CLAUSE_IDS } from '../../oracle/clauses/clauses.js';
import { describeValue, valuesOf } from '../../oracle/dialect.js';
import type { Routine } from '../../oracle/routine.js';
import { ROUTINES } from '../../oracle/routines.js';
import { PROTOCOL_CALLS } from '../adapters/protocol/messages.js';
import type { ConditionId } from '../diagnosis/conditions.js';
import { CONDITIONS } from '../diagnosis/conditions.js';
import { kindOfChoice } from '../diagnosis/failure-log.js';
import type { Mark } from './record.js';
import { packRecord } from './record.js';
import { byId, groupName, isBad, summarise } from './result.js';
import type { Problem, Result, ResultFile } from './schema.js';

const MOST_STATEMENTS = 6;
const AND_MORE = '; and more.';

/** Counts each problem's scenarios, and puts those that cost most first. */
export function ranked(problems: readonly Problem[], results: readonly Result[]): Problem[] {
  const counted = problems.map((problem) => ({
    ...problem,
    scenarios: results.reduce((sum, result) => sum + (result.problems?.[problem.id] ?? 0), 0) || problem.scenarios,
  }));
  return counted.sort((a, b) => Number(a.known) - Number(b.known) || remoteness(a) - remoteness(b) || byId(a, b));
}

/** The calls that nearly every program makes. */
const EVERYDAY = /^(newwin|put|wmove|waddstr|wrefresh|touchwin|stray|(mv)?w?(erase|clear|clrtobot|clrtoeol|addch))$/;
const COMMON =
  /^(wattrset|wbkgd(set)?|scrollok|clearok|wnoutrefresh|doupdate|subwin|derwin|(mv)?w?(delch|insch|deleteln|insertln|scrl)|scroll)$/;

/** How little a problem costs a port's users: how much a program must do to meet it, and how little then goes wrong. */
function remoteness({ example }: Problem): number {
  if (!example?.scenario) return 3;
  const { calls } = example.scenario;
  const names = new Set(calls.map(([name]) => name));
  const rarity = [...names].reduce((sum, name) => sum + (EVERYDAY.test(name) ? 0 : COMMON.test(name) ? 1 : 2), 0);
  const oddity = [
    calls.some((call) => call[1] === null || call[1] === 'curscr'),
    !isAscii(calls.join()),
    hasMarks(calls.join()),
  ].filter(Boolean).length;
  const seen = example.differences.map(({ what }) => what);
  const mildness =
    seen.length === 0 || seen.includes('cell') ? 0 : seen.some((what) => /^(size|cursor|shown)$/.test(what)) ? 0.5 : 2;
  return rarity + 2 * oddity + mildness + calls.length / 10 + (example.needsHistory ? 100 : 0);
}

/**
 * Problems for findings that had no diagnosis: those of the header, and all in a file from release 0.1.
 * Findings go together if they have the same deviation, or the same routine and clause.
 */
export function problemsFromFindings(results: readonly Result[]): Problem[] {
  const problems = new Map<string, Problem>();
  for (const { id, verdict, reason, findings, failing } of results) {
    for (const finding of findings) {
      const { kind, clause, choice, routine, message } = finding;
      const key =
        kind === 'header'
          ? `header ${clause}`
          : choice
            ? `choice ${choice}`
            : groupName({ ...finding, routine: routine?.replace(/^w(?=erase|cl[er])/, '') });
      const taken = [...problems.values()].some((other) => other.id === groupName(finding));
      const problem = problems.get(key) ?? {
        id:
          kind === 'header' ? `header/${clause}` : `${groupName(finding)}${taken ? `/${choice ?? problems.size}` : ''}`,
        kind: kind === 'mismatch' || kind === 'header' ? 'routine' : kind === 'set-up' ? kind : 'crash',
        known: true,
        title: message,
        calls: [],
        results: [],
        scenarios: 0,
        ...(clause && { clause }),
        ...(choice && { choice }),
        ...(verdict === 'expected' && reason && { reason }),
        shows: key.includes(' ') ? [key] : [],
        example: finding,
      };
      problems.set(key, problem);
      if (kind === 'header') problem.title = withStatement(problem.title, message);
      problem.known &&= verdict === 'expected';
      if (routine && !problem.calls.includes(routine)) problem.calls.push(routine);
      if (problem.results.includes(id)) continue;
      problem.results.push(id);
      problem.scenarios += failing ?? 1;
    }
  }
  return [...problems.values()].sort((a, b) => b.results.length - a.results.length || byId(a, b));
}

/** Joins two sentences that each begin "In HEADER, ". Beyond a few, the problem's calls say the rest. */
function withStatement(title: string, message: string): string {
  const statement = message.replace(/^In .+?, (?=\w+(\(| is not declared))/, '').replace(/\.$/, '');
  if (title.includes(statement) || title.endsWith(AND_MORE)) return title;
  return title.slice(0, -1) + (title.split('; ').length < MOST_STATEMENTS ? `; ${statement}.` : AND_MORE);
}

/** The header's results, each with its problems and its record. */
export function withHeaderProblems(header: readonly Result[]): Pick<ResultFile, 'results' | 'problems'> {
  const problems = problemsFromFindings(header);
  const results = header.map((result): Result => {
    const ids = problems.filter((problem) => problem.results.includes(result.id)).map(({ id }) => id);
    const marks = new Map<number, Mark>(
      ids.length > 0 ? [[0, [ids, Object.fromEntries(ids.map((id) => [id, 1]))]]] : [],
    );
    const counts = ids.length > 0 && { problems: Object.fromEntries(ids.map((id) => [id, 1])) };
    return result.verdict === 'skip'
      ? result
      : { ...result, ...counts, record: packRecord({ digest: 'header', marks }) };
  });
  return { results, problems };
}

/** Whether a filter has the shape of a problem's id: a call, then a clause or the kind of its fault. */
export function isProblemId(filter: string): boolean {
  const [call = '', what = '', ...rest] = filter.split('/');
  if (call === 'case') return what !== '';
  const kinds = [...CLAUSE_IDS, 'set-up', 'crash', 'timeout', 'protocol', 'history'];
  return [...PROTOCOL_CALLS, 'header', 'run'].includes(call) && kinds.includes(what) && rest.length <= 1;
}

/** The part of a run that bears on these problems, and the results that the other filters match. */
export function narrowedTo(file: ResultFile, ids: readonly string[], isWanted: (id: string) => boolean): ResultFile {
  const named = ids.map((id) => {
    const exact = file.problems.filter((problem) => problem.id === id);
    if (exact.length > 0 || id.startsWith('case/')) return exact;
    const alike = file.problems.filter((problem) => mayBeNamed(problem, id));
    return alike.length > 0 ? alike : file.problems.filter((problem) => hasOtherClause(problem, id, file.results));
  });
  const gone = ids.filter((_, index) => named[index]?.length === 0);
  const bearsOnGone = ({ id, routines, verdict, blocked }: Result): boolean =>
    (verdict === 'pass' || blocked === true) &&
    gone.some((one) => {
      const call = one.split('/')[0] as Routine;
      return (
        one === `case/${id}` || (!one.startsWith('case/') && (routines.includes(call) || !ROUTINES.includes(call)))
      );
    });
  const others = file.results.filter((result) => isWanted(result.id) || bearsOnGone(result)).map(({ id }) => id);
  const problems = file.problems.filter(
    (problem) => named.flat().includes(problem) || problem.results.some((id) => others.includes(id)),
  );
  const results = file.results
    .filter(({ id }) => others.includes(id) || problems.some((problem) => problem.results.includes(id)))
    .map((result) => judgedBy(result, problems));
  return {
    ...file,
    stale: file.stale.filter(
      ({ id }) => ids.includes(id) || others.includes(id) || problems.some((problem) => problem.id === id),
    ),
    warnings: [
      ...file.warnings,
      ...gone
        .filter((id) => !isWanted(id) || !others.includes(id))
        .map((id) => `The problem ${id} does not show in this run.`),
    ],
    summary: summarise(results),
    problems,
    results,
  };
}

/** A problem goes by the clause of its smallest example, and that of its first call. Another release may find another. */
function hasOtherClause(problem: Problem, id: string, results: readonly Result[]): boolean {
  const [call = '', clause = '', conditions = ''] = id.split('/');
  const [head, , own] = problem.id.split('/');
  const isNamed = (condition: string): boolean =>
    conditions.split('+').includes(condition) ||
    CONDITIONS[condition as ConditionId]?.impliedBy.includes(clause as ClauseId) === true;
  if (head === call) return own?.split('+').every(isNamed) === true;
  return (
    problem.calls.includes(call) &&
    results.some((one) => problem.results.includes(one.id) && one.clauses.includes(clause))
  );
}

/** The end of an id names conditions, which a partial mend can change. An earlier release may have blamed another call. */
function mayBeNamed(problem: Problem, id: string): boolean {
  const [call = '', what = '', detail = call] = id.split('/');
  const isOwn =
    problem.id.split('/')[1] === what &&
    (problem.id.startsWith(`${call}/`) || problem.calls.includes(call) || what === 'history');
  const hasClause = (choice: ChoiceId): boolean =>
    valuesOf(choice).some((value) => (describeValue(choice, value)?.clause ?? CHOICES[choice].clause) === what);
  const signs = [
    `premise ${detail}`,
    ...CHOICE_IDS.filter((choice) => (detail === call ? hasClause(choice) : choice === detail)).map(kindOfChoice),
  ];
  return isOwn || problem.shows.some((sign) => signs.includes(sign));
}

/** A result that fails is `expected` if every problem that it fails for is known. */
export function judgedBy(result: Result, problems: readonly Problem[]): Result {
  const own = isBad(result) ? problems.filter(({ results }) => results.includes(result.id)) : [];
  if (own.length === 0 || result.unexamined || own.some(({ known }) => !known)) return result;
  return { ...result, verdict: 'expected', reason: [...new Set(own.map(({ reason }) => reason))].join(' ') };
}
