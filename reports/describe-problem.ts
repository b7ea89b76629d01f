import type { Routine } from '../oracle/routine.js';
import { ROUTINES } from '../oracle/routines.js';
import { isProblemId } from '../runner/results/problems.js';
import type { Problem, ResultFile } from '../runner/results/schema.js';
import { describeClause } from './describe-finding.js';
import { commandFor, rerunCommand } from './describe-run.js';
import type { Drawing } from './finding-text.js';
import { exampleText } from './finding-text.js';
import { counted, visible } from './plain-text.js';
import { isBlocked, isInRoutine, isUnplaced, resultsOf } from './standing.js';

/** "3 problems", "3 problems (1 new, 2 known)", "No problems found". */
export function describeProblemCount({ problems }: ResultFile): string {
  const known = problems.filter((problem) => problem.known).length;
  if (problems.length === 0) return 'No problems found';
  if (known === problems.length) return `${counted(known, 'known problem')}, none new`;
  const uncovered = problems.filter((problem) => problem.uncovered).length;
  const parts = [
    `${problems.length - known - uncovered} new`,
    ...(uncovered > 0 ? [`${uncovered} uncovered`] : []),
    ...(known > 0 ? [`${known} known`] : []),
  ];
  return `${counted(problems.length, 'problem')}${parts.length > 1 ? ` (${parts.join(', ')})` : ''}`;
}

export function describeKind(problem: Problem): string {
  if (isUnplaced(problem)) return problem.kind === 'crash' ? 'crash in an unknown call' : 'unknown call';
  if (problem.kind === 'crash') return isInRoutine(problem) ? 'crash' : 'crash in a set-up call';
  return problem.kind === 'set-up' ? 'set-up call' : problem.example?.kind === 'header' ? 'header' : 'routine';
}

/** How much it accounts for: "shows in 1,200 scenarios, and keeps 2 checks from being judged". */
export function describeReach(file: ResultFile, problem: Problem): string {
  const blocked = file.fuzz ? 0 : resultsOf(file, problem).filter(isBlocked).length;
  return `shows in ${counted(problem.scenarios, 'scenario')}${blocked > 0 ? `, and keeps ${counted(blocked, 'check')} from being judged` : ''}`;
}

/** The command that shows one problem again. Undefined if the file does not say how the port was named. */
export function problemCommand(file: ResultFile, problem: Problem): string | undefined {
  if (file.adapter.args.length === 0) return undefined;
  const [first] = resultsOf(file, problem).sort((a, b) => (a.firstRun ?? 0) - (b.firstRun ?? 0));
  if (file.fuzz || !isProblemId(problem.id)) return first && rerunCommand(file, first);
  const { files, sweep } = file.selection;
  return commandFor(file, ['run', ...files, '--filter', problem.id, ...(sweep ? [] : ['--no-sweep'])]);
}

function asideOn(problem: Problem): string {
  if (isUnplaced(problem)) return ' Which call is at fault is not known.';
  return isInRoutine(problem) || problem.calls.some((call) => ROUTINES.includes(call as Routine))
    ? ''
    : ' The fault is in a call that the checks rely on, not in a routine under test.';
}

/** All but its id, as lines that are safe for a terminal. */
export function problemText(file: ResultFile, problem: Problem, drawing?: Drawing): string[] {
  const { title, hint, kind, reason, known, example } = problem;
  // A crash breaks every clause about its routine, so none says more than the title.
  const clause = kind === 'crash' && problem.clause !== 'null-window' ? undefined : problem.clause;
  const drawn = example ? exampleText(example, drawing) : [];
  return [
    ...[
      title,
      ...(hint ? [`Hint: ${hint}`] : []),
      ...(clause ? [describeClause(clause)] : []),
      `It ${describeReach(file, problem)}.${asideOn(problem)}`,
      ...(problem.uncovered
        ? ['Uncovered: nothing that was right has gone wrong. A problem that is now mended hid this one.']
        : []),
      ...(reason === undefined
        ? []
        : [`${known ? 'Known' : 'It has spread beyond what the baseline knows'}: ${reason}`]),
    ].map(visible),
    ...(drawn.length > 0 ? ['', ...drawn] : []),
  ];
}

/** `problemText`, and how to see it again. */
export function problemInFull(file: ResultFile, problem: Problem): string[] {
  const command = problemCommand(file, problem);
  return [...problemText(file, problem), ...(command ? ['', `Run it again: ${command}`] : [])];
}
