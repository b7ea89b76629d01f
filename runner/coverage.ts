import type { Scenario } from '../cases/case.js';
import { actionOf, type ClearCall, isClear, type Routine, routineOf, targetOf } from '../oracle/call.js';
import { type Cell, isPlain } from '../oracle/cell.js';
import { CLAUSE_IDS, CLAUSES, type ClauseId } from '../oracle/clauses.js';
import { type State, sheetLine, type Window, windowOf } from '../oracle/state.js';
import { isCompound } from './blame/classify.js';
import type { Judge } from './judge.js';

const BIT = Object.fromEntries(CLAUSE_IDS.map((clause, index) => [clause, 1 << index])) as Record<ClauseId, number>;
const RANGE = {
  erase: BIT['erase-blanks'],
  clear: BIT['clear-blanks'],
  clrtobot: BIT['clrtobot-blanks'],
  clrtoeol: BIT['clrtoeol-blanks'],
};

/** The clauses that one scenario puts to the test, as bits, for each routine that it calls. */
export type Exercised = readonly (readonly [Routine, number])[];

/** Counts how often generated scenarios exercise each clause with each routine. */
export class Coverage {
  readonly #judge: Judge;
  readonly #required: number;
  readonly #returns: boolean;
  readonly #touched: boolean;
  readonly #cleared: boolean;
  readonly #counts = new Map<Routine, Map<number, number>>();

  constructor(judge: Judge) {
    const { offers } = judge.rig;
    this.#judge = judge;
    this.#required = CLAUSE_IDS.reduce(
      (bits, id) => (CLAUSES[id].profiles.includes(judge.profile) ? bits | BIT[id] : bits),
      0,
    );
    this.#returns = offers.has('return values');
    this.#touched = offers.has('touched');
    this.#cleared = offers.has('cleared') && judge.dialect['clear-flag'] === 'set';
  }

  of(scenario: Scenario): Exercised {
    const states = this.#judge.replay.states(scenario);
    const exercised: [Routine, number][] = [];
    for (let index = scenario.setUp; index < scenario.calls.length; index++) {
      const call = scenario.calls[index];
      if (!call || !isClear(call)) continue;
      const bits =
        this.#ofCall(call, states[index] as State) |
        (scenario.terminal ? onTerminal(call, index, scenario, states) : 0);
      const same = exercised.find(([routine]) => routine === routineOf(call[0]));
      if (same) same[1] |= bits & this.#required;
      else exercised.push([routineOf(call[0]), bits & this.#required]);
    }
    return exercised;
  }

  count(exercised: Exercised): void {
    for (const [routine, bits] of exercised) {
      const counts = this.#counts.get(routine) ?? new Map<number, number>();
      this.#counts.set(routine, counts.set(bits, (counts.get(bits) ?? 0) + 1));
    }
  }

  /** Each routine and clause that was exercised, and how many times. */
  totals(): { routine: Routine; clause: ClauseId; count: number }[] {
    return [...this.#counts].flatMap(([routine, counts]) =>
      CLAUSE_IDS.map((clause) => ({
        routine,
        clause,
        count: [...counts].reduce((sum, [bits, count]) => (bits & BIT[clause] ? sum + count : sum), 0),
      })).filter(({ count }) => count > 0),
    );
  }

  #ofCall(call: ClearCall, state: State): number {
    const name = targetOf(call);
    if (name === null) return BIT['null-window'];
    if (name === 'curscr') return 0;
    const action = actionOf(call[0]);
    const window = windowOf(state, name);
    const whole = action === 'erase' || action === 'clear';
    let bits = RANGE[action] | BIT['nothing-else'] | (whole ? BIT['cursor-home'] : BIT['cursor-stays']);
    if (action === 'clrtoeol' && window.wrap === 'pending') return BIT['about-to-wrap'];
    if (action === 'clrtoeol' && window.wrap === 'done') bits |= BIT['after-wrap'];
    if (window.background.text !== ' ' || !isPlain(window.background) || !isPlain(window.rendition))
      bits |= BIT['blank-is-background'];
    if (call.length === 1) bits |= BIT['stdscr-forms'];
    if (call[0][0] === '(') bits |= BIT['macro-function'];
    if (this.#returns) bits |= window.immedok ? BIT['immedok-return'] : BIT['returns-ok'];
    if (window.parent !== undefined) bits |= BIT['shared-cells'];
    if (this.#touched && !window.immedok)
      bits |= BIT['lines-marked'] | (window.syncok && window.parent ? BIT['syncok-marks'] : 0);
    if (this.#cleared && action !== 'clear')
      bits |= window.clearok === true ? BIT['repaint-kept'] : BIT['erase-no-repaint'];
    if (this.#cleared && action === 'clear') bits |= BIT['clear-repaints'];
    return bits | onWideCharacters(state, window, whole);
  }
}

function onWideCharacters(state: State, window: Window, whole: boolean): number {
  const line = sheetLine(state, window, whole ? 0 : window.y);
  const [from, end] = [window.left + (whole ? 0 : window.x), window.left + window.cols];
  let bits = line[from]?.part === 'right' || line[end]?.part === 'right' ? BIT['wide-half'] : 0;
  for (let x = from; x < end; x++) if (isCompound(line[x] as Cell)) bits |= BIT['wide-whole'];
  return bits;
}

function onTerminal(call: ClearCall, index: number, { calls }: Scenario, states: readonly State[]): number {
  const name = targetOf(call);
  if (name === null) return 0;
  const [before, end] = [states[index] as State, states.at(-1) as State];
  const window = name === 'curscr' ? undefined : windowOf(before, name);
  const refresh = calls.findIndex(
    (later, i) => i > index && /refresh$/.test(later[0]) && (later[1] === name || !window),
  );
  if (refresh < 0) return window?.immedok ? BIT['immedok-draws'] : BIT['no-early-output'];

  const hadStrays = (states[refresh] as State).screen.strays.length > 0;
  const keepsStrays = end.screen.strays.some(({ fate }) => fate === 'stays');
  let bits = BIT['refresh-shows'];
  if (actionOf(call[0]) !== 'clear') {
    if (hadStrays && window?.clearok === true) bits |= BIT['repaint-kept'];
    return keepsStrays ? bits | BIT['erase-no-repaint'] : bits;
  }
  if (hadStrays) bits |= BIT['clear-repaints'] | (name === 'stdscr' ? 0 : BIT['repaint-whole-screen']);
  return keepsStrays && calls.at(-1)?.[0] !== 'stray' ? bits | BIT['repaint-once'] : bits;
}
