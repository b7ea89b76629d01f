import type { Call, Returned } from '../../oracle/call.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import type { Dialect } from '../../oracle/dialect.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { screenFor } from '../../oracle/scenario/screen-for.js';
import type { Size, State } from '../../oracle/state.js';
import { initialState, OutOfRange, undecided } from '../../oracle/state.js';
import type { Step } from '../../oracle/step.js';
import { step } from '../../oracle/step.js';

/** Runs scenarios through the oracle in one dialect. It keeps the last one's states, as the next mostly starts alike. */
export class Replay {
  readonly dialect: Dialect;
  readonly #usual: Size;
  readonly #initial = new Map<number, State>();
  #screen: Size | undefined;
  #calls: Call[] = [];
  #states: State[] = [];
  #returns: (Returned | undefined)[] = [];

  /** The watched choices that the oracle had consulted before each call. */
  #consultedBefore: (readonly ChoiceId[])[] = [[]];
  #consulted: readonly ChoiceId[] = [];
  readonly #undefined: readonly ChoiceId[];

  /** A scenario is undecided from the call on that turns on one of `leftUndefined`. */
  constructor(
    dialect: Dialect,
    usualScreen: Size,
    watched: readonly ChoiceId[] = [],
    leftUndefined: readonly ChoiceId[] = [],
  ) {
    const all = [...watched, ...leftUndefined];
    const read = (choice: ChoiceId) => (): string => {
      if (!this.#consulted.includes(choice)) this.#consulted = [...this.#consulted, choice];
      return dialect[choice];
    };
    const keys = CHOICE_IDS.map((choice) => [
      choice,
      { enumerable: true, ...(all.includes(choice) ? { get: read(choice) } : { value: dialect[choice] }) },
    ]);
    this.dialect = Object.defineProperties({}, Object.fromEntries(keys)) as Dialect;
    this.#usual = usualScreen;
    this.#undefined = leftUndefined;
  }

  /** The watched choices on which the last scenario has turned. */
  get consulted(): readonly ChoiceId[] {
    return this.#consulted;
  }

  /** The state before each call, then the state after the last. Valid until the next use of this object. */
  states(scenario: Scenario): readonly State[] {
    const { calls } = scenario;
    const screen = screenFor(scenario, this.#usual);
    let i = 0;
    if (screen[0] === this.#screen?.[0] && screen[1] === this.#screen[1]) {
      const shared = Math.min(calls.length, this.#calls.length);
      while (i < shared && calls[i] === this.#calls[i]) i++;
    } else {
      this.#screen = screen;
      this.#states[0] = this.#initialState(screen);
    }
    // Popping keeps an array's room, which setting its length gives up.
    while (this.#calls.length > i) {
      this.#calls.pop();
      this.#returns.pop();
      this.#states.pop();
      this.#consultedBefore.pop();
    }
    this.#consulted = this.#consultedBefore[i] as readonly ChoiceId[];
    for (; i < calls.length; i++) {
      const call = calls[i] as Call;
      const { state, returned } = (scenario.anyArguments ? stepAnywhere : step)(
        this.#states[i] as State,
        call,
        this.dialect,
      );
      this.#calls.push(call);
      const open = this.#consulted.length > 0 && this.#undefined.find((choice) => this.#consulted.includes(choice));
      this.#states.push(open ? undecided(state, `the profile leaves ${open} undefined`) : state);
      this.#consultedBefore.push(this.#consulted);
      this.#returns.push(returned);
    }
    return this.#states;
  }

  /** What each call of the last scenario returns. */
  returns(): (Returned | undefined)[] {
    return this.#returns.slice();
  }

  #initialState(screen: Size): State {
    const key = screen[0] * 2 ** 16 + screen[1];
    const state = this.#initial.get(key) ?? initialState(...screen);
    this.#initial.set(key, state);
    return state;
  }
}

function stepAnywhere(state: State, call: Call, dialect: Dialect): Step {
  try {
    return step(state, call, dialect);
  } catch (error) {
    if (!(error instanceof OutOfRange)) throw error;
    return { state: undecided(state, 'a set-up call is given a position out of range'), returned: undefined };
  }
}
