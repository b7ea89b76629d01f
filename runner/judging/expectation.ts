import type { CaseExpectation } from '../../cases/loader/case.js';
import type { Returned } from '../../oracle/call.js';
import { type Cell, cell, type Grid, isPlain, OPEN, type Style } from '../../oracle/cell.js';
import type { Dialect } from '../../oracle/dialect.js';
import { invariantsOf } from '../../oracle/invariants.js';
import type { OptionValues } from '../../oracle/options.js';
import { isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { PairColours } from '../../oracle/state.js';
import { cellsOf, type Position, type State, type Stray, type Window } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import type { Replay } from '../scenarios/replay.js';
import { UNSTATED } from '../scenarios/stretch.js';
import type { ExpectedInvariants } from './invariants.js';

/** What one window must hold. Undefined means that anything is right. */
export interface ExpectedWindow {
  readonly name: string;
  readonly cells: Grid | undefined;
  readonly cursor: Position | undefined;
  readonly background: Cell | undefined;
  readonly rendition: Style | undefined;
  readonly touched: readonly (boolean | undefined)[] | undefined;
  readonly cleared: boolean | undefined;
  readonly options: OptionValues | undefined;
}

export interface ExpectedTerminal {
  /** With the stray marks that must still be there. */
  readonly cells: Grid | undefined;
  readonly cursor: Position | undefined;
  /** Stray marks that may be gone or may have moved. */
  readonly loose: readonly Stray[];
  /** What is expected instead if the library has scrolled, which it may do even to lines that are blank. */
  readonly ifScrolled?: ExpectedTerminal | undefined;
  readonly pairs: PairColours;
}

export interface Expectation {
  /** By the index of the call. */
  readonly returns: readonly (Returned | undefined)[];
  readonly windows: readonly ExpectedWindow[];
  readonly terminal: ExpectedTerminal | undefined;
  /** Why the oracle predicts no outcome, if so. */
  readonly undecided: string | undefined;
  /** What holds all the same. */
  readonly invariants?: ExpectedInvariants | undefined;
}

/** Whether anything can be said of a scenario with this expectation. */
export function canBeJudged({ undecided, invariants }: Expectation): boolean {
  return !undecided || invariants !== undefined;
}

/** What the oracle expects, with what a case states laid over it. */
export function expectationOf(replay: Replay, scenario: Scenario, stated?: CaseExpectation): Expectation {
  const state = replay.states(scenario).at(-1) as State;
  const predicted = predict(replay, scenario, state);
  return stated ? overlay(predicted, stated, scenario, state, replay.dialect) : predicted;
}

function predict(replay: Replay, scenario: Scenario, state: State): Expectation {
  const observed = scenario.screen ? state.windows : state.windows.slice(1);
  if (state.undecided) {
    const nothing = {
      cells: undefined,
      cursor: undefined,
      background: undefined,
      rendition: undefined,
      touched: undefined,
      cleared: undefined,
      options: undefined,
    };
    const invariants = invariantsOf(scenario.calls, replay.states(scenario), replay.dialect);
    const windowAt = ({ name }: Window): ExpectedWindow => {
      const own = invariants?.windows.find(({ window }) => window.name === name);
      if (!invariants || !own?.isBystander) return { name, ...nothing };
      const { cells, cursor, background, rendition } = expectedWindow(
        invariants.known,
        own.window,
        replay.dialect,
        true,
      );
      return { name, ...nothing, cells, cursor, background, rendition };
    };
    return {
      returns: [],
      windows: observed.map(windowAt),
      terminal: undefined,
      undecided: state.undecided,
      invariants: invariants && { ...invariants, pastEdge: replay.dialect['line-end'] === 'waits' },
    };
  }
  // `put` may leave the cursor anywhere until the wmove that follows it.
  const last = scenario.calls.at(-1);
  const unmoved = last?.[0] === 'put' ? last[1] : undefined;
  return {
    returns: replay.returns(),
    windows: observed.map((window) => expectedWindow(state, window, replay.dialect, window.name !== unmoved)),
    terminal: scenario.terminal ? expectedTerminal(state) : undefined,
    undecided: undefined,
  };
}

function expectedWindow(state: State, window: Window, dialect: Dialect, placed: boolean): ExpectedWindow {
  return {
    name: window.name,
    cells: cellsOf(state, window.name),
    options: window.options,
    cursor: placed && !window.adrift ? [window.y, window.x] : undefined,
    background: window.background.text === '\0' ? undefined : window.background,
    rendition:
      window.renditionKnown && (isPlain(window.background) || dialect['wattrset-background'] === 'apart')
        ? window.rendition
        : undefined,
    touched: window.changes.map(({ spans, maybe }) => (spans.length > 0 ? true : maybe ? undefined : false)),
    cleared: window.clearok === 'open' || dialect['clear-flag'] === 'hidden' ? undefined : window.clearok,
  };
}

export function expectedTerminal({ screen }: Pick<State, 'screen'>): ExpectedTerminal {
  const firm = screen.strays.filter(({ fate }) => fate === 'stays');
  const moved = screen.strays.map((stray): Stray => ({ ...stray, fate: 'anywhere' }));
  return {
    ifScrolled: screen.strays.some(({ fate }) => fate !== 'anywhere')
      ? expectedTerminal({ screen: { ...screen, strays: moved } })
      : undefined,
    cells: firm.reduce(
      (grid, { y, x }) => grid.with(y, (grid[y] as readonly Cell[]).with(x, cell(STRAY_MARK))),
      withOpenCorner(screen.shown),
    ),
    cursor: screen.cursor === 'open' ? undefined : screen.cursor,
    pairs: screen.pairs,
    loose: screen.strays.filter(({ fate }) => fate !== 'stays'),
  };
}

/** Writing the lower right cell makes some terminals scroll, so a library may leave it blank. */
function withOpenCorner(shown: Grid): Grid {
  const last = shown.at(-1) as readonly Cell[];
  const { text, attrs } = last.at(-1) as Cell;
  // A plain or coloured blank can be made by erasing.
  return text === ' ' && attrs === 0 ? shown : shown.with(-1, last.with(-1, OPEN));
}

function overlay(
  predicted: Expectation,
  stated: CaseExpectation,
  scenario: Scenario,
  state: State,
  dialect: Dialect,
): Expectation {
  const returns = [...(stated.returns ?? [])];
  // A case writes OK for success, whatever value its profile lets success have.
  const loosened = (own: Returned | undefined, due: Returned | undefined): Returned | undefined =>
    own === 'OK' && due === 'count' && dialect['edit-return'] === 'count' ? due : own;
  return {
    undecided: predicted.undecided,
    returns: stated.returns
      ? scenario.calls.map((call, index) =>
          isRoutine(call) && index >= scenario.setUp
            ? loosened(returns.shift(), predicted.returns[index])
            : predicted.returns[index],
        )
      : predicted.returns,
    windows: predicted.windows.map((window) => {
      const { touched, marked, cells, ...rest } = stated.windows.get(window.name) ?? {};
      const lines = cellsOf(state, window.name).map(
        (_, y) => marked?.includes(y) || (touched?.includes(y) ?? window.touched?.[y]),
      );
      // A port that does not show its flag is not wrong about it.
      const hidden = dialect['clear-flag'] === 'hidden';
      return {
        ...window,
        ...rest,
        ...(cells && { cells: completed(cells, window.cells) }),
        ...((touched || marked) && { touched: lines }),
        ...(hidden && { cleared: undefined }),
      };
    }),
    terminal: stated.terminal ? overlayTerminal(predicted.terminal, stated.terminal) : predicted.terminal,
  };
}

/** Where a case states the cells, no stray mark is excused: what it states must be seen. */
function overlayTerminal(
  predicted: ExpectedTerminal | undefined,
  { cells, cursor }: NonNullable<CaseExpectation['terminal']>,
): ExpectedTerminal {
  return {
    cells: cells ? completed(cells, predicted?.cells) : predicted?.cells,
    cursor: cursor ?? predicted?.cursor,
    pairs: predicted?.pairs ?? {},
    loose: cells ? [] : (predicted?.loose ?? []),
    ifScrolled:
      !cells && predicted?.ifScrolled ? { ...predicted.ifScrolled, cursor: cursor ?? predicted.cursor } : undefined,
  };
}

function completed(stated: Grid, predicted: Grid | undefined): Grid {
  return stated.map((line, y) =>
    line.includes(UNSTATED) ? line.map((cell, x) => (cell === UNSTATED ? (predicted?.[y]?.[x] ?? OPEN) : cell)) : line,
  );
}
