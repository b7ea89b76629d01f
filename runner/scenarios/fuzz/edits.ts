import type { Call } from '../../../oracle/call.js';
import { cell, PLAIN } from '../../../oracle/cell.js';
import type { Given } from '../../../oracle/given.js';
import type { Form } from '../../../oracle/routine.js';
import { actionOf, definitionOf, isRoutine, routineCall, takesWindow, targetOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { isPad, type State, type Window, windowOf } from '../../../oracle/state.js';
import type { Replay } from '../replay.js';
import { CHTYPE_PAIRS } from '../sweep/blanks/styles.js';
import { Dice } from './dice.js';
import type { Ingredients, Mode } from './ingredients.js';
import type { Recipe } from './recipe.js';
import { Script } from './script.js';

/**
 * A fuzzed scenario of the clear routines, with the other routines in place of most of those. So both suites explore the
 * same windows and histories. Calls that no longer make sense are left out.
 */
export function withEdits(
  base: Scenario,
  recipe: Recipe,
  offered: Edits,
  ingredients: Ingredients,
  replay: Replay,
  dares = false,
): Scenario {
  const dice = new Dice(~recipe.seed);
  const mode = ingredients.modes.find(({ terminal, term }) => terminal === base.terminal && term === base.term) as Mode;
  const script = new Script(base, mode.capabilities, replay, dares);
  const add = (call: Call): boolean => script.add(call);
  let edits = 0;
  const edit = (name: string): void => {
    const routines = name === 'stdscr' ? offered.stdscr : offered.others;
    if (routines.length === 0) return;
    const form = dice.pick(dice.pick(routines));
    const window = windowOf(script.state, name);
    if (/^(scr|addch)/.test(actionOf(form)) && !window.scrollok && dice.below(3) > 0) add(['scrollok', name, 1]);
    const target = ingredients.nullWindows && dice.below(60) === 0 ? null : name;
    edits += Number(add(routineCall(form, target, givenFor(form, window, script.state, mode, dice))));
  };

  for (const call of base.calls.slice(base.setUp)) {
    const name = isRoutine(call) && definitionOf(call[0]).suite === 'clear' ? targetOf(call) : null;
    if (name === null || name === 'curscr' || (edits > 0 && dice.below(3) === 0)) add(call);
    else for (let count = 1 + dice.below(3); count > 0; count--) edit(name);
  }
  const last = script.state.windows.at(-1) as Window;
  if (edits === 0 && (base.screen || last.name !== 'stdscr')) edit(last.name);
  return script.finish();
}

/** For stdscr and for other windows, the forms of each routine. A routine stands here as often as it should come up. */
export interface Edits {
  readonly stdscr: readonly (readonly Form[])[];
  readonly others: readonly (readonly Form[])[];
}

export function editsOf(forms: readonly Form[]): Edits {
  const byAction = (some: readonly Form[]): Form[][] =>
    [...new Set(some.map(actionOf))].flatMap((action) =>
      new Array<Form[]>(action === 'addch' ? 4 : 1).fill(some.filter((form) => actionOf(form) === action)),
    );
  return { stdscr: byAction(forms), others: byAction(forms.filter(takesWindow)) };
}

function givenFor(form: Form, window: Window, state: State, mode: Mode, dice: Dice): Given {
  const { rows, cols, begin } = window;
  const along = (side: number): number =>
    dice.below(12) === 0 ? dice.pick([-1, side]) : dice.pick([side - 1, dice.below(side), dice.below(side)]);
  const screen = windowOf(state, 'stdscr');
  const resized = (side: number, room: number): number =>
    Math.min(side + dice.below(6) - 2, isPad(window) ? side + 3 : room);
  const action = actionOf(form);
  const [text, style] = action.startsWith('bkg')
    ? dice.pick(mode.backgrounds)
    : [
        dice.pick(['X', 'Y', ' ', ...(action === 'addch' ? ['\n', '\n', '\t'] : [])]),
        dice.below(3) ? PLAIN : dice.pick(mode.styles),
      ];
  const fits = action === 'bkgrnd' || (style.pair < CHTYPE_PAIRS && text.length === 1 && text < '\x7f');
  const { attrs, pair } = fits ? style : PLAIN;
  return {
    at: [along(rows), along(cols)],
    count: dice.below(2 * rows + 3) - rows - 1,
    size: [resized(rows, screen.rows - begin[0]), resized(cols, screen.cols - begin[1])],
    character: cell(action.startsWith('bkg') && !attrs && dice.below(10) === 0 ? '' : fits ? text : ':', attrs, pair),
  };
}
