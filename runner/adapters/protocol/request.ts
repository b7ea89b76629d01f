import type { Call } from '../../../oracle/call.js';
import { isCreation } from '../../../oracle/call.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import type { Cue } from '../../terminal/markers.js';
import type { Capabilities } from '../capabilities.js';
import { spareTouches } from '../capabilities.js';

/** A scenario as the adapter gets it. */
export interface Request {
  /** The calls, as the inside of a JSON array. */
  readonly calls: string;
  readonly count: number;
  /** Where a call that follows the set-up is among them, less its index in the scenario. */
  readonly first: number;
  readonly windows: readonly string[];
  /** One for each `mark`, in order. A mark's number is its index here. */
  readonly cues: readonly Cue[];
}

export const EMPTY_REQUEST: Request = { calls: '', count: 0, first: 0, windows: [], cues: [] };

/** Writes the requests for one adapter process. */
export class RequestWriter {
  readonly #capabilities: Capabilities;
  readonly #reset: { readonly text: string; readonly count: number };
  readonly #blankScreen: { readonly text: string; readonly count: number };
  readonly #observations = new Map<string, string>();
  /** The last scenario's set-up and its text: a sweep's scenarios mostly start alike. */
  #setUp: readonly Call[] = [];
  #setUpText = '';
  #regionSet = false;

  constructor(capabilities: Capabilities) {
    const reset = resetCalls(capabilities.hello.screen, capabilities);
    this.#capabilities = capabilities;
    this.#reset = { text: listText(reset), count: reset.length };
    const blank: Call[] = [...touchingCalls(capabilities), ['wrefresh', 'stdscr']];
    this.#blankScreen = { text: listText(blank), count: blank.length };
  }

  write(scenario: Scenario): Request {
    const windows = scenario.screen ? ['stdscr'] : [];
    for (const call of scenario.calls) if (isCreation(call)) windows.push(call[1] as string);
    let text = scenario.screen ? this.#reset.text : '';
    let first = scenario.screen ? this.#reset.count : 0;
    this.#regionSet ||= setsStdscrRegion(scenario);
    if (this.#regionSet && scenario.screen) {
      text += `["wsetscrreg","stdscr",0,${scenario.screen[0] - 1}],`;
      first++;
    }
    const cues: Cue[] = [];
    if (scenario.terminal) {
      // The library now believes the screen blank. Wiping makes that true, without trusting it to repaint.
      text += `${this.#blankScreen.text}["mark",0],`;
      const spare = this.#capabilities.has('touchwin') ? [] : spareTouches(scenario);
      first += this.#blankScreen.count + 1 - spare.length;
      cues.push('wipe');
      for (const call of scenario.calls) {
        if (spare.includes(call)) continue;
        text += call[0] === 'stray' ? `["mark",${cues.push([call[1], call[2]]) - 1}],` : `${JSON.stringify(call)},`;
      }
      text += `["mark",${cues.push('look') - 1}],`;
    } else {
      text += this.#textOf(scenario);
    }
    let observing = '';
    for (const name of windows) observing += observing ? `,${this.#observe(name)}` : this.#observe(name);
    const count =
      first +
      scenario.calls.length +
      Number(scenario.terminal) +
      windows.length * this.#capabilities.observations.length;
    return { calls: observing ? text + observing : text.slice(0, -1), count, first, windows, cues };
  }

  #textOf({ calls, setUp }: Scenario): string {
    if (setUp !== this.#setUp.length || this.#setUp.some((call, i) => call !== calls[i])) {
      this.#setUp = calls.slice(0, setUp);
      this.#setUpText = listText(this.#setUp);
    }
    return this.#setUpText + listText(calls.slice(setUp));
  }

  #observe(window: string): string {
    let text = this.#observations.get(window);
    if (text === undefined) {
      text = JSON.stringify(this.#capabilities.observations.map((name) => [name, window])).slice(1, -1);
      this.#observations.set(window, text);
    }
    return text;
  }
}

/** The calls as JSON, each followed by a comma. */
function listText(calls: readonly Call[]): string {
  return calls.length === 0 ? '' : `${JSON.stringify(calls).slice(1, -1)},`;
}

/** Such scenarios get a process of their own: not every library can be told to put its scroll region back. */
export function setsStdscrRegion({ screen, calls }: Scenario): boolean {
  return screen !== undefined && calls.some((call) => call[0] === 'wsetscrreg' && call[1] === 'stdscr');
}

/** Puts stdscr back as it was at the start, with no routine under test. Options go first, so that `put` is exact. */
function resetCalls(screen: Size, capabilities: Capabilities): Call[] {
  const calls: Call[] = [
    ['immedok', 'stdscr', 0],
    ['scrollok', 'stdscr', 0],
    ['syncok', 'stdscr', 0],
    ['clearok', 'stdscr', 0],
    // In this order: wide ncurses folds the current colour pair into what getbkgd reports.
    ['wattrset', 'stdscr', 0, 0],
    ['wbkgdset', 'stdscr', ' ', 0, 0],
    ...filling(screen, ' '),
    ['wmove', 'stdscr', 0, 0],
  ];
  return calls.filter(([name]) => capabilities.has(name));
}

/** Without touchwin, every cell of stdscr is changed and changed back. */
function touchingCalls(capabilities: Capabilities): Call[] {
  if (capabilities.has('touchwin')) return [['touchwin', 'stdscr']];
  const { screen } = capabilities.hello;
  return [...filling(screen, '.'), ...filling(screen, ' '), ['wmove', 'stdscr', 0, 0]];
}

function filling([rows, cols]: Size, character: string): Call[] {
  return Array.from({ length: rows }, (_, y): Call => ['put', 'stdscr', y, 0, character.repeat(cols), 0, 0]);
}
