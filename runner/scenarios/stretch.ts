import type { Case, CaseExpectation, WindowAfter } from '../../cases/loader/case.js';
import type { Call } from '../../oracle/call.js';
import { cell, cellsOfText, textOf } from '../../oracle/cell.js';
import type { Position, Size } from '../../oracle/state.js';

/** In a stretched case's expected cells: the case says nothing here, so the oracle does. */
export const UNSTATED = cell('', 0, 0, 'open');

/** Lines or columns are added before this one. */
interface Gap {
  readonly at: number;
  readonly length: number;
}

/** What a stretched window becomes. */
export interface Room {
  readonly size: Size;
  readonly at: Position;
}

/** Tried in this order. Near the end first, so that the last line and column stay the last. */
const FROM_THE_END = [1, 0, 2, 3];

/** The case on a larger screen, with blank lines and columns let into stdscr and into each window that is as large. */
export function* stretchings(one: Case, screen: Size): Generator<Case> {
  const own = one.scenario.screen;
  if (!own || own[0] > screen[0] || own[1] > screen[1]) return;
  const asLarge = one.scenario.calls.flatMap((call) =>
    call[0] === 'newwin' && `${call.slice(2, 4)}` === `${own}` ? [call[1]] : [],
  );
  for (const [rows, cols] of gapsBetween(own, screen))
    yield new Stretch(['stdscr', ...asLarge], rows, cols, { size: screen, at: [0, 0] }).case(one);
}

/** The case with one window from newwin stretched to this size, and moved to this place. Nothing in it may be drawn. */
export function* windowStretchings(one: Case, name: string, room: Room): Generator<Case> {
  const made = one.scenario.calls.find((call) => call[0] === 'newwin' && call[1] === name);
  if (made?.[0] !== 'newwin' || made[2] > room.size[0] || made[3] > room.size[1]) return;
  if (one.scenario.terminal || one.scenario.calls.some(([call]) => /^(subwin|p(nout)?refresh)$/.test(call))) return;
  for (const [rows, cols] of gapsBetween([made[2], made[3]], room.size))
    yield new Stretch([name], rows, cols, room).case(one);
}

function gapsBetween(own: Size, wanted: Size): [rows: Gap, cols: Gap][] {
  const along = (axis: 0 | 1): Gap[] =>
    [...new Set([...FROM_THE_END.map((back) => own[axis] - back), 1])]
      .filter((at) => at > 0)
      .map((at) => ({ at, length: wanted[axis] - own[axis] }));
  return along(0).flatMap((rows) => along(1).map((cols): [Gap, Gap] => [rows, cols]));
}

class Stretch {
  readonly #rows: Gap;
  readonly #cols: Gap;
  readonly #stretched: ReadonlySet<string>;
  readonly #room: Room;

  constructor(stretched: readonly string[], rows: Gap, cols: Gap, room: Room) {
    this.#stretched = new Set(stretched);
    this.#rows = rows;
    this.#cols = cols;
    this.#room = room;
  }

  case(one: Case): Case {
    const { calls, setUp } = one.scenario;
    const screen = this.#stretched.has('stdscr') ? this.#room.size : one.scenario.screen;
    const parts = calls.map((call) => this.#call(call));
    return {
      ...one,
      scenario: { ...one.scenario, screen, calls: parts.flat(), setUp: parts.slice(0, setUp).flat().length },
      stated: this.#expectation(one.stated),
      outcomes: one.outcomes.map(({ when, stated }) => ({ when, stated: this.#expectation(stated) })),
    };
  }

  #at([y, x]: Position): Position {
    return [moved(y, this.#rows), moved(x, this.#cols)];
  }

  #call(call: Call): Call[] {
    const inside = this.#stretched.has(call[1] as string);
    switch (call[0]) {
      case 'newwin':
        if (inside) return [['newwin', call[1], ...this.#room.size, ...this.#room.at]];
        return [
          this.#stretched.has('stdscr') ? ['newwin', call[1], call[2], call[3], ...this.#at([call[4], call[5]])] : call,
        ];
      case 'subwin':
      case 'derwin':
        if (call[0] === 'derwin' && !this.#stretched.has(call[2])) return [call];
        return [[call[0], call[1], call[2], call[3], call[4], ...this.#at([call[5], call[6]])]];
      case 'stray':
        return [['stray', ...this.#at([call[1], call[2]])]];
      case 'prefresh':
      case 'pnoutrefresh': {
        const [top, left] = this.#at([call[4], call[5]]);
        return [[call[0], call[1], call[2], call[3], top, left, top + call[6] - call[4], left + call[7] - call[5]]];
      }
      case 'wmove':
        return [inside ? ['wmove', call[1], ...this.#at([call[2], call[3]])] : call];
      case 'wsetscrreg':
        return [inside ? ['wsetscrreg', call[1], moved(call[2], this.#rows), moved(call[3], this.#rows)] : call];
      case 'put': {
        if (!inside) return [call];
        const [, name, y, x, text, attrs, pair] = call;
        const cells = cellsOfText(text);
        const split = Math.max(0, this.#cols.at - x);
        return [
          [0, split],
          [split, cells.length],
        ].flatMap(([from = 0, to]): Call[] => {
          const piece = textOf(cells.slice(from, to));
          return piece ? [['put', name, ...this.#at([y, x + from]), piece, attrs, pair]] : [];
        });
      }
      default:
        return [call];
    }
  }

  #expectation({ returns, windows, terminal }: CaseExpectation): CaseExpectation {
    return {
      ...(returns && { returns }),
      windows: new Map(
        [...windows].map(([name, window]) => [name, this.#stretched.has(name) ? this.#window(window) : window]),
      ),
      ...(terminal && { terminal: this.#window(terminal) }),
    };
  }

  #window(window: WindowAfter): WindowAfter {
    const { cells, cursor, touched, marked } = window;
    const lines = (list: readonly number[]): number[] => list.map((y) => moved(y, this.#rows));
    const widened = cells?.map((line) => opened(line, this.#cols, UNSTATED));
    return {
      ...window,
      ...(widened && {
        cells: opened(
          widened,
          this.#rows,
          (widened[0] ?? []).map(() => UNSTATED),
        ),
      }),
      ...(cursor && { cursor: this.#at(cursor) }),
      ...(touched && { touched: lines(touched) }),
      ...(marked && { marked: lines(marked) }),
    };
  }
}

function moved(position: number, { at, length }: Gap): number {
  return position < at ? position : position + length;
}

function opened<Item>(items: readonly Item[], { at, length }: Gap, filler: Item): Item[] {
  return items.toSpliced(at, 0, ...new Array<Item>(length).fill(filler));
}
