import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CHOICE_IDS } from '../oracle/choices/choices.js';
import { allows, valuesOf } from '../oracle/dialect.js';
import { cellsOf, initialState, MANUAL_DIALECT, step, windowOf } from '../oracle/index.js';
import { Capabilities } from '../runner/adapters/capabilities.js';
import { helloSchema, PROTOCOL_CALLS } from '../runner/adapters/protocol/messages.js';
import { buildScenario } from '../runner/scenarios/fuzz/build.js';
import { recipeArbitrary } from '../runner/scenarios/fuzz/recipe.js';
import { Replay } from '../runner/scenarios/replay.js';

const ROUTINES = ['werase', 'wclear', 'wclrtobot', 'wclrtoeol'];
const capabilities = new Capabilities(
  helloSchema.parse({
    protocol: 1,
    name: 'all',
    screen: [24, 80],
    calls: PROTOCOL_CALLS,
    attrs: ['bold'],
    pairs: 8,
    wide: true,
  }),
  true,
);
const styles = [
  { attrs: 0, pair: 0 },
  { attrs: 1, pair: 3 },
];
const mode = {
  screen: [5, 10],
  terminal: true,
  capabilities,
  prelude: [],
  styles,
  backgrounds: styles.map((style) => ['.', style]),
};
const ingredients = { capabilities, usualScreen: [24, 80], modes: [mode], windowForms: ROUTINES, nullWindows: true };

/** These make blanks that are not the background, or move the cursor, as the libraries that have them do. */
const LAWLESS = ['fails', 'parent', 'steps-back'];

const anyDialect = fc.record(
  Object.fromEntries(
    CHOICE_IDS.map((id) => [
      id,
      fc.constantFrom(...valuesOf(id).filter((value) => allows('xopen', id, value) && !LAWLESS.includes(value))),
    ]),
  ),
);

/** A state that some scenario reaches, with one of its windows. */
function reachable(dialects) {
  return fc.tuple(recipeArbitrary, dialects, fc.nat()).map(([recipe, dialect, nth]) => {
    const replay = new Replay(dialect, [24, 80]);
    const state = replay.states(buildScenario(recipe, ingredients, replay)).at(-1);
    const { name } = state.windows[nth % state.windows.length];
    const after = (...calls) => {
      const end = calls.reduce((now, call) => step(now, call, dialect).state, state);
      fc.pre(!end.undecided);
      return end;
    };
    return { state, dialect, name, after };
  });
}

function law(title, holds, dialects = anyDialect) {
  it(title, () =>
    fc.assert(fc.property(reachable(dialects), fc.constantFrom(...ROUTINES), holds), { seed: 1, numRuns: 500 }),
  );
}

function frozen(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe('in any state and dialect', () => {
  law('a routine done twice leaves the cells and the cursor as once does', ({ name, after }, routine) => {
    const [once, twice] = [after([routine, name]), after([routine, name], [routine, name])];
    expect(twice.sheets).toEqual(once.sheets);
    expect(windowOf(twice, name)).toMatchObject({ y: windowOf(once, name).y, x: windowOf(once, name).x });
  });

  law('werase is a move home and wclrtobot', ({ name, after }) => {
    expect(cellsOf(after(['werase', name]), name)).toEqual(
      cellsOf(after(['wmove', name, 0, 0], ['wclrtobot', name]), name),
    );
  });

  law('wclrtobot is wclrtoeol on each line from the cursor down', ({ state, name, after }) => {
    const { y, x, rows } = windowOf(state, name);
    const lines = Array.from({ length: rows - y }, (_, i) => [
      ['wmove', name, y + i, i ? 0 : x],
      ['wclrtoeol', name],
    ]);
    expect(after(['wclrtobot', name]).sheets).toEqual(after(...lines.flat()).sheets);
  });

  law('wclear leaves the cells as werase does', ({ name, after }) => {
    expect(after(['wclear', name]).sheets).toEqual(after(['werase', name]).sheets);
  });

  law('a form without w is the w form on stdscr', ({ after }, routine) => {
    expect(after([routine.slice(1)])).toEqual(after([routine, 'stdscr']));
  });

  law(
    'inside the range is the background, and outside nothing changes but a character that it may cut',
    ({ state, name, after }, routine) => {
      const { sheet, top, left, rows, cols, y, x, background } = windowOf(state, name);
      const end = after(['wmove', name, y, x], [routine, name]);
      const inRange = (row, column) =>
        row >= 0 &&
        row < rows &&
        column >= 0 &&
        column < cols &&
        (!routine.startsWith('wclrto') || (row === y ? column >= x : row > y && routine === 'wclrtobot'));
      const expected = state.sheets.map((lines, index) =>
        lines.map((line, row) =>
          line.map((old, column) => {
            const cleared = (offset) => index === sheet && inRange(row - top, column + offset - left);
            if (cleared(0)) return background;
            const start = line.findIndex((cell, x) => x > column && cell.part !== 'right' && cell.part !== 'open');
            // An open cell may be one more right half of the character before it.
            const rest = line.slice(column + 1, start < 0 ? undefined : start);
            return rest.some((_, x) => cleared(x + 1)) || (old.part === 'right' && cleared(-1))
              ? end.sheets[index][row][column]
              : old;
          }),
        ),
      );
      const plain = (sheets) => sheets.map((lines) => lines.map((line) => line.map(({ erased, ...cell }) => cell)));
      expect(plain(end.sheets)).toEqual(plain(expected));
    },
  );

  law("no window's settings change, nor another's cursor", ({ state, name, after }, routine) => {
    const settings = ({ windows }) =>
      windows.map(({ changes, clearok, y, x, adrift, wrap, ...rest }) =>
        rest.name === name ? rest : { ...rest, clearok, y, x, adrift, wrap },
      );
    expect(settings(after([routine, name]))).toEqual(settings(state));
  });

  law('without immedok the terminal does not change', ({ state, name, after }, routine) => {
    expect(after(['immedok', name, 0], [routine, name]).screen).toEqual(state.screen);
  });

  law('no input is mutated, and the same input gives the same result', ({ state, name, dialect }, routine) => {
    for (const call of [
      [routine, name],
      ['waddstr', name, 'x\n'],
      ['wrefresh', 'stdscr'],
    ]) {
      const copy = structuredClone(state);
      expect(step(frozen(state), frozen(call), frozen(dialect))).toEqual(step(copy, call, dialect));
    }
  });
});

describe("in the manual's dialect", () => {
  law(
    'wclear is werase and clearok',
    ({ name, after }) => {
      expect(after(['wclear', name])).toEqual(after(['werase', name], ['clearok', name, 1]));
    },
    fc.constant(MANUAL_DIALECT),
  );

  it.each(ROUTINES)('%s of a null window gives ERR and the same state', (routine) => {
    const state = initialState();
    expect(step(state, [routine, null])).toEqual({ state, returned: 'ERR' });
  });
});
