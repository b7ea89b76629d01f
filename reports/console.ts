import { CLAUSE_IDS, CLAUSES } from '../oracle/clauses/clauses.js';
import { describeValue } from '../oracle/dialect.js';
import { covers } from '../oracle/suites.js';
import { UNEXPLAINED } from '../runner/results/baseline/revise.js';
import { exitStatus } from '../runner/results/result.js';
import type { Problem, ResultFile } from '../runner/results/schema.js';
import { describeConformance, describeOtherSuite } from './conformance.js';
import { describeEnvironment, describeHeader } from './describe-build.js';
import { describeProblemCount, problemCommand, problemText } from './describe-problem.js';
import { headlineOf } from './describe-result.js';
import { describeCounts, describeGaps, describeSkips, describeUntested, libraryOf } from './describe-run.js';
import { paragraphs } from './finding-text.js';
import { counted, inert, listed, visible, withCommas } from './plain-text.js';
import { isInRoutine, resultsOf, standingOf, unexplained } from './standing.js';

export interface ConsoleOptions {
  readonly colour: boolean;
  /** Every problem in full with its results, known ones too, and the choices that were observed. */
  readonly verbose: boolean;
}

const MOST_DRAWN = 3;
const LEAST_OF_ROUTINES = 2;
/** One new problem fits in this many lines, with all that is printed around it. */
const SCREENFUL = 60;
const MOST_LISTED = 40;
/** Of each list that stands beside a new problem. */
const FEW = 4;

/** The count of problems, the problems in the order in which to mend them, and one statement of conformance. */
export function consoleReport(file: ResultFile, { colour, verbose }: ConsoleOptions): string {
  const paint = (code: number) => (text: string) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const [red, green, yellow, bold] = [paint(31), paint(32), paint(33), paint(1)];
  const fresh = file.problems.filter(({ known }) => !known);
  const known = file.problems.filter((problem) => problem.known);
  const drawn = verbose ? [...fresh, ...known] : toDraw(fresh);
  const some = (lines: readonly string[], most = fresh.length > 0 ? FEW : MOST_LISTED): readonly string[] =>
    verbose || lines.length <= most + 1
      ? lines
      : [...lines.slice(0, most), `  ... and ${lines.length - most} more (--verbose)`];
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [heading, ...lines] : [];

  const numbered = [...fresh, ...known];
  const others = fresh
    .filter((problem) => !drawn.includes(problem))
    .map(
      (problem) =>
        `${numbered.indexOf(problem) + 1}. ${bold(visible(problem.id))}  ${problem.uncovered ? '(uncovered) ' : ''}${visible(problem.title)}`,
    );
  const knownLines = (verbose ? [] : known).map(
    ({ id, title, reason }) =>
      `  ${yellow(visible(id))}  ${visible(reason === undefined || reason.startsWith(UNEXPLAINED) ? `${reason ?? ''} ${title}`.trim() : reason)}`,
  );
  const loose = unexplained(file)
    .filter(({ unexamined }) => !unexamined)
    .map((result) => `  ${visible(result.id)}  ${headlineOf(file, result)}`);
  const mended = file.stale.filter(({ why }) => why.startsWith('It is mended'));
  const command = fresh[0] && problemCommand(file, fresh[0]);
  const shard = file.shard ? `, shard ${file.shard.index}/${file.shard.of}` : '';
  const head = [
    bold(`${describeProblemCount(file)}: ${libraryOf(file)}, profile ${file.profile}${shard}`),
    ...describeHeader(file),
  ];
  const tail = paragraphs([
    section('The rest, which --verbose draws too:', some(others, MOST_LISTED)),
    section('Known, from the baseline:', some(knownLines)),
    section('Results that went wrong, with no cause found:', some(loose)),
    section(
      'Mended since the baseline was written. --update-baseline drops these, so that they cannot come back unseen:',
      some(mended.map(({ id }) => `  ${green(visible(id))}`)),
    ),
    section(
      'The baseline no longer holds. Mend the port, or accept the change with --update-baseline.',
      some(
        file.stale
          .filter((one) => !mended.includes(one))
          .map(({ id, why }) => `${red('STALE')} ${visible(`${id}: ${why}`)}`),
      ),
    ),
    some(file.warnings.map((warning) => `${yellow('Warning:')} ${visible(warning)}`)),
    verbose ? section('Choices observed:', choices(file)) : [],
    verbose ? section('How often each clause was exercised:', exercised(file)) : [],
    [
      `Results: ${describeCounts(file)}`,
      ...fuzzed(file),
      ...some(describeSkips(file)),
      ...some(describeUntested(file)).map((line) => line.replace(/^( {2}\.\.\. and) \d+ more/, '$1 more')),
      ...describeGaps(file),
      ...describeEnvironment(file),
      ...describeOtherSuite(file),
      ...(command ? [`Run ${fresh.length > 1 ? 'the first' : 'it'} again: ${command}`] : []),
      ...describeGate(file),
      (exitStatus(file) === 0 ? green : red)(describeConformance(file)),
    ],
  ]);

  const inFull = (problem: Problem): string[] => {
    const { example, ...words } = problem;
    const around = head.length + problemText(file, words).length + 4 + (others.length > 0 ? FEW : tail.length);
    const lines = [
      ...problemText(file, problem, { stress: red, mostLines: verbose ? Infinity : SCREENFUL - around }),
      ...(verbose
        ? ['', ...resultsOf(file, problem).map((result) => `  ${standingOf(result)} ${visible(result.id)}`)]
        : []),
    ];
    return [
      (problem.known ? yellow : red)(`${numbered.indexOf(problem) + 1}. ${bold(visible(problem.id))}`),
      ...lines.map((line) => line && `   ${line}`),
    ];
  };
  return inert(`${paragraphs([head, ...drawn.map(inFull), tail]).join('\n')}\n`);
}

/** Where there are known problems, the statement of conformance is the same whether the gate passes or not. */
function describeGate(file: ResultFile): string[] {
  const fresh = file.problems.filter(({ known }) => !known).length;
  if (fresh === file.problems.length) return [];
  if (exitStatus(file) === 0) return ['The gate passes: the baseline has every problem.'];
  const why =
    fresh > 0 ? `${counted(fresh, 'problem is', 'problems are')} new or worse than in the baseline` : 'see above';
  return [`The gate fails: ${why}.`];
}

/** The first few, and the first of the routines under test wherever they come. */
function toDraw(problems: readonly Problem[]): Problem[] {
  const ofRoutines = problems
    .filter((problem) => isInRoutine(problem) && problem.example?.scenario)
    .slice(0, LEAST_OF_ROUTINES);
  const others = problems.filter((problem) => !ofRoutines.includes(problem)).slice(0, MOST_DRAWN - ofRoutines.length);
  return problems.filter((problem) => ofRoutines.includes(problem) || others.includes(problem));
}

function choices({ dialect }: ResultFile): string[] {
  return Object.entries(dialect).map(([choice, value]) =>
    visible(`  ${choice}: ${describeValue(choice, value)?.says ?? value}`),
  );
}

function fuzzable({ profile, selection, fuzz }: ResultFile): string[] {
  return CLAUSE_IDS.filter((id) => {
    const { exercisedBy, profiles, suite } = CLAUSES[id];
    return exercisedBy && profiles.includes(profile) && (covers(selection.suite, suite) || fuzz?.exercised[id]);
  });
}

function fuzzed(file: ResultFile): string[] {
  if (!file.fuzz) return [];
  const { runs, seed, exercised: counts } = file.fuzz;
  const all = fuzzable(file);
  const missed = all.filter((id) => !counts[id]);
  const but = missed.length > 0 && missed.length <= FEW ? `: all but ${listed(missed)}` : '';
  return [
    `Fuzzed ${counted(runs, 'scenario')} with seed ${seed}. They exercised ${all.length - missed.length} of ${all.length} clauses${but}.`,
  ];
}

function exercised(file: ResultFile): string[] {
  const { fuzz } = file;
  if (!fuzz) return [];
  const cells = fuzzable(file).map((id) => `  ${id.padEnd(24)}${withCommas(fuzz.exercised[id] ?? 0).padStart(10)}`);
  const half = Math.ceil(cells.length / 2);
  return cells.slice(0, half).map((cell, i) => `${cell}    ${cells[half + i] ?? ''}`.trimEnd());
}
