import { allows } from '../oracle/dialect.js';
import { routinesOf } from '../oracle/routines.js';
import { lacksEveryRoutine } from '../runner/results/result.js';
import type { Problem, ResultFile } from '../runner/results/schema.js';
import { isOutsideProfile } from './describe-run.js';
import { counted, listed, visible } from './plain-text.js';
import { isInRoutine, isUnplaced, unexplained } from './standing.js';

function missingRoutines({ lacks, selection, profile }: ResultFile): string[] {
  return routinesOf(selection.suite, profile).filter((routine) => lacks.includes(routine));
}

/** After a whole run of the default suite: that there is more. */
export function describeOtherSuite({ selection: { suite, files, filter } }: ResultFile): string[] {
  return suite === 'clear' && files.length + filter.length === 0
    ? ['--suite all adds the other routines that make blanks: wdelch, wscrl, waddch, wbkgd and more.']
    : [];
}

/** What the run shows, in one statement. Only a whole run with nothing wrong or unobserved says "Conforms". */
export function describeConformance(file: ResultFile): string {
  const { summary, profile, endedEarly, problems, results } = file;
  const early = endedEarly ? `The run ended early. ${visible(endedEarly)} ` : '';
  const breaches = breachesIn(file);
  const empty = summary.passed + summary.failed + summary.errors + summary.expected === 0 || file.fuzz?.runs === 0;
  const nothing = !early && (empty || lacksEveryRoutine(file)) ? 'Nothing was compared. ' : '';
  if (breaches.length > 0)
    return `${early}${nothing}Does not conform to the ${profile} profile: ${breaches.join(', and ')}.`;

  const notShown = `Not shown to conform to the ${profile} profile`;
  if (problems.length > 0)
    return `${early}${notShown}: no routine was seen to be wrong, but ${described(problems, placeOfOthers(problems))} ${problems.length === 1 ? 'keeps' : 'keep'} some checks from being made.`;
  if (early || nothing) return `${early}${nothing}${notShown}.`;
  if (summary.errors > 0) return `${notShown}: ${counted(summary.errors, 'result')} could not be judged.`;
  const gap = gapIn(file);
  if (gap) return `${notShown}: all that was compared agrees with it, but ${gap}.`;
  const hasHeader = results.some(({ id }) => id.startsWith('header/'));
  return `Conforms to the ${profile} profile${file.selection.suite === 'blanks' ? ', in the routines of the suite blanks' : ''}.${hasHeader ? '' : ' That is in behaviour: no C header was checked.'}`;
}

function breachesIn(file: ResultFile): string[] {
  const inRoutines = file.problems.filter(isInRoutine);
  const others = file.problems.filter((problem) => !isInRoutine(problem));
  const missing = missingRoutines(file);
  const failed =
    file.problems.length === 0
      ? file.summary.failed + file.summary.expected
      : unexplained(file).filter(({ verdict }) => verdict === 'fail').length;
  return [
    ...(inRoutines.length > 0
      ? [
          `it has ${described(inRoutines, 'in the routines')}${others.length > 0 ? ` (and ${others.length} ${placeOfOthers(others)})` : ''}`,
        ]
      : []),
    ...(failed > 0 ? [`${counted(failed, 'result')} failed`] : []),
    ...(missing.length > 0 ? [`it lacks ${listed(missing)}`] : []),
  ];
}

function placeOfOthers(problems: readonly Problem[]): string {
  if (problems.every(isUnplaced)) return 'in no known call';
  return problems.some(isUnplaced) ? 'in set-up calls or in no known call' : 'in set-up calls';
}

function described(problems: readonly Problem[], where: string): string {
  return `${counted(problems.length, problems.every(({ known }) => known) ? 'known problem' : 'problem')} ${where}`;
}

/** What keeps a run with nothing wrong from being a whole verdict. */
function gapIn({ command, shard, selection, results, dialect, profile, noTerminal }: ResultFile): string | undefined {
  if (Object.entries(dialect).some(([choice, value]) => !allows(profile, choice, value)))
    return 'the port has a problem outside this selection, which fails a whole run';
  if (command === 'fuzz') return 'fuzzing tries only a sample';
  if (shard || !selection.sweep || selection.files.length + selection.filter.length > 0)
    return 'only part of the suite was run';
  const unseen = results.filter(
    ({ verdict, needs, reason }) => needs || (verdict === 'skip' && !isOutsideProfile(reason)),
  );
  if (unseen.length > 0) return `${counted(unseen.length, 'result')} could not be checked`;
  return noTerminal && 'the terminal was not compared';
}
