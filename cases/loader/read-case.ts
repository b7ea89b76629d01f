import type { Call } from '../../oracle/call.js';
import { cellsOfText } from '../../oracle/cell.js';
import type { Dialect } from '../../oracle/dialect.js';
import { actionOf, givenTo, isRoutine, targetOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { screenFor } from '../../oracle/scenario/screen-for.js';
import { setUpCalls, type WindowPlan } from '../../oracle/scenario/set-up.js';
import type { Size } from '../../oracle/state.js';
import { initialState } from '../../oracle/state.js';
import { step } from '../../oracle/step.js';
import type { Case } from './case.js';
import { Drawing } from './drawing.js';
import type { Complain } from './json-file.js';
import { LIMITS } from './limits.js';
import { fits, readBefore } from './read-before.js';
import { readCalls } from './read-calls.js';
import { readExpected } from './read-expected.js';
import type { CaseText } from './schema.js';

/** Checks what a schema cannot, and turns a case into a scenario. Undefined if it has mistakes. */
export function readCase(text: CaseText, report: Complain): Case | undefined {
  let sound = true;
  const complain: Complain = (path, message) => {
    sound = false;
    report(path, message);
  };
  const drawing = new Drawing(text, complain);
  const plans = readBefore(text, drawing, complain);
  const terminal =
    [text, ...(text.outcomes ?? [])].some((part) => part.terminal) || text.calls.some(([name]) => name === 'stray');
  const screen = readScreen(text, plans, terminal, complain);
  const sizes = new Map([
    ...(screen ? [['stdscr', screen] as const] : []),
    ...plans.map(({ name, size }) => [name, size] as const),
  ]);

  const calls = readCalls(text.calls, [...sizes.keys()], drawing, complain);
  calls.forEach((call, index) => {
    if (!screen && call && isRoutine(call) && targetOf(call) === 'stdscr') {
      complain(['calls', index], `${call[0]} acts on stdscr. Add "stdscr" to "before".`);
    }
  });
  calls.forEach((call, index) => {
    if (!call || !isRoutine(call) || actionOf(call[0]) !== 'resize') return;
    const { size } = givenTo(call);
    if (Math.max(...size) > LIMITS.windowSide)
      complain(['calls', index], `the limit of a side is ${LIMITS.windowSide}.`);
    else if (Math.min(...size) > 0) sizes.set(targetOf(call) ?? '', size);
  });
  const clears = calls.includes(undefined) ? undefined : (calls as Call[]).filter(isRoutine).length;
  const around = { sizes, screen, clears, drawing, complain };
  const stated = readExpected(text, [], around);
  const outcomes = (text.outcomes ?? []).map((outcome, index) => ({
    when: outcome.when as Partial<Dialect>,
    stated: readExpected(outcome, ['outcomes', index], around),
  }));
  if (!text.returns && !text.terminal && Object.keys(text.after ?? {}).length === 0) {
    complain([], 'this case expects nothing. Add "after", "returns" or "terminal".');
  }
  if (!sound) return undefined;

  const setUp = setUpCalls(plans, terminal);
  const readsOptions = [stated, ...outcomes.map((outcome) => outcome.stated)].some(({ windows }) =>
    [...windows.values()].some(({ options }) => options),
  );
  const scenario = {
    ...(readsOptions && { readsOptions }),
    screen,
    term: text.term,
    terminal,
    calls: [...setUp, ...(calls as Call[])],
    setUp: setUp.length,
  };
  tryCalls(scenario, complain);
  return sound
    ? { id: text.id, title: text.title ?? '', clauses: text.clauses ?? [], scenario, stated, outcomes }
    : undefined;
}

function readScreen(
  text: CaseText,
  plans: readonly WindowPlan[],
  terminal: boolean,
  complain: Complain,
): Size | undefined {
  const shown = text.terminal?.rows;
  const stdscr = plans.find(({ name }) => name === 'stdscr')?.size;
  const screen: Size | undefined =
    stdscr ?? text.screen ?? (shown && [shown.length, cellsOfText(shown[0] ?? '').length]);
  if (stdscr && text.screen && String(stdscr) !== String(text.screen)) {
    complain(['screen'], `"screen" differs from stdscr, which is ${stdscr.join(' by ')}. Leave it out.`);
  }
  if (!screen && terminal)
    complain([], 'this case looks at the terminal, so it needs a size. Add "screen": [rows, columns].');
  for (const { name, madeBy, at = [0, 0] as const, size } of plans) {
    if (screen && madeBy === 'newwin' && !fits(at, size, screen)) {
      complain(
        ['before', name],
        `${name} does not fit on the screen, which is ${screen.join(' by ')}. Move it, or make it a pad.`,
      );
    }
  }
  return screen;
}

/** The oracle refuses a call that no program could mean, such as a move to outside the window. */
function tryCalls(scenario: Scenario, complain: Complain): void {
  let state = initialState(...screenFor(scenario));
  for (const [index, call] of scenario.calls.entries()) {
    try {
      state = step(state, call).state;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      complain(
        index < scenario.setUp ? ['before'] : ['calls', index - scenario.setUp],
        `${call[0]} cannot be made: ${error.message}.`,
      );
      return;
    }
  }
}
