import type { RoutineCall } from '../../oracle/call.js';
import type { Clause } from '../../oracle/clauses/clause.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { CLAUSE_IDS, CLAUSES } from '../../oracle/clauses/clauses.js';
import type { OnTerminal, Visible } from '../../oracle/clauses/use.js';
import { useOf } from '../../oracle/clauses/use.js';
import type { Routine } from '../../oracle/routine.js';
import { isRoutine, routineOf, targetOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import type { Judge } from './judge.js';

/** The clauses that one scenario puts to the test, each with a routine. */
export type Exercised = readonly Tally[];

export interface Tally {
  readonly routine: Routine;
  readonly clause: ClauseId;
  count: number;
}

/** Counts how often generated scenarios exercise each clause with each routine. */
export class Coverage {
  readonly #judge: Judge;
  readonly #clauses: readonly {
    readonly id: ClauseId;
    readonly isInvariant: boolean;
    readonly exercisedBy: NonNullable<Clause['exercisedBy']>;
  }[];
  readonly #inWindows: Visible;
  /** For each routine, a tally for each of `#clauses`. */
  readonly #tallies = new Map<Routine, Tally[]>();
  readonly #counted = new Set<Routine>();

  constructor(judge: Judge) {
    const { capabilities } = judge.pool;
    this.#judge = judge;
    this.#clauses = CLAUSE_IDS.flatMap((id) => {
      const { profiles, exercisedBy, isInvariant = false } = CLAUSES[id];
      return exercisedBy && profiles.includes(judge.profile) ? [{ id, isInvariant, exercisedBy }] : [];
    });
    this.#inWindows = {
      returns: capabilities.has('return values'),
      touched: capabilities.has('touched'),
      cleared: capabilities.has('cleared') && judge.dialect['clear-flag'] === 'set',
      terminal: undefined,
    };
  }

  of(scenario: Scenario): Exercised {
    const states = this.#judge.replay.states(scenario);
    const exercised: Tally[] = [];
    const isOpen = states.at(-1)?.undecided !== undefined;
    for (let index = scenario.setUp; index < scenario.calls.length; index++) {
      const call = scenario.calls[index];
      if (!call || !isRoutine(call) || (isOpen && !states[index + 1]?.undecided)) continue;
      const use = useOf(call, states[index] as State);
      const visible = scenario.terminal
        ? { ...this.#inWindows, terminal: onTerminal(call, index, scenario, states) }
        : this.#inWindows;
      const tallies = this.#talliesOf(routineOf(call[0]));
      const first = exercised.length === 0;
      for (let i = 0; i < tallies.length; i++) {
        const tally = tallies[i] as Tally;
        const clause = this.#clauses[i];
        if (clause?.isInvariant === isOpen && clause.exercisedBy(use, visible) && (first || !exercised.includes(tally)))
          exercised.push(tally);
      }
    }
    return exercised;
  }

  count(exercised: Exercised): void {
    for (const tally of exercised) if (tally.count++ === 0) this.#counted.add(tally.routine);
  }

  /** Each routine and clause that was exercised, and how many times. */
  totals(): readonly Readonly<Tally>[] {
    return [...this.#counted].flatMap((routine) => this.#talliesOf(routine)).filter(({ count }) => count > 0);
  }

  #talliesOf(routine: Routine): Tally[] {
    let tallies = this.#tallies.get(routine);
    if (!tallies) {
      tallies = this.#clauses.map(({ id }) => ({ routine, clause: id, count: 0 }));
      this.#tallies.set(routine, tallies);
    }
    return tallies;
  }
}

function onTerminal(
  call: RoutineCall,
  index: number,
  { calls }: Scenario,
  states: readonly State[],
): OnTerminal | undefined {
  const name = targetOf(call);
  if (name === null) return undefined;
  const refresh = calls.findIndex(
    (later, i) => i > index && /refresh$/.test(later[0]) && (later[1] === name || name === 'curscr'),
  );
  return {
    refreshed: refresh >= 0,
    meetsStray: refresh >= 0 && (states[refresh] as State).screen.strays.length > 0,
    keepsStray: (states.at(-1) as State).screen.strays.some(({ fate }) => fate === 'stays'),
    goesOn: calls.at(-1)?.[0] !== 'stray',
  };
}
