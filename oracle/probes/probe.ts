import type { Call } from '../call.js';
import { cellsOfText } from '../cell.js';
import type { Given } from '../given.js';
import type { Action, Routine } from '../routine.js';
import { ACTIONS, routineCall, windowForm } from '../routines.js';
import { letters } from '../scenario/sample-text.js';
import type { Scenario } from '../scenario/scenario.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Position, Size } from '../state.js';

/** A scenario whose outcome tells the values of one choice apart. */
export interface Probe {
  readonly scenario: Scenario;
  /** The observation without which it tells nothing. */
  readonly observes?: string;
  /** A like scenario that must pass, or else the port is wrong in some other way than this choice describes. */
  readonly control?: Scenario;
}

/** For each choice, on a screen of this size. All that the adapter can run are used, and it takes two to conclude anything. */
export type Probes<Choices> = Readonly<Record<keyof Choices, (screen: Size) => Probe[]>>;

/** The window that a probe works on: `win` with the w routines, or stdscr with either form. */
export interface Subject {
  readonly name: string;
  readonly size: Size;
  routine(action: Action, given?: Partial<Given>): Call;
  scenario(plan: Partial<WindowPlan>, ...calls: Call[]): Scenario;
}

function subjects(screen: Size): Subject[] {
  const subject = (name: string, size: Size, prefix: '' | 'w', cursor: Position): Subject => ({
    name,
    size,
    routine: (action, given) =>
      routineCall(prefix || ACTIONS[action].only ? windowForm(action) : (action as Routine), name, given),
    scenario: (plan, ...calls) =>
      scenarioOf(
        [{ name, madeBy: name === 'win' ? 'newwin' : 'initscr', size, cells: letters(size), cursor, ...plan }],
        calls,
        { screen: name === 'win' ? undefined : size },
      ),
  });
  return [
    subject('win', [3, 4], 'w', [1, 2]),
    subject('win', [4, 6], 'w', [2, 1]),
    ...(['', 'w'] as const).flatMap((prefix) => [
      subject('stdscr', screen, prefix, [1, 2]),
      subject('stdscr', screen, prefix, [2, 1]),
    ]),
  ];
}

export function writeAt({ name }: Subject, y: number, x: number, text: string): Call[] {
  return [
    ['wmove', name, y, x],
    ['waddstr', name, text],
  ];
}

export function writeCorner(on: Subject): Call[] {
  return writeAt(on, on.size[0] - 1, on.size[1] - 1, 'X');
}

/** On the terminal: text on stdscr's last line and first, and a small window between, all shown. */
function showing(
  screen: Size,
  window: Partial<WindowPlan> | undefined,
  calls: readonly Call[],
  words: readonly string[],
): Scenario {
  const blank = ' '.repeat(screen[1]);
  const rows = Array.from(
    { length: screen[0] },
    (_, y) => (y === 0 ? words[0] : y === screen[0] - 1 ? words[1] : '') + blank,
  );
  const plans: WindowPlan[] = [
    {
      name: 'stdscr',
      madeBy: 'initscr',
      size: screen,
      cells: rows.map((row) => cellsOfText(row.slice(0, screen[1]))),
      cursor: [1, 0],
    },
  ];
  if (window)
    plans.push({
      name: 'win',
      madeBy: 'newwin',
      size: [2, 3],
      at: [2, 1],
      cells: [cellsOfText('abc'), cellsOfText('   ')],
      ...window,
    });
  return scenarioOf(plans, [['wrefresh', 'stdscr'], ...calls], { screen, terminal: true });
}

/** These calls on such a screen, twice: the second time with other text, and each stray mark a column further right. */
export function shown(screen: Size, window: Partial<WindowPlan> | undefined, ...calls: Call[]): Probe[] {
  const shifted = calls.map((call): Call => (call[0] === 'stray' ? ['stray', call[1], call[2] + 1] : call));
  return [
    { scenario: showing(screen, window, calls, ['top', 'end']) },
    { scenario: showing(screen, window, shifted, ['one', 'last']) },
  ];
}

/** Gives each probe the scenario of the like one in `controls` as its control. */
export function controlledBy(probes: readonly Probe[], controls: readonly Probe[]): Probe[] {
  return probes.map((probe, index) => ({ ...probe, control: controls[index]?.scenario }));
}

/** The same probe on each kind of window that a port may have. */
export function onEachWindow(screen: Size, make: (on: Subject) => Scenario | Probe, observes?: string): Probe[] {
  return subjects(screen).map((on) => {
    const made = make(on);
    return { ...('scenario' in made ? made : { scenario: made }), ...(observes && { observes }) };
  });
}
