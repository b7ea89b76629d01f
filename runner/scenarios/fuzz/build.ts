import type { Call } from '../../../oracle/call.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { setUpCalls } from '../../../oracle/scenario/set-up.js';
import { windowOf } from '../../../oracle/state.js';
import type { Replay } from '../replay.js';
import { Dice } from './dice.js';
import { cutCharacter } from './halves.js';
import type { Ingredients } from './ingredients.js';
import { MOVES, type Move, refresh, routine, stray } from './moves.js';
import type { Recipe } from './recipe.js';
import { Script } from './script.js';
import { planWindows } from './windows.js';

/** One scenario in so many is long: its moves come again and again, on any of its windows. */
const LONG_ONE_IN = 40;
const MOST_REPEATS = 30;

/** The scenario that a recipe stands for. Unless it `dares`, it leaves out any call that no source decides. */
export function buildScenario(recipe: Recipe, ingredients: Ingredients, replay: Replay, dares = false): Scenario {
  const dice = new Dice(recipe.seed);
  const mode = dice.pick(ingredients.modes);
  const { screen, term, terminal } = mode;
  const plans = planWindows({ features: recipe.windows, mode, ingredients, dice });
  const calls = setUpCalls(plans, terminal);
  const start = { screen, term, terminal, calls, setUp: calls.length };
  const script = new Script(start, mode.capabilities, replay, dares);
  const play = (move: Move | undefined, { name }: { readonly name: string }): void => {
    const { state } = script;
    for (const call of move?.({ state, window: windowOf(state, name), mode, ingredients, dice }) ?? [])
      script.add(call);
  };
  const target = dice.oneIn(8) ? dice.pick(plans) : plans.at(-1);
  if (!target) return script.finish();
  const mostlyTarget = () => (dice.oneIn(5) ? dice.pick(plans) : target);
  const moves = recipe.calls.map((feature) => MOVES[feature]).filter(({ needs }) => !needs || mode[needs]);

  for (const call of mode.prelude) script.add(call);
  if (terminal) for (const plan of plans) play(refresh, plan);
  if (terminal && dice.oneIn(2)) play(stray, target);
  if (moves.length > 0 && dice.oneIn(LONG_ONE_IN))
    for (let count = dice.below(MOST_REPEATS); count > 0; count--) {
      const { before, after } = dice.pick(moves);
      play(dice.pick([before, after, routine, terminal ? refresh : before]), dice.pick(plans));
    }
  for (const { before } of moves) play(before, mostlyTarget());
  if (recipe.windows.includes('cut')) play(cutCharacter, target);
  play(routine, target);
  if (terminal) play(showing, mostlyTarget());
  for (const { after } of moves) play(after, mostlyTarget());
  if (terminal && dice.oneIn(4)) for (const move of [stray, refresh]) play(move, mostlyTarget());
  return script.finish();
}

/** Mostly a refresh. Otherwise the terminal must not change yet, or must at the doupdate. */
const showing: Move = (context) => {
  const update: Call[] = [['doupdate']];
  if (!context.dice.oneIn(3) && !context.window.immedok) return refresh(context);
  return context.dice.pick([[], [], update, [...refresh(context, false), ...update]]);
};
