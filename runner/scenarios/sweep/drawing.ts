import type { Call } from '../../../oracle/call.js';
import type { Cell } from '../../../oracle/cell.js';
import { ATTRIBUTES, BLANK, cell, textOf } from '../../../oracle/cell.js';
import { DEFAULT_COLOUR } from '../../../oracle/colours.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import { distinct } from '../palette.js';
import { OTHER_TERMS, ROOMY_SCREEN } from '../terminals.js';
import type { Family } from './family.js';
import { eachRoutineOn } from './family.js';
import { letteredStdscr } from './kinds.js';

const { reverse, altcharset, dim, italic, blink, standout } = ATTRIBUTES;

/** One screen on one terminal, with a routine for each scenario in turn. */
class Stage {
  readonly #screen: Size;
  readonly #term: string | undefined;
  readonly #routines: readonly Call[];
  readonly #stdscr: WindowPlan;
  #turn = 0;

  constructor(screen: Size, term: string | undefined, routines: readonly Call[]) {
    this.#screen = screen;
    this.#term = term;
    this.#routines = routines;
    this.#stdscr = letteredStdscr(screen);
  }

  /** Blanks inside a line, from its start, to its end and across it: `rep` or `ech`, `el1`, `el`, and whole lines. */
  *runs(backgrounds: readonly Cell[], prelude: readonly Call[] = []): Generator<Scenario> {
    const cols = this.#screen[1];
    for (const background of backgrounds) {
      for (const [left, width] of [
        [2, cols - 5],
        [0, cols - 5],
        [4, cols - 4],
        [0, cols],
      ] as const)
        yield this.#cleared({ ...this.#window(left, width), background, cursor: [1, 0] }, prelude, []);
      this.#turn++;
    }
  }

  /** The text comes back a few lines or columns from where it was, so that a library may move it there. */
  *shifts(background: Cell): Generator<Scenario> {
    const window = { ...this.#window(0, this.#screen[1]), background };
    const lines = (window.cells ?? []).map((line) => textOf(line.slice(0, -1)));
    const hints: Call[] = [
      ['idlok', 'win', 1],
      ['idcok', 'win', 1],
    ];
    for (const [down, across] of [
      [-2, 0],
      [2, 0],
      [0, -3],
      [0, 3],
    ] as const) {
      const rewrite = lines.flatMap((_, y): Call[] => {
        const text = lines[y - down]?.slice(Math.max(0, -across), across > 0 ? -across : undefined);
        return text
          ? [
              ['wmove', 'win', y, Math.max(0, across)],
              ['waddstr', 'win', text],
            ]
          : [];
      });
      // A repaint from scratch would leave nothing to move.
      while (this.#routines.length > 2 && !/erase|bot/.test(this.#routine()[0])) this.#turn++;
      yield this.#cleared(window, hints, rewrite);
    }
  }

  #window(left: number, cols: number): WindowPlan {
    const size: Size = [this.#screen[0] - 2, cols];
    // Lines start with a capital each, so that no two are alike.
    const cells = letters(size, undefined, 13).map((line, y) => line.with(0, cell(String.fromCharCode(65 + (y % 26)))));
    return { name: 'win', madeBy: 'newwin', size, at: [1, left], cells };
  }

  #routine(): Call {
    return this.#routines[this.#turn % this.#routines.length] as Call;
  }

  #cleared(window: WindowPlan, prelude: readonly Call[], sequel: readonly Call[]): Scenario {
    const show: Call = ['wrefresh', 'win'];
    const calls: Call[] = [...prelude, ['wnoutrefresh', 'stdscr'], show, this.#routine(), ...sequel, show];
    this.#turn++;
    return scenarioOf([this.#stdscr, window], calls, { screen: this.#screen, term: this.#term, terminal: true });
  }
}

export const DRAWING: Family = {
  id: 'sweep/drawing',
  bounds:
    `Long runs of blanks inside, to the start and to the end of lines, and text that comes back shifted under idlok and idcok: at 24x80, and at ${ROOMY_SCREEN.join('x')} on ` +
    `${OTHER_TERMS.join(', ')}. Backgrounds that are not ASCII, dim, italic, blinking or standout, in 256 colours and in default colours`,
  needs: ['terminal', 'newwin'],
  *scenarios({ capabilities, palette, pool }) {
    const routines = eachRoutineOn('win', capabilities);
    if (routines.length === 0) return;
    const [plain, blue] = [BLANK, palette.background(' ', 0, 4)];
    const common = distinct([plain, blue, palette.background('.', 0, 2), palette.background('░')]);
    const roomy = pool.screen(ROOMY_SCREEN);

    const usual = new Stage(pool.usualScreen, undefined, routines);
    yield* usual.runs(common);
    yield* usual.shifts(blue);

    const own = new Stage(roomy, undefined, routines);
    const styled = [dim, italic, blink, standout].map((attrs) =>
      palette.background(attrs === standout ? ' ' : '.', attrs),
    );
    const others = ['é', '𝄞'].map((text) => palette.background(text));
    yield* own.runs(
      distinct([palette.background(' ', reverse), palette.background('q', altcharset), ...styled, ...others]),
    );
    yield* own.shifts(plain);
    const inPair8 = [palette.background(' ', 0, 8), palette.background('.', 0, 8)];
    yield* own.runs(inPair8, [['init_pair', 8, 208, 24]]);
    const defaults = new Stage(pool.screen(SMALL_SCREEN), undefined, routines);
    for (const colours of [
      [1, DEFAULT_COLOUR],
      [DEFAULT_COLOUR, 4],
    ] as const)
      yield* defaults.runs(inPair8, [['use_default_colors'], ['init_pair', 8, ...colours]]);

    for (const term of OTHER_TERMS) {
      const stage = new Stage(roomy, term, routines);
      yield* stage.runs(common);
      yield* stage.shifts(term === 'vt220' ? plain : blue);
    }
  },
};
