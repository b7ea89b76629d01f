import { ATTRIBUTES, cell, cellsOfText } from '../cell.js';
import type { EDITING_CHOICES } from '../choices/editing.js';
import type { Given } from '../given.js';
import type { Action } from '../routine.js';
import { routineCall, windowForm } from '../routines.js';
import { letters } from '../scenario/sample-text.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Size } from '../state.js';
import type { Probe, Probes, Subject } from './probe.js';
import { controlledBy, onEachWindow } from './probe.js';

const { bold, reverse } = ATTRIBUTES;
const adding = (text: string, attrs = 0): Partial<Given> => ({ character: cell(text, attrs) });

/** One call, in a window that `plan` changes and in a control that `plain` does. */
function calling(
  screen: Size,
  action: Action,
  given: Partial<Given>,
  plan: (size: Size) => Partial<WindowPlan>,
  plain: (size: Size) => Partial<WindowPlan> = () => ({}),
  observes?: string,
): Probe[] {
  const call = (on: Subject, window: Partial<WindowPlan>) => on.scenario(window, on.routine(action, given));
  return onEachWindow(
    screen,
    (on) => ({ scenario: call(on, plan(on.size)), control: call(on, plain(on.size)) }),
    observes,
  );
}

/** A call at each of these columns of a line with two-column characters in it. */
function onHalves(action: Action, columns: readonly number[]): Probe[] {
  const over = (text: string, x: number) =>
    scenarioOf(
      [{ name: 'win', madeBy: 'newwin', size: [2, 7], cells: [cellsOfText(text)], cursor: [0, x] }],
      [routineCall(windowForm(action), 'win', adding('X'))],
    );
  return columns.map((x) => ({ scenario: over('a漢bc字', x), control: over('adebcfg', x) }));
}

const topRegion = (): Partial<WindowPlan> => ({ scrollRegion: [0, 1], cursor: [0, 1], flags: ['scrollok'] });
const scrolling = (): Partial<WindowPlan> => ({ flags: ['scrollok'] });
const inCorner = ([rows, cols]: Size): Partial<WindowPlan> => ({ cursor: [rows - 1, cols - 1] });
const onLine = (y: number): Partial<WindowPlan> => ({ cursor: [y, 1] });

function tabbing(screen: Size, cols: number, x: number): Probe[] {
  const plan: WindowPlan = {
    name: 'win',
    madeBy: 'newwin',
    size: [2, cols],
    cells: letters([2, cols]),
    cursor: [0, x],
  };
  const stdscr: WindowPlan = {
    name: 'stdscr',
    madeBy: 'initscr',
    size: screen,
    cells: letters(screen),
    cursor: [0, x],
  };
  return [
    { scenario: scenarioOf([plan], [routineCall('waddch', 'win', adding('\t'))]) },
    ...(['addch', 'waddch'] as const).map((form) => ({
      scenario: scenarioOf([stdscr], [routineCall(form, 'stdscr', adding('\t'))], { screen }),
    })),
  ];
}

export const EDITING_PROBES: Probes<typeof EDITING_CHOICES> = {
  'edit-return': (screen) =>
    onEachWindow(screen, (on) => on.scenario({}, on.routine('delch'), on.routine('deleteln')), 'return values'),
  'mv-outside': (screen) =>
    (['mvwdelch', 'mvwinsch', 'mvwaddch'] as const).flatMap((form) => {
      const from = (y: (size: Size) => number): Probe[] =>
        onEachWindow(screen, (on) =>
          on.scenario({}, routineCall(form, on.name, { ...adding('X'), at: [y(on.size), 0] })),
        );
      return controlledBy(
        from(([rows]) => rows),
        from(() => 0),
      );
    }),
  'insdelln-region': (screen) =>
    (['deleteln', 'insertln'] as const).flatMap((action) => calling(screen, action, {}, topRegion)),
  'insdelln-excess': (screen) => {
    const deleting = (count: (rows: number) => number): Probe[] =>
      onEachWindow(screen, (on) => on.scenario({}, on.routine('insdelln', { count: -count(on.size[0]) })));
    return controlledBy(
      deleting((rows) => rows + 1),
      deleting(() => 1),
    );
  },
  'scroll-refusal': (screen) =>
    (['scroll', 'scrl'] as const).flatMap((action) =>
      calling(screen, action, {}, () => ({}), scrolling, 'return values'),
    ),
  'scroll-region': (screen) =>
    (['scroll', 'scrl'] as const).flatMap((action) => calling(screen, action, {}, topRegion, scrolling)),
  'scroll-rendition': (screen) =>
    (['scroll', 'scrl'] as const).flatMap((action) =>
      calling(
        screen,
        action,
        {},
        () => ({ ...scrolling(), background: cell('.', reverse) }),
        () => ({ ...scrolling(), background: cell('.') }),
      ),
    ),
  'tab-cells': (screen) => [...tabbing(screen, 10, 2), ...tabbing(screen, 9, 5)],
  'addch-stuck-return': (screen) =>
    ['X', '\n'].flatMap((text) =>
      calling(
        screen,
        'addch',
        adding(text),
        ([rows, cols]) => ({ cursor: [rows - 1, text === 'X' ? cols - 1 : 0] }),
        () => onLine(0),
        'return values',
      ),
    ),
  'newline-stuck-cursor': (screen) => calling(screen, 'addch', adding('\n'), inCorner, () => onLine(0)),
  'styled-space': (screen) => calling(screen, 'addch', adding(' ', bold), () => ({ background: cell('.') })),
  'insch-background': (screen) =>
    [{ background: cell(' ', reverse) }, { rendition: { attrs: bold, pair: 0 } }].flatMap((plan) =>
      calling(screen, 'insch', adding('X'), () => plan),
    ),
  'delch-half-cursor': () => onHalves('delch', [2, 6]),
  'delch-wide': () => onHalves('delch', [1, 2]),
  'insch-wide': () => onHalves('insch', [0, 2]),
  'addch-wide': () => onHalves('addch', [1, 2]),
};
