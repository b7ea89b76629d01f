import type { Call } from '../../../oracle/call.js';
import { invariantsOf } from '../../../oracle/invariants.js';
import { actionOf, isMvForm, isRoutine, targetOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { State } from '../../../oracle/state.js';
import { isPad, windowOf } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Replay } from '../replay.js';

/** How many calls may have an outcome that no source gives. */
const MOST_OPEN = 3;

/** A fuzzed scenario while it grows. It asks the oracle about each call. */
export class Script {
  readonly #calls: Call[];
  readonly #scenario: Scenario;
  readonly #capabilities: Capabilities;
  readonly #replay: Replay;
  readonly #dares: boolean;
  readonly #open: Call[] = [];
  #state: State;

  /** A script that `dares` goes on into a state that no source decides, where only the invariants are compared. */
  constructor(start: Scenario, capabilities: Capabilities, replay: Replay, dares: boolean) {
    this.#calls = start.calls.slice(0, start.setUp);
    this.#scenario = { ...start, calls: this.#calls };
    this.#capabilities = capabilities;
    this.#replay = replay;
    this.#dares = dares;
    this.#state = replay.states(this.#scenario).at(-1) as State;
  }

  get state(): State {
    return this.#state;
  }

  /** False if the call is left out: the adapter lacks it, it makes no sense here, or too little could be said of it. */
  add(call: Call): boolean {
    if (!this.#capabilities.canMake(call) || (this.#open.length > 0 && !this.#mayFollow(call))) return false;
    return this.#push(call);
  }

  /** After an undecided call, its window is shown. */
  finish(): Scenario {
    const [first] = this.#open;
    const name = first && (isRoutine(first) ? targetOf(first) : first[1]);
    const shows = this.#scenario.terminal && this.#capabilities.has('touchwin');
    if (shows && typeof name === 'string' && !isPad(windowOf(this.state, name)) && this.#push(['touchwin', name]))
      this.#push(['wrefresh', name]);
    // The oracle speaks only of the options that a scenario has set.
    const readsOptions = this.#state.windows.some(({ options }) => Object.keys(options).length > 0) || undefined;
    return { ...this.#scenario, readsOptions };
  }

  /** The oracle may no longer know a window's size, so no such call has a position. */
  #mayFollow(call: Call): boolean {
    const goesByCursor = isRoutine(call) ? !isMvForm(call[0]) && actionOf(call[0]) !== 'resize' : call[0] === 'waddstr';
    return goesByCursor && this.#open.length < MOST_OPEN;
  }

  #push(call: Call): boolean {
    this.#calls.push(call);
    try {
      const states = this.#replay.states(this.#scenario);
      const state = states.at(-1) as State;
      if (!state.undecided || (this.#dares && invariantsOf(this.#calls, states, this.#replay.dialect))) {
        if (state.undecided) this.#open.push(call);
        this.#state = state;
        return true;
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    this.#calls.pop();
    return false;
  }
}
