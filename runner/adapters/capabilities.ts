import type { Call } from '../../oracle/call.js';
import { textAndStyleOf } from '../../oracle/call.js';
import { ATTRIBUTE_NAMES, ATTRIBUTES, attributeMask, attributeNames, isAscii } from '../../oracle/cell.js';
import type { LastingOption } from '../../oracle/options.js';
import { LASTING_OPTIONS, readerOf } from '../../oracle/options.js';
import type { Profile } from '../../oracle/profiles.js';
import type { Form } from '../../oracle/routine.js';
import { definitionOf, FORMS, ROUTINES, routineOf, routinesOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../oracle/suites.js';
import { covers } from '../../oracle/suites.js';
import { type Hello, OBSERVATIONS, PROTOCOL_CALLS, type ReadyMade } from './protocol/messages.js';
import { standIns } from './ready-made.js';

/** The attributes that are compared on the terminal. Terminals draw the others in too many ways. */
export const SHOWN_ATTRIBUTES = ATTRIBUTES.bold | ATTRIBUTES.underline | ATTRIBUTES.reverse | ATTRIBUTES.altcharset;

export const ANY_SCREEN = 'any screen size';

/** Every capability with a fixed name. Baselines store these names. */
const CAPABILITIES = [
  ...PROTOCOL_CALLS.filter((name) => !name.startsWith('(') && name !== 'mark' && name !== 'evaluations'),
  ...ATTRIBUTE_NAMES.map((name) => `attribute ${name}`),
  ...['terminal', 'colour', 'wide characters', 'return values', 'null window', 'curscr', 'any arguments'],
];

/** What one adapter process can do and observe. */
export class Capabilities {
  readonly hello: Hello;
  readonly attrs: number;
  readonly shows: number;
  /** The attributes beyond SHOWN_ATTRIBUTES that are compared on this terminal. */
  readonly exact: number;
  /** The options that can be set and read back. */
  readonly readable: readonly LastingOption[];
  readonly observations: readonly (typeof OBSERVATIONS)[number][];
  /** Of the eight clear routines. */
  readonly forms: readonly Form[];
  /** The windows that stand in for newwin, in a port that lacks it. */
  readonly readyMade: readonly ReadyMade[];
  readonly #has: ReadonlySet<string>;
  /** The last scenario that lacked nothing. The next mostly has the same calls. */
  #runnable: Scenario | undefined;

  constructor(hello: Hello, hasTerminal: boolean) {
    const has = new Set(hello.calls);
    const capabilities = {
      terminal: hasTerminal && has.has('mark') && has.has('wrefresh'),
      colour: hello.pairs >= 8,
      'wide characters': hello.wide,
      'return values': hello.returns,
      'null window': hello.nullWindow,
      curscr: hello.curscr,
      'any arguments': hello.anyArguments,
      // Without clearok, stdscr's flag could not be put back between scenarios.
      cleared: has.has('cleared') && has.has('clearok'),
    };
    for (const [name, offered] of Object.entries(capabilities)) offered ? has.add(name) : has.delete(name);
    for (const name of hello.attrs) has.add(`attribute ${name}`);
    this.hello = hello;
    this.attrs = attributeMask(hello.attrs);
    this.shows = attributeMask(hello.shows ?? hello.attrs);
    this.exact = attributeMask(hello.exact) & this.shows;
    this.readable = LASTING_OPTIONS.filter((option) => has.has(option) && has.has(readerOf(option)));
    this.observations = OBSERVATIONS.filter((name) => has.has(name));
    this.forms = FORMS.filter((form) => has.has(form) && definitionOf(form).suite === 'clear');
    this.readyMade = has.has('newwin') ? [] : hello.windows;
    this.#has = has;
  }

  has(...capabilities: string[]): boolean {
    return capabilities.every((name) => this.#has.has(name));
  }

  /** Whether a window can be given a background, if only by wbkgd. */
  get setsBackground(): boolean {
    return ['wbkgdset', 'wbkgd', 'bkgd'].some((name) => this.#has.has(name));
  }

  /** The forms on offer of the routines that a suite judges under a profile. */
  formsOf(suite: SuiteName, profile: Profile): Form[] {
    const routines = routinesOf(suite, profile);
    return FORMS.filter((form) => this.#has.has(form) && routines.includes(routineOf(form)));
  }

  offered(): string[] {
    return CAPABILITIES.filter((name) => this.#has.has(name));
  }

  /** Leaves out the routines of a suite that is not being run. */
  lacks(suite: SuiteName = 'clear'): string[] {
    const unused: string[] = ROUTINES.filter((routine) => !covers(suite, definitionOf(routine).suite));
    return CAPABILITIES.filter((name) => !this.#has.has(name) && !unused.includes(name));
  }

  /** What a scenario needs and this adapter lacks. */
  missingFor(scenario: Scenario): string[] {
    const missing: string[] = [];
    if (scenario.terminal) this.#need('terminal', missing);
    if (scenario.anyArguments) this.#need('any arguments', missing);
    const spare = this.#has.has('touchwin') ? [] : spareTouches(scenario);
    const stoodIn = this.readyMade.length > 0 && standIns(scenario.calls, this.readyMade) !== undefined;
    const { calls, terminal } = scenario;
    const isPlain = spare.length === 0 && !stoodIn;
    const known = isPlain && terminal === this.#runnable?.terminal ? this.#runnable.calls : [];
    for (let at = 0; at < calls.length; at++) {
      const call = calls[at] as Call;
      if (call !== known[at] && !spare.includes(call) && !(stoodIn && call[0] === 'newwin'))
        this.#missingForCall(call, terminal, missing);
    }
    if (isPlain && missing.length === 0) this.#runnable = scenario;
    return missing.length > 1 ? [...new Set(missing)] : missing;
  }

  canMake(call: Call): boolean {
    if (call[0] === 'newwin' && standIns([call], this.readyMade)) return true;
    const missing: string[] = [];
    this.#missingForCall(call, false, missing);
    return missing.length === 0;
  }

  #missingForCall(call: Call, terminal: boolean, missing: string[]): void {
    if (call[0] !== 'stray') this.#need(call[0], missing);
    if (call[1] === null) this.#need('null window', missing);
    else if (call[1] === 'curscr') this.#need('curscr', missing);
    if (call[0] === 'init_pair') {
      this.#missingForText('', 0, call[1], terminal, missing);
      if (Math.max(call[2], call[3]) >= this.hello.colours) missing.push('256 colours');
    }
    const given = textAndStyleOf(call);
    if (given) this.#missingForText(given[0], given[1].attrs, given[1].pair, terminal, missing);
  }

  #missingForText(text: string, attrs: number, pair: number, terminal: boolean, missing: string[]): void {
    if (!this.hello.wide && !isAscii(text)) missing.push('wide characters');
    if (pair > 0 && this.hello.pairs < 8) missing.push('colour');
    else if (pair > 0 && pair >= this.hello.pairs) missing.push(`colour pair ${pair}`);
    if (attrs & ~this.attrs) missing.push(...attributeNames(attrs & ~this.attrs).map((name) => `attribute ${name}`));
    const unseen = terminal ? attrs & this.attrs & SHOWN_ATTRIBUTES & ~this.shows : 0;
    if (unseen) missing.push(...attributeNames(unseen).map((name) => `${name} on the terminal`));
  }

  #need(capability: string, missing: string[]): void {
    if (!this.#has.has(capability)) missing.push(capability);
  }
}

/** The set-up's touchwin calls that a port can do without: a window with cells of its own starts with them all changed. */
export function spareTouches({ calls, setUp, terminal }: Scenario): Call[] {
  const shares = (name: unknown): boolean => calls.some((call) => /^(sub|der)/.test(call[0]) && call[1] === name);
  return terminal ? calls.slice(0, setUp).filter((call) => call[0] === 'touchwin' && !shares(call[1])) : [];
}
