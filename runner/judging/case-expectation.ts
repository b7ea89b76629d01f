import type { Case, CaseExpectation } from '../../cases/loader/case.js';
import { type Cell, type Grid, sameCell } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { allows, type Dialect, MANUAL_DIALECT } from '../../oracle/dialect.js';
import { LASTING_OPTIONS } from '../../oracle/options.js';
import type { Profile } from '../../oracle/profiles.js';
import { withCalls } from '../../oracle/scenario/scenario.js';
import { DEFAULT_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { Size } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import type { Capabilities } from '../adapters/capabilities.js';
import { renamed } from '../adapters/ready-made.js';
import { byOtherMeans } from '../scenarios/other-means.js';
import { Replay } from '../scenarios/replay.js';
import { type Room, stretchings, windowStretchings } from '../scenarios/stretch.js';
import type { Difference } from './difference.js';
import { expectationOf } from './expectation.js';

/** What a case expects of a port with this dialect: its own statement, with each outcome that applies laid over it. */
export function expectationOfCase({ stated, outcomes }: Case, dialect: Dialect, profile: Profile): CaseExpectation {
  const applying = outcomes.filter(({ when }) =>
    Object.entries(when).every(
      ([choice, value]) => dialect[choice as ChoiceId] === value && allows(profile, choice, value),
    ),
  );
  return applying.map((outcome) => outcome.stated).reduce(laidOver, stated);
}

function laidOver(under: CaseExpectation, over: CaseExpectation): CaseExpectation {
  const windows = new Map(under.windows);
  for (const [name, window] of over.windows) windows.set(name, { ...windows.get(name), ...window });
  const terminal = (under.terminal || over.terminal) && { ...under.terminal, ...over.terminal };
  return { ...under, ...over, windows, ...(terminal && { terminal }) };
}

/** Where the oracle does not bear a case out: it expects something else there, or leaves it open. */
export function disagreements(one: Case, dialect: Dialect, profile: Profile): string[] {
  const replay = new Replay(dialect, DEFAULT_SCREEN);
  const oracle = expectationOf(replay, one.scenario);
  if (oracle.undecided) return [`the oracle predicts nothing once ${oracle.undecided}`];
  const stated = expectationOf(replay, one.scenario, expectationOfCase(one, dialect, profile));
  const found: string[] = [];
  const check = (what: string, ours: unknown, theirs: unknown): void => {
    if (JSON.stringify(ours) !== JSON.stringify(theirs))
      found.push(`the oracle ${theirs === undefined ? 'leaves open' : 'differs on'} ${what}`);
  };
  const checkCells = (
    where: string,
    ours: Grid | undefined,
    theirs: Grid | undefined,
    loose: (y: number, cell: Cell) => boolean,
  ): void => {
    ours?.forEach((line, y) => {
      const x = line.findIndex(
        (cell, x) => cell.part !== 'open' && (!sameCell(cell, theirs?.[y]?.[x] as Cell) || loose(y, cell)),
      );
      const open = theirs?.[y]?.[x]?.part === 'open' || (x >= 0 && loose(y, line[x] as Cell));
      if (x >= 0) found.push(`the oracle ${open ? 'leaves open' : 'differs on'} cell ${y},${x} of ${where}`);
    });
  };

  check('the returns', stated.returns.filter(Boolean), oracle.returns.filter(Boolean));
  stated.windows.forEach((window, index) => {
    const other = oracle.windows[index];
    checkCells(window.name, window.cells, other?.cells, () => false);
    for (const key of ['cursor', 'background', 'rendition', 'touched', 'cleared'] as const)
      check(`"${key}" of ${window.name}`, window[key], other?.[key]);
    for (const option of LASTING_OPTIONS)
      if (window.options?.[option] !== undefined)
        check(`${option} of ${window.name}`, window.options[option], other?.options?.[option]);
  });
  const mayBeGone = (y: number, { text }: Cell): boolean =>
    text === STRAY_MARK && !!oracle.terminal?.loose.some((stray) => stray.y === y);
  checkCells('the terminal', stated.terminal?.cells, oracle.terminal?.cells, mayBeGone);
  check("the terminal's cursor", stated.terminal?.cursor, oracle.terminal?.cursor);
  return found;
}

/** Whether a case says anything of the thing that differs. */
export function isStated(difference: Difference, { returns, terminal, windows }: CaseExpectation): boolean {
  if (difference.what === 'return') return returns !== undefined;
  if (difference.what === 'shown') return terminal?.cells !== undefined;
  if (difference.what === 'shown-cursor') return terminal?.cursor !== undefined;
  const window = windows.get(difference.window) ?? {};
  if (difference.what === 'option') return window.options?.[difference.option] !== undefined;
  if (difference.what === 'touched') return 'touched' in window || 'marked' in window;
  return (difference.what === 'cell' || difference.what === 'size' ? 'cells' : difference.what) in window;
}

/** The case on a larger screen, stretched at a place where that changes nothing that it says. Undefined if there is none. */
export function fittedTo(one: Case, screen: Size): Case | undefined {
  return firstAlike(one, stretchings(one, screen));
}

/** The case with each window from newwin stretched onto a ready-made one of its own, the smallest that will do. */
export function fittedOnto(written: Case, windows: readonly Room[], screen: Size): Case | undefined {
  const spare = windows.toSorted((a, b) => a.size[0] * a.size[1] - b.size[0] * b.size[1]);
  let one =
    written.scenario.screen && `${written.scenario.screen}` !== `${screen}` ? fittedTo(written, screen) : written;
  for (const call of one?.scenario.calls ?? []) {
    if (call[0] !== 'newwin' || !one) continue;
    const before: Case = one;
    const onto = (room: Room): Case | undefined =>
      `${room.size},${room.at}` === `${call.slice(2)}`
        ? before
        : firstAlike(before, windowStretchings(before, call[1], room));
    const [room] = spare.splice(Math.max(0, spare.findIndex(onto)), 1);
    one = room && onto(room);
  }
  return one;
}

/** The case with other set-up calls in place of those that a port lacks, if it then says the same. */
export function fittedBy(one: Case, capabilities: Capabilities): Case | undefined {
  return firstAlike(one, [{ ...one, scenario: byOtherMeans(one.scenario, capabilities) }]);
}

/** The case with stdscr in place of its one window, if it then says the same. */
export function onStdscrAlone(one: Case): Case | undefined {
  const { scenario, stated, outcomes } = one;
  const [made, another] = scenario.calls.filter((call) => call[0] === 'newwin');
  if (made?.[0] !== 'newwin' || another || scenario.screen) return undefined;
  const nameOf = (name: string): string => (name === made[1] ? 'stdscr' : name);
  const moved = (expected: CaseExpectation): CaseExpectation => ({
    ...expected,
    windows: new Map([...expected.windows].map(([name, window]) => [nameOf(name), window])),
  });
  const rewritten = withCalls(scenario, (call) => (call === made ? [] : [renamed(call, nameOf)]));
  const candidate = {
    ...one,
    scenario: { ...rewritten, screen: [made[2], made[3]] as const },
    stated: moved(stated),
    outcomes: outcomes.map(({ when, stated }) => ({ when, stated: moved(stated) })),
  };
  return firstAlike(one, [candidate]);
}

function firstAlike(one: Case, candidates: Iterable<Case>): Case | undefined {
  const outline = (candidate: Case): string => {
    const wraps = new Replay(MANUAL_DIALECT, DEFAULT_SCREEN)
      .states(candidate.scenario)
      .map(({ windows }) => windows.map(({ wrap }) => wrap).filter((wrap) => wrap !== 'none'));
    return `${wraps.at(-1)} ${disagreements(candidate, MANUAL_DIALECT, 'ncurses').length}`;
  };
  const wanted = outline(one);
  for (const candidate of candidates) {
    try {
      if (outline(candidate) === wanted) return candidate;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return undefined;
}
