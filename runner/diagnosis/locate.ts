import type { Call, RoutineCall } from '../../oracle/call.js';
import {
  ACTIONS,
  actionOf,
  definitionOf,
  isRoutine,
  routineCall,
  takesWindow,
  targetOf,
} from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import { callThatCrashed, isFault } from '../adapters/protocol/observation.js';
import type { Difference } from '../judging/difference.js';
import { placeOf } from '../judging/difference.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { attempt } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Premise } from '../judging/premises/premise.js';
import type { Blame } from './blame.js';
import { suspect } from './blame.js';
import { controlFor, secondControlFor, withoutResize } from './control.js';
import { isDecided } from './shrink.js';
import { inPlaceOfAddch, throughNewline } from './through.js';

/** Finds the call to blame. A routine is blamed only for what is right when the same state is reached without it. */
export async function locate(judge: Judge, failure: Failure, run: RunOne): Promise<Blame> {
  const first = await shortestPrefix(judge, failure, run);
  const { scenario } = first;
  const under = judge.brokenUnder(scenario);
  const ofSetUp = (premise: Premise | undefined): Blame => ({ ...first, blamed: scenario.calls.length - 1, premise });
  const hidden = under.find((premise) => premise.hidden);
  if (hidden) return ofSetUp(hidden);
  const last = scenario.calls.at(-1);
  const diedInRoutine = last !== undefined && isRoutine(last) && callThatCrashed(first.outcome) === last[0];
  if (diedInRoutine && under.length === 0 && scenario.calls.filter(isRoutine).length === 1) return suspect(first);
  const viaClrtoeol = await throughNewline(judge, first, run);
  if (viaClrtoeol) return locate(judge, viaClrtoeol, run);
  for (const other of inPlaceOfAddch(judge, scenario)) {
    const found = await attempt(judge, other, run);
    if (found && reproduces(found, first)) return locate(judge, found, run);
  }
  if (!scenario.calls.some(isRoutine)) return ofSetUp(likeliest(under, first));

  const control = controlFor(judge, scenario);
  const failed = control && (await attempt(judge, control, run));
  // A control marks lines as it likes, so it cannot clear a set-up call of leaving the wrong marks.
  const onlyMarks = first.differences.length > 0 && first.differences.every(({ what }) => what === 'touched');
  const premise =
    likeliest(control && failed ? judge.brokenUnder(control) : [], first) ??
    (control && !failed && !onlyMarks ? undefined : likeliest(under, first));
  if (premise && (under.includes(premise) || (failed && reproduces(failed, first)))) return ofSetUp(premise);
  if (failed && reproduces(failed, first)) return locate(judge, failed, run);
  const second = secondControlFor(judge, first, control !== undefined);
  const alike = second && (await attempt(judge, second, run));
  if (alike && overlaps(alike, first)) return locate(judge, alike, run);
  const bare = await withoutRoutines(judge, first, run);
  if (bare) return locate(judge, bare, run);
  return { ...first, blamed: await culpritAmongRoutines(judge, first, run) };
}

/** By running prefixes, since looking in the middle of a scenario would disturb it. */
export async function shortestPrefix(judge: Judge, failure: Failure, run: RunOne): Promise<Failure> {
  const { scenario } = failure;
  let [good, bad, first] = [-1, scenario.calls.length, failure];
  const likely = [bad - 1, scenario.setUp];
  while (bad - good > 1) {
    const length = likely.find((guess) => guess > good && guess < bad) ?? (good + bad) >> 1;
    const found = await attempt(judge, prefixOf(scenario, length), run);
    if (found) [bad, first] = [length, found];
    else good = length;
  }
  return first;
}

/**
 * A later call that goes wrong in the same way with the routines left out is at fault itself. A control can hide
 * that: it sets the window's styles anew, and its wmove ends a wrap that the routine would have left.
 */
async function withoutRoutines(
  judge: Judge,
  { scenario, outcome, differences }: Failure,
  run: RunOne,
): Promise<Failure | undefined> {
  const states = judge.replay.states(scenario);
  const keepsWrap = scenario.calls.some(
    (call, index) =>
      isRoutine(call) &&
      states[index + 1]?.windows.some(({ name, wrap }) => name === targetOf(call) && wrap !== 'none'),
  );
  if (isRoutine(scenario.calls.at(-1) as Call)) return undefined;
  const bare = { ...scenario, calls: scenario.calls.filter((call) => !isRoutine(call)) };
  const found = isDecided(judge, bare) ? await attempt(judge, bare, run) : undefined;
  if (isFault(outcome)) return found && isFault(found.outcome) ? found : undefined;
  const [first] = differences;
  const isAlike = (one: Difference): boolean =>
    keepsWrap ? one.what === first?.what : JSON.stringify(one) === JSON.stringify(first);
  return found?.differences.some(isAlike) ? found : undefined;
}

/** One that is about the call that shows the failure, or else about that kind of difference, or else any. */
function likeliest(premises: readonly Premise[], { scenario, differences }: Failure): Premise | undefined {
  const fitting = premises.filter(({ fails }) => differences.some(({ what }) => what === fails[0]));
  return premises.findLast(({ call }) => call === scenario.calls.at(-1)?.[0]) ?? fitting[0] ?? premises[0];
}

/** Whether the control is wrong wherever the failure is. */
export function reproduces(control: Failure, failure: Failure): boolean {
  if (isFault(control.outcome) || isFault(failure.outcome)) return isFault(control.outcome) && isFault(failure.outcome);
  const places = new Set(control.differences.map(placeOf));
  // A set-up call leaves its marks as it likes, so they cannot be compared where cells can.
  const weighty = failure.differences.filter(({ what }) => what !== 'touched');
  return (weighty.length > 0 ? weighty : failure.differences).every((one) => places.has(placeOf(one)));
}

/** Whether the control is wrong in some cell or cursor where the failure is. Other text, or other marks, spread it differently. */
function overlaps(control: Failure, failure: Failure): boolean {
  const places = new Set(control.differences.filter(({ what }) => what !== 'touched').map(placeOf));
  return reproduces(control, failure) || failure.differences.some((one) => places.has(placeOf(one)));
}

async function culpritAmongRoutines(judge: Judge, failure: Failure, run: RunOne): Promise<number> {
  const { scenario } = failure;
  const routines = scenario.calls.flatMap((call, index) => (isRoutine(call) ? [index] : []));
  const last = routines.at(-1) as number;
  if (routines.length === 1) return last;
  const stillFails = async (other: Scenario | undefined): Promise<boolean> => {
    const found = other && !judge.trial(other).expected.undecided ? await attempt(judge, other, run) : undefined;
    const kinds = new Set(failure.differences.map(({ what }) => what));
    return found !== undefined && (isFault(found.outcome) || found.differences.some(({ what }) => kinds.has(what)));
  };
  const alone = routines.toReversed().map((index) => [index, controlFor(judge, scenario, index)] as const);
  for (const [index, control] of alone) if (await stillFails(control)) return index;
  // Nothing stands in for wresize, so a routine that follows it is tried in a window that never had another size.
  if (!alone[0]?.[1] && last === scenario.calls.length - 1) {
    const [resize, without] = withoutResize(judge, scenario) ?? [];
    return resize === undefined || (await stillFails(without)) ? last : resize;
  }

  // No routine is a reason for a later one to crash.
  if (isFault(failure.outcome) && last === scenario.calls.length - 1) return last;

  // It takes two. If any routine will do for the earlier one, the later is at fault.
  for (const index of routines.slice(0, -1).toReversed()) {
    const call = scenario.calls[index] as RoutineCall;
    const { homes, suite } = ACTIONS[actionOf(call[0])];
    // No clear routine can stand for wbkgd or wresize, which give the window the history that a later one trips on.
    if (/bkg|resize/.test(call[0]) && definitionOf((scenario.calls[last] as RoutineCall)[0]).suite === 'clear')
      continue;
    // Nothing else does what a routine of the other suite does, and the stand-in for it has passed.
    if (suite === 'blanks') return index;
    if (await stillFails({ ...scenario, calls: scenario.calls.toSpliced(index, 1) })) continue;
    const other = judge.pool.capabilities.forms.find(
      (form) => takesWindow(form) && ACTIONS[actionOf(form)].homes !== homes,
    );
    if (!other || call[1] === null || call[1] === 'curscr') continue;
    if (!(await stillFails({ ...scenario, calls: scenario.calls.with(index, routineCall(other, targetOf(call))) })))
      return index;
  }
  return last;
}
