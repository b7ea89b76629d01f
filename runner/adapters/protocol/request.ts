import type { Call } from '../../../oracle/call.js';
import { isCreation } from '../../../oracle/call.js';
import { isAscii } from '../../../oracle/cell.js';
import type { LastingOption } from '../../../oracle/options.js';
import { readerOf } from '../../../oracle/options.js';
import { routineCall, takesWindow } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Size } from '../../../oracle/state.js';
import type { Cue } from '../../terminal/markers.js';
import type { Capabilities } from '../capabilities.js';
import { spareTouches } from '../capabilities.js';
import { renamed, standIns, wireName } from '../ready-made.js';
import type { ReadyMade } from './messages.js';

/** A scenario as the adapter gets it. */
export interface Request {
  /** The calls, as the inside of a JSON array. */
  readonly calls: string;
  readonly count: number;
  /** Where the scenario's first call is among them. */
  readonly first: number;
  /** The indexes of the scenario's calls that are not sent, in order. */
  readonly unsent?: readonly number[] | undefined;
  readonly windows: readonly string[];
  /** The options that are read back from each window, before its other observations. */
  readonly options: readonly LastingOption[];
  /** One for each `mark`, in order. A mark's number is its index here. */
  readonly cues: readonly Cue[];
}

const NO_OPTIONS: readonly LastingOption[] = [];
const USUAL_HINTS: readonly Call[] = [
  ['leaveok', 'stdscr', 0],
  ['idlok', 'stdscr', 0],
  ['idcok', 'stdscr', 1],
];

export const EMPTY_REQUEST: Request = { calls: '', count: 0, first: 0, windows: [], options: [], cues: [] };

/** Writes the requests for one adapter process. */
export class RequestWriter {
  readonly #capabilities: Capabilities;
  readonly #reset: { readonly text: string; readonly count: number };
  readonly #resetAllButCells: { readonly text: string; readonly count: number };
  /** initscr leaves a repaint pending, which no scenario starts with. */
  readonly #resetFlag: { readonly text: string; readonly count: number };
  readonly #usualHints: readonly Call[];
  readonly #blankScreen: { readonly text: string; readonly count: number };
  readonly #observations = new Map<string, string>();
  /** The last scenario's set-up and its text: a sweep's scenarios mostly start alike. */
  #setUp: readonly Call[] = [];
  #setUpText = '';
  #regionSet = false;
  #hintsSet = false;

  constructor(capabilities: Capabilities, unsafe: ReadonlySet<string>) {
    const isSafe = ([name]: Call): boolean => !unsafe.has(name);
    const reset = resetCalls('stdscr', capabilities.hello.screen, capabilities).filter(isSafe);
    this.#capabilities = capabilities;
    this.#reset = { text: listText(reset), count: reset.length };
    const rest = reset.filter(([name]) => name !== 'put');
    this.#resetAllButCells = { text: listText(rest), count: rest.length };
    const flag = reset.filter(([name]) => name === 'clearok');
    this.#resetFlag = { text: listText(flag), count: flag.length };
    this.#usualHints = USUAL_HINTS.filter((call) => capabilities.has(call[0]) && isSafe(call));
    const blank = blankingCalls(capabilities).filter(isSafe);
    this.#blankScreen = { text: listText(blank), count: blank.length };
  }

  /** With `bare`, stdscr is taken to be as initscr has left it. */
  write(scenario: Scenario, bare = false): Request {
    const { readyMade } = this.#capabilities;
    const chosen = readyMade.length > 0 ? standIns(scenario.calls, readyMade) : undefined;
    if (!chosen) return this.#write(scenario, windowsOf(scenario), bare);
    const nameOf = (name: string): string => wireName(name, chosen, readyMade);
    const resets = [...chosen.values()].flatMap((window) => asNew(window, scenario.terminal, this.#capabilities));
    const calls = scenario.calls.map((call) => renamed(call, nameOf));
    const request = this.#write({ ...scenario, calls }, windowsOf(scenario).map(nameOf), bare);
    return {
      ...request,
      calls: listText(resets) + request.calls,
      count: resets.length + request.count,
      first: resets.length + request.first,
      windows: windowsOf(scenario),
    };
  }

  #write(scenario: Scenario, windows: readonly string[], bare: boolean): Request {
    const reset =
      scenario.screen &&
      (bare ? this.#resetFlag : fillsScreen(scenario, scenario.screen) ? this.#resetAllButCells : this.#reset);
    let text = reset?.text ?? '';
    let first = reset?.count ?? 0;
    if (this.#regionSet && scenario.screen) {
      text += `["wsetscrreg","stdscr",0,${scenario.screen[0] - 1}],`;
      first++;
    }
    this.#regionSet ||= setsStdscrRegion(scenario);
    // Some libraries keep these once for all windows, so any window's may be stdscr's too.
    if (this.#hintsSet && scenario.screen) {
      text += listText(this.#usualHints);
      first += this.#usualHints.length;
    }
    this.#hintsSet ||= scenario.calls.some(
      (call) => call[0] === 'leaveok' || call[0] === 'idlok' || call[0] === 'idcok',
    );
    const cues: Cue[] = [];
    let unsent: number[] | undefined;
    if (scenario.terminal) {
      // The library now believes the screen blank. Wiping makes that true, without trusting it to repaint.
      text += `${this.#blankScreen.text}["mark",0],`;
      const spare = this.#capabilities.has('touchwin') ? [] : spareTouches(scenario);
      first += this.#blankScreen.count + 1;
      if (spare.length > 0) unsent = scenario.calls.flatMap((call, index) => (spare.includes(call) ? [index] : []));
      // That refresh has left stdscr unchanged, unlike a new window.
      if (scenario.screen && spare.some((call) => call[1] === 'stdscr')) {
        const touching = touchingCalls('stdscr', scenario.screen, this.#capabilities);
        text += listText(touching);
        first += touching.length;
      }
      cues.push('wipe');
      const made = spare.length > 0 ? scenario.calls.filter((call) => !spare.includes(call)) : scenario.calls;
      text += listText(made.map((call) => (call[0] === 'stray' ? ['mark', cues.push([call[1], call[2]]) - 1] : call)));
      text += `["mark",${cues.push('look') - 1}],`;
    } else {
      text += this.#textOf(scenario);
    }
    let observing = '';
    const options = scenario.readsOptions ? this.#capabilities.readable : NO_OPTIONS;
    for (const name of windows) observing += `${observing && ','}${this.#observe(name, options)}`;
    const count =
      first +
      scenario.calls.length -
      (unsent?.length ?? 0) +
      Number(scenario.terminal) +
      windows.length * (options.length + this.#capabilities.observations.length);
    return { calls: observing ? text + observing : text.slice(0, -1), count, first, unsent, windows, options, cues };
  }

  #textOf({ calls, setUp }: Scenario): string {
    if (setUp !== this.#setUp.length || this.#setUp.some((call, i) => call !== calls[i])) {
      this.#setUp = calls.slice(0, setUp);
      this.#setUpText = listText(this.#setUp);
    }
    return this.#setUpText + listText(calls.slice(setUp));
  }

  #observe(window: string, options: readonly LastingOption[]): string {
    const key = options.length > 0 ? `${window} options` : window;
    let text = this.#observations.get(key);
    if (text === undefined) {
      text = JSON.stringify(
        [...options.map(readerOf), ...this.#capabilities.observations].map((name) => [name, window]),
      ).slice(1, -1);
      this.#observations.set(key, text);
    }
    return text;
  }
}

function windowsOf({ screen, calls, unread }: Scenario): string[] {
  if (unread) return [];
  const windows = screen ? ['stdscr'] : [];
  for (const call of calls) if (isCreation(call)) windows.push(call[1] as string);
  return windows;
}

/** Whether it starts by putting one run of plain ASCII on each whole line of stdscr, which is all that blanking it does. */
function fillsScreen({ calls, terminal }: Scenario, [rows, cols]: Size): boolean {
  if (terminal) return false;
  let y = 0;
  for (const call of calls) {
    if (isCreation(call) && call[0] !== 'dupwin') continue;
    if (call[0] !== 'put' || call[1] !== 'stdscr' || call[2] !== y || call[3] !== 0) return false;
    if (call[5] !== 0 || call[6] !== 0 || call[4].length !== cols || !isAscii(call[4])) return false;
    if (++y === rows) return true;
  }
  return false;
}

/** The calls as JSON, each followed by a comma. */
function listText(calls: readonly (readonly unknown[])[]): string {
  return calls.length === 0 ? '' : `${JSON.stringify(calls).slice(1, -1)},`;
}

/** Such scenarios get a process of their own: no call undoes it. */
export function usesDefaultColours({ terminal, calls }: Scenario): boolean {
  return terminal && calls.some(([name]) => name === 'use_default_colors');
}

/** Such scenarios get a process of their own: not every library can be told to put its scroll region back. */
export function setsStdscrRegion({ screen, calls }: Scenario): boolean {
  return screen !== undefined && calls.some((call) => call[0] === 'wsetscrreg' && call[1] === 'stdscr');
}

/** What a scenario on the terminal starts with, so that the library believes the screen blank. */
function blankingCalls(capabilities: Capabilities, screen: Size = capabilities.hello.screen): Call[] {
  const cursorShown: Call[] = capabilities.has('leaveok') ? [['leaveok', 'stdscr', 0]] : [];
  return [...cursorShown, ...touchingCalls('stdscr', screen, capabilities), ['wrefresh', 'stdscr']];
}

/** The calls that go before a scenario's own, in a process that has run others. */
export function callsBefore({ screen, terminal }: Scenario, capabilities: Capabilities): Call[] {
  return [
    ...(screen ? resetCalls('stdscr', screen, capabilities) : []),
    ...(terminal ? blankingCalls(capabilities, screen) : []),
  ];
}

/** Puts a window back as it was at the start, with no routine under test. Options go first, so that `put` is exact. */
function resetCalls(window: string, size: Size, capabilities: Capabilities): Call[] {
  const calls: Call[] = [
    ['immedok', window, 0],
    ['scrollok', window, 0],
    ['syncok', window, 0],
    ['clearok', window, 0],

    // In this order: wide ncurses folds the current colour pair into what getbkgd reports.
    ['wattrset', window, 0, 0],
    ['wbkgdset', window, ' ', 0, 0],
    ...(capabilities.has('wbkgdset') ? [] : otherBackgroundReset(window, capabilities)),
    ...filling(window, size, ' '),
    ['wmove', window, 0, 0],
  ];
  return calls.filter(([name]) => capabilities.has(name));
}

/** Leaves a ready-made window as newwin would give it. A refresh uses up a repaint that an earlier scenario asked for. */
function asNew({ name, size }: ReadyMade, terminal: boolean, capabilities: Capabilities): Call[] {
  const region: Call[] = capabilities.has('wsetscrreg') ? [['wsetscrreg', name, 0, size[0] - 1]] : [];
  const cursorShown: Call[] = capabilities.has('leaveok') ? [['leaveok', name, 0]] : [];
  const drawing: Call[] = terminal
    ? [...cursorShown, ['wrefresh', name], ...touchingCalls(name, size, capabilities)]
    : [];
  return [...region, ...resetCalls(name, size, capabilities), ...drawing];
}

/** A port without wbkgdset may still have had its background changed. */
function otherBackgroundReset(window: string, capabilities: Capabilities): Call[] {
  const form = (['wbkgd', 'bkgd', 'wbkgrnd', 'bkgrnd'] as const).find(
    (name) => capabilities.has(name) && (takesWindow(name) || window === 'stdscr'),
  );
  return form ? [routineCall(form, window)] : [];
}

/** Without touchwin, every cell is changed and changed back. */
function touchingCalls(window: string, size: Size, capabilities: Capabilities): Call[] {
  if (capabilities.has('touchwin')) return [['touchwin', window]];
  return [...filling(window, size, '.'), ...filling(window, size, ' '), ['wmove', window, 0, 0]];
}

function filling(window: string, [rows, cols]: Size, character: string): Call[] {
  return Array.from({ length: rows }, (_, y): Call => ['put', window, y, 0, character.repeat(cols), 0, 0]);
}
