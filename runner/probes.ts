import type { Scenario, Size } from '../cases/case.js';
import type { WindowPlan } from '../cases/set-up.js';
import { type Action, type Call, clearCall } from '../oracle/call.js';
import { ATTRIBUTES, cell, cellsOfText } from '../oracle/cell.js';
import type { ChoiceId } from '../oracle/choices.js';
import { letters, scenarioOf } from './staging.js';

/** A scenario whose outcome tells the values of one choice apart. */
export interface Probe {
  readonly scenario: Scenario;
  /** The observation without which it tells nothing. */
  readonly observes?: string;
  /** A like scenario that must pass, or else the port is wrong in some other way than this choice describes. */
  readonly control?: Scenario;
}

/** The window that a probe works on: `win` with the w routines, or stdscr with either form. */
interface Subject {
  readonly name: string;
  readonly size: Size;
  routine(action: Action): Call;
  scenario(plan: Partial<WindowPlan>, ...calls: Call[]): Scenario;
}

function subjects(screen: Size): Subject[] {
  const subject = (name: string, size: Size, prefix: '' | 'w'): Subject => ({
    name,
    size,
    routine: (action) => clearCall(`${prefix}${action}`, name),
    scenario: (plan, ...calls) =>
      scenarioOf(
        [{ name, madeBy: name === 'win' ? 'newwin' : 'initscr', size, cells: letters(size), cursor: [1, 2], ...plan }],
        calls,
        { screen: name === 'win' ? undefined : size },
      ),
  });
  return [subject('win', [3, 4], 'w'), subject('stdscr', screen, ''), subject('stdscr', screen, 'w')];
}

function writeAt({ name }: Subject, y: number, x: number, text: string): Call[] {
  return [
    ['wmove', name, y, x],
    ['waddstr', name, text],
  ];
}

function writeCorner(on: Subject): Call[] {
  return writeAt(on, on.size[0] - 1, on.size[1] - 1, 'X');
}

function cutting(action: Action, edge: boolean): Probe[] {
  const background = cell('.');
  const over = (text: string, madeBy: 'derwin' | 'subwin'): Scenario => {
    const parent: WindowPlan = { name: 'win', madeBy: 'newwin', size: [1, 5], cells: [cellsOfText(text)] };
    if (!edge) return scenarioOf([{ ...parent, cursor: [0, 2], background }], [['wclrtoeol', 'win']]);
    const sub: WindowPlan = { name: 'sub', madeBy, parent: 'win', at: [0, 2], size: [1, 2], background };
    return scenarioOf([parent, sub], [clearCall(`w${action}`, 'sub')]);
  };
  return (['derwin', 'subwin'] as const).map((madeBy) => ({
    scenario: over('a漢bc', madeBy),
    control: over('aXYbc', madeBy),
  }));
}

/** On the terminal: text on stdscr's last line and first, and a small window between, all shown. */
function shown(screen: Size, window: Partial<WindowPlan> | undefined, ...calls: Call[]): Probe[] {
  const blank = ' '.repeat(screen[1]);
  const rows = Array.from(
    { length: screen[0] },
    (_, y) => (y === 0 ? 'top' : y === screen[0] - 1 ? 'end' : '') + blank,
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
  return [{ scenario: scenarioOf(plans, [['wrefresh', 'stdscr'], ...calls], { screen, terminal: true }) }];
}

/** For each choice, probes of which the first that the adapter can run is used. */
export function probesFor(screen: Size): Record<ChoiceId, Probe[]> {
  const each = (make: (on: Subject) => Scenario | Probe, observes?: string): Probe[] =>
    subjects(screen).map((on) => {
      const made = make(on);
      return { ...('scenario' in made ? made : { scenario: made }), ...(observes && { observes }) };
    });
  const refresh: Call = ['wrefresh', 'win'];
  const showPad: Call = ['prefresh', 'win', 0, 0, 2, 1, 3, 3];
  const stray: Call = ['stray', 0, 5];
  const inside: Call = ['stray', 3, 2];
  const rewritten = (...update: Call[]): Probe[] =>
    shown(
      screen,
      undefined,
      stray,
      ['clear'],
      ['wmove', 'stdscr', 0, 0],
      ['waddstr', 'stdscr', 'top'],
      ['wmove', 'stdscr', screen[0] - 1, 0],
      ['waddstr', 'stdscr', 'end'],
      ...update,
    );
  const immediate: Call = ['immedok', 'win', 1];
  const synced = (madeBy: 'derwin' | 'subwin'): Probe => ({
    observes: 'touched',
    scenario: scenarioOf(
      [
        { name: 'win', madeBy: 'newwin', size: [4, 4], cells: letters([4, 4]) },
        { name: 'sub', madeBy, parent: 'win', at: [1, 1], size: [2, 2], flags: ['syncok'] },
      ],
      [
        ['untouchwin', 'win'],
        ['untouchwin', 'sub'],
        ['werase', 'sub'],
      ],
    ),
  });

  return {
    'erase-cursor': each((on) => on.scenario({}, on.routine('erase'))),
    'clear-cursor': each((on) => on.scenario({}, on.routine('clear'))),
    'clear-flag': each((on) => on.scenario({}, on.routine('clear')), 'cleared'),
    'null-window': [{ scenario: scenarioOf([], [['werase', null]]), observes: 'return values' }],
    'line-end': each((on) => on.scenario({}, ...writeAt(on, 0, on.size[1] - 1, 'X'), on.routine('clrtoeol'))),
    'corner-cursor': each((on) => on.scenario({}, ...writeCorner(on))),
    'corner-clrtoeol': each((on) => on.scenario({}, ...writeCorner(on), on.routine('clrtoeol'))),
    'wrapped-clrtoeol': each((on) =>
      on.scenario({}, ...writeAt(on, on.size[0] - 2, on.size[1] - 1, 'XY'), on.routine('clrtoeol')),
    ),
    'blank-rendition': each((on) =>
      on.scenario({ rendition: { attrs: ATTRIBUTES.bold, pair: 0 } }, on.routine('clrtoeol')),
    ),
    'old-altcharset': each((on) => ({
      scenario: on.scenario(
        { cells: letters(on.size, () => ({ attrs: ATTRIBUTES.altcharset, pair: 0 })) },
        on.routine('clrtoeol'),
      ),
      control: on.scenario(
        { cells: letters(on.size, () => ({ attrs: ATTRIBUTES.bold, pair: 0 })) },
        on.routine('clrtoeol'),
      ),
    })),
    'background-zero': each((on) => {
      const settingTo = (text: string): Scenario =>
        on.scenario({ background: cell('.') }, ['wbkgdset', on.name, text, 0, 0], on.routine('erase'));
      return { scenario: settingTo(''), control: settingTo(' ') };
    }),
    'wide-background': each((on) => ({
      scenario: on.scenario({ background: cell('░') }, on.routine('erase')),
      control: on.scenario({ background: cell('.') }, on.routine('erase')),
    })),
    'cut-at-cursor': cutting('clrtoeol', false),
    'cut-at-edge': cutting('clrtoeol', true),
    'cut-by-erase': cutting('erase', true),
    'blank-lines': each(
      (on) => ({
        scenario: on.scenario({}, on.routine('clrtobot'), ['untouchwin', on.name], on.routine('clrtobot')),
        control: on.scenario({}, ['untouchwin', on.name], on.routine('clrtobot')),
      }),
      'touched',
    ),
    'sync-lines': [synced('derwin'), synced('subwin')],
    'erase-repaint': shown(screen, {}, refresh, stray, inside, ['werase', 'win'], refresh),
    'clear-repaint': shown(screen, {}, refresh, stray, inside, ['wclear', 'win'], refresh),
    'pad-repaint': shown(
      screen,
      { madeBy: 'newpad', at: undefined },
      showPad,
      stray,
      inside,
      ['wclear', 'win'],
      showPad,
    ),
    'doupdate-repaint': rewritten(['wnoutrefresh', 'stdscr'], ['doupdate']).map((probe) => ({
      ...probe,
      control: rewritten(['wrefresh', 'stdscr'])[0]?.scenario,
    })),
    'curscr-clear': shown(screen, {}, refresh, stray, ['wclear', 'curscr'], refresh),
    // With some text first, since a library may skip a refresh when nothing has been written.
    'touchwin-stdscr': [[['waddstr', 'stdscr', 'X'] as const], []].flatMap((text) =>
      shown(screen, undefined, stray, ...text, ['touchwin', 'stdscr'], ['wrefresh', 'stdscr']),
    ),
    'immedok-erase': [
      ...shown(screen, {}, refresh, immediate, ['werase', 'win']),
      ...each((on) => on.scenario({ flags: ['immedok'] }, on.routine('erase')), 'touched'),
    ],
    'immedok-repaint': [
      ...shown(screen, {}, refresh, immediate, inside, ['wclear', 'win']),
      ...each((on) => on.scenario({ flags: ['immedok'] }, on.routine('clear')), 'cleared'),
    ],
    'immedok-return': each(
      (on) => on.scenario({ flags: ['immedok'] }, on.routine('clrtoeol'), on.routine('erase')),
      'return values',
    ),
  };
}
