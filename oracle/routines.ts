import { BLANKS_ACTIONS } from './blanks/actions.js';
import type { Call, RoutineCall } from './call.js';
import { clear, clrtobot, clrtoeol, erase, refusesClrtoeol } from './clear.js';
import { type Given, NOTHING_GIVEN, readGiven, writeGiven } from './given.js';
import type { Profile } from './profiles.js';
import type { Action, Form, Routine, RoutineDefinition } from './routine.js';
import type { Window } from './state.js';
import { covers, type SuiteName } from './suites.js';

const everyCell = (): boolean => true;
const restOfLine = (window: Window, y: number, x: number): boolean => y === window.y && x >= window.x;
const restOfWindow = (window: Window, y: number, x: number): boolean => y > window.y || restOfLine(window, y, x);

/** The routines under test. A row stands for all the forms of one. */
export const ACTIONS: Readonly<Record<Action, RoutineDefinition>> = {
  erase: { suite: 'clear', model: erase, reaches: everyCell, homes: true, mayBeMacro: true },
  clear: { suite: 'clear', model: clear, reaches: everyCell, homes: true, mayBeMacro: true, builtOn: 'erase' },
  clrtobot: { suite: 'clear', model: clrtobot, reaches: restOfWindow, builtOn: 'clrtoeol' },
  clrtoeol: { suite: 'clear', model: clrtoeol, refuses: refusesClrtoeol, reaches: restOfLine },
  ...BLANKS_ACTIONS,
};

interface Shape {
  readonly routine: Routine;
  readonly action: Action;
  readonly takesWindow: boolean;
  readonly moves: boolean;
}

const SHAPES = (Object.keys(ACTIONS) as Action[]).flatMap((action): Shape[] => {
  const { only, moves } = ACTIONS[action];
  if (only) return [{ routine: only, action, takesWindow: true, moves: false }];
  return ['', 'w', ...(moves ? ['mv', 'mvw'] : [])].map((prefix) => ({
    routine: `${prefix}${action}` as Routine,
    action,
    takesWindow: prefix.endsWith('w'),
    moves: prefix.startsWith('mv'),
  }));
});

const SHAPE_OF_FORM = new Map<string, Shape>(
  SHAPES.flatMap((shape) => [shape.routine, `(${shape.routine})`].map((form) => [form, shape] as const)),
);

const shapeOf = (form: Form): Shape => SHAPE_OF_FORM.get(form) as Shape;

/** Of both suites. */
export const ROUTINES: readonly Routine[] = SHAPES.map(({ routine }) => routine);
export const FORMS = [...SHAPE_OF_FORM.keys()] as Form[];

/** The routines that a run of this suite judges. With a profile, only those that its sources have. */
export function routinesOf(suite: SuiteName, profile?: Profile): Routine[] {
  return ROUTINES.filter((routine) => {
    const { suite: own, profiles } = definitionOf(routine);
    return covers(suite, own) && (!profile || !profiles || profiles.includes(profile));
  });
}

export function isRoutine(call: Call): call is RoutineCall {
  return SHAPE_OF_FORM.has(call[0]);
}

export function routineOf(form: Form): Routine {
  return shapeOf(form).routine;
}

export function actionOf(form: Form): Action {
  return shapeOf(form).action;
}

export function definitionOf(form: Form): RoutineDefinition {
  return ACTIONS[actionOf(form)];
}

export function takesWindow(form: Form): boolean {
  return shapeOf(form).takesWindow;
}

export function isMvForm(form: Form): boolean {
  return shapeOf(form).moves;
}

/** The form of an action that takes a window. */
export function windowForm(action: Action, moves = false): Routine {
  return ACTIONS[action].only ?? (`${moves ? 'mv' : ''}w${action}` as Routine);
}

export function routineCall(form: Form, window: string | null, given: Partial<Given> = NOTHING_GIVEN): RoutineCall {
  const [{ takesWindow, moves }, { takes }] = [shapeOf(form), definitionOf(form)];
  const start = takesWindow ? [form, window] : [form];
  return (moves || takes ? [...start, ...writeGiven(given, moves, takes)] : start) as unknown as RoutineCall;
}

/** The same call, of the form that takes a window. */
export function onWindow(call: RoutineCall, window: string | null): RoutineCall {
  return routineCall(windowForm(actionOf(call[0]), isMvForm(call[0])), window, givenTo(call));
}

/** The window that a routine acts on. */
export function targetOf(call: RoutineCall): string | null {
  return takesWindow(call[0]) ? (call[1] as string | null) : 'stdscr';
}

export function givenTo(call: RoutineCall): Given {
  const { takesWindow, moves, action } = shapeOf(call[0]);
  const { takes } = ACTIONS[action];
  return moves || takes ? readGiven(call.slice(takesWindow ? 2 : 1), moves, takes) : NOTHING_GIVEN;
}
