import type { Call, Returned } from '../../oracle/call.js';
import type { Dialect } from '../../oracle/dialect.js';
import type { Scenario, Size } from '../../oracle/scenario/scenario.js';
import { screenFor } from '../../oracle/scenario/screen-for.js';
import type { State } from '../../oracle/state.js';
import { initialState } from '../../oracle/state.js';
import { step } from '../../oracle/step.js';

/** Runs scenarios through the oracle in one dialect. It keeps the last one's states, as the next mostly starts alike. */
export class Replay {
  readonly dialect: Dialect;
  readonly #usual: Size;
  readonly #initial = new Map<string, State>();
  #screen: Size | undefined;
  #calls: Call[] = [];
  #states: State[] = [];
  #returns: (Returned | undefined)[] = [];

  constructor(dialect: Dialect, usualScreen: Size) {
    this.dialect = dialect;
    this.#usual = usualScreen;
  }

  /** The state before each call, then the state after the last. Valid until the next use of this object. */
  states(scenario: Scenario): readonly State[] {
    const { calls } = scenario;
    const screen = screenFor(scenario, this.#usual);
    let i = 0;
    if (screen[0] === this.#screen?.[0] && screen[1] === this.#screen[1]) {
      while (i < calls.length && calls[i] === this.#calls[i]) i++;
    } else {
      this.#screen = screen;
      this.#states[0] = this.#initialState(screen);
    }
    this.#calls.length = this.#returns.length = i;
    this.#states.length = i + 1;
    for (; i < calls.length; i++) {
      const call = calls[i] as Call;
      const { state, returned } = step(this.#states[i] as State, call, this.dialect);
      this.#calls.push(call);
      this.#states.push(state);
      this.#returns.push(returned);
    }
    return this.#states;
  }

  /** What each call of the last scenario returns. */
  returns(): (Returned | undefined)[] {
    return this.#returns.slice();
  }

  #initialState(screen: Size): State {
    const state = this.#initial.get(String(screen)) ?? initialState(...screen);
    this.#initial.set(String(screen), state);
    return state;
  }
}
