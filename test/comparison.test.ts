import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellsOfText, OPEN } from '../oracle/cell.js';
import { compare } from '../runner/judging/compare.js';
import { progressOf } from '../runner/results/progress.js';
import { packRecord } from '../runner/results/record.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const pick = (list, n) => list[n % list.length];

const character = fc.tuple(
  fc.constantFrom(' ', 'a', 'e', 'e\u0301', '░', '漢', '😀'),
  fc.constantFrom(0, 1, 4),
  fc.nat(2),
);
/** A line of this many columns. A two-column character that does not fit gives way to a letter. */
const lineOf = (cols) =>
  fc.array(character, { minLength: cols, maxLength: cols }).map((characters) => {
    const cells = characters.flatMap((one) => cellsOfText(...one)).slice(0, cols);
    return cells.at(-1).part === 'left' ? cells.with(-1, cellsOfText('z')[0]) : cells;
  });
const grid = fc.integer({ min: 1, max: 6 }).chain((cols) => fc.array(lineOf(cols), { minLength: 1, maxLength: 3 }));
const cuts = fc.array(fc.boolean(), { minLength: 1, maxLength: 7 });

/** The cells as an adapter may send them: neighbours of one style share a run, except where `cut` says. */
function runsOf(cells, cut) {
  return cells.map((line) =>
    line.reduce((runs, { text, attrs, pair }, x) => {
      const last = runs.at(-1);
      const joins = last?.[1] === attrs && last[2] === pair && !pick(cut, x);
      if (joins) last[0] += text;
      else runs.push([text, attrs, pair]);
      return runs;
    }, []),
  );
}

function withCell(cells, [y, x], change) {
  return cells.with(y, cells[y].with(x, change(cells[y][x])));
}

const placeIn = (cells, n) => [n % cells.length, (n >> 4) % cells[0].length];

function differences(due, seen, more = {}) {
  const expected = { returns: more.returns ?? [], windows: [{ name: 'win', ...due }], terminal: more.terminal };
  // Another window comes first, as stdscr does in a reply.
  const windows = [{ cells: [], cursor: [9, 9] }, seen];
  return compare(expected, { names: ['stdscr', 'win'], windows, first: 2, exact: 0, ...more.observed });
}

const cellDifferences = (due, seen, cut) => differences({ cells: due }, { cells: runsOf(seen, cut) });

describe('for any cells, however they are cut into runs', () => {
  const change = fc.constantFrom(
    (cell) => ({ ...cell, text: 'Q' }),
    (cell) => ({ ...cell, text: `${cell.text}\u0323` }),
    (cell) => ({ ...cell, attrs: cell.attrs ^ 2 }),
    (cell) => ({ ...cell, pair: cell.pair + 256 }),
  );

  it('the same cells make no difference', () => {
    holds(grid, cuts, (cells, cut) => void expect(cellDifferences(cells, cells, cut)).toEqual([]));
  });

  it('a change to one cell is found, there and nowhere else', () => {
    holds(grid, cuts, fc.nat(), change, (cells, cut, n, changed) => {
      const at = placeIn(cells, n);
      expect(cellDifferences(cells, withCell(cells, at, changed), cut)).toMatchObject([{ what: 'cell', at }]);
    });
  });

  it('an open cell may hold anything', () => {
    holds(grid, cuts, fc.nat(), change, (cells, cut, n, changed) => {
      const at = placeIn(cells, n);
      expect(
        cellDifferences(
          withCell(cells, at, () => OPEN),
          withCell(cells, at, changed),
          cut,
        ),
      ).toEqual([]);
    });
  });

  it('a placeholder stands for a right half, and for nothing else', () => {
    holds(grid, cuts, fc.nat(), fc.constantFrom('\0', '\ufffd'), (cells, cut, n, text) => {
      const at = placeIn(cells, n);
      const found = cellDifferences(
        cells,
        withCell(cells, at, () => ({ text, attrs: 0, pair: 0 })),
        cut,
      );
      expect(found).toHaveLength(cells[at[0]][at[1]].part === 'right' ? 0 : 1);
    });
  });

  it('a precomposed character is the same as its letter and mark', () => {
    holds(grid, cuts, (cells, cut) => {
      const composed = cells.map((line) => line.map((cell) => ({ ...cell, text: cell.text.normalize() })));
      expect(cellDifferences(cells, composed, cut)).toEqual([]);
    });
  });

  it('a line or a cell too few or too many is a wrong size', () => {
    const resize = fc.constantFrom(
      (list) => list.slice(0, -1),
      (list) => [...list, list[0]],
    );
    holds(grid, cuts, fc.option(fc.nat()), resize, (cells, cut, n, resized) => {
      const seen = n === null ? resized(cells) : cells.with(n % cells.length, resized(pick(cells, n)));
      expect(cellDifferences(cells, seen, cut)).toMatchObject([{ what: 'size' }]);
    });
  });
});

it("each part of a window's state is found wrong if, and only if, it is demanded and differs", () => {
  const PARTS = [
    [
      'cursor',
      'cursor',
      [1, 2],
      [1, 2],
      [
        [0, 2],
        [1, 3],
        [2, 1],
      ],
    ],
    [
      'background',
      'background',
      cellsOfText('.', 1, 2)[0],
      ['.', 1, 2],
      [
        [' ', 1, 2],
        ['.', 0, 2],
        ['.', 1, 0],
      ],
    ],
    [
      'rendition',
      'rendition',
      { attrs: 4, pair: 1 },
      [4, 1],
      [
        [0, 1],
        [4, 0],
      ],
    ],
    ['touched', 'touched', [true, undefined, false], [0, 1], [[1], [0, 2]]],
    ['cleared', 'cleared', false, false, [true]],
    [
      'option',
      'options',
      { leaveok: true, keypad: false },
      { leaveok: true, keypad: false },
      [{ leaveok: false }, { keypad: true }],
    ],
  ];
  const plan = fc.record({ demanded: fc.boolean(), wrong: fc.option(fc.nat(), { freq: 2 }) });
  holds(fc.tuple(...PARTS.map(() => plan)), (plans) => {
    const [due, seen, wanted] = [{}, {}, []];
    for (const [index, [what, key, value, right, wrongs]] of PARTS.entries()) {
      const { demanded, wrong } = plans[index];
      if (demanded) due[key] = value;
      seen[key] = wrong === null ? right : pick(wrongs, wrong);
      if (demanded && wrong !== null) wanted.push(what);
    }
    expect(differences(due, seen).map(({ what }) => what)).toEqual(wanted);
  });
});

it('each return value is held to its own call', () => {
  const RESULTS = ['OK', 'ERR', 0, 7, -1, 0.5, null, true, 'ok'];
  const ACCEPTED = { OK: ['OK'], ERR: ['ERR'], count: ['OK', 0, 7], undefined: RESULTS };
  const call = fc.tuple(fc.constantFrom('OK', 'ERR', 'count', undefined), fc.constantFrom(...RESULTS));
  holds(fc.array(call, { maxLength: 5 }), (calls) => {
    const observed = { results: ['ERR', null, ...calls.map(([, got]) => got)] };
    const found = differences({}, {}, { returns: calls.map(([due]) => due), observed });
    const wrong = calls.flatMap(([due, got], index) => (ACCEPTED[due].includes(got) ? [] : [index]));
    expect(found.map((one) => one.call)).toEqual(wrong);
  });
});

it('one wrong cell of the terminal is found, there and nowhere else', () => {
  const COLOURS = [
    [7, 0],
    [2, 1],
    [3, 2],
  ];
  const lookOf = ({ text, attrs, pair, part }) => {
    const [ink, paper] = attrs === 4 ? COLOURS[pair].toReversed() : COLOURS[pair];
    if (part === 'right') return ['', 0, ink, paper];
    return text === ' ' ? [text, 0, 7, paper] : [text, attrs & 1, ink, paper];
  };
  holds(grid, fc.nat(), fc.nat(3), (cells, n, field) => {
    const looks = cells.map((line) => line.map(lookOf));
    const against = (shown) =>
      differences(
        {},
        {},
        {
          terminal: { cells, loose: [], pairs: {} },
          observed: { terminal: { looks: shown, fine: shown.map((line) => line.map((look) => [...look])) } },
        },
      );
    const at = placeIn(cells, n);
    // Only the text of a right half can be seen.
    const changed = cells[at[0]][at[1]].part === 'right' ? 0 : field;
    const spoilt = withCell(looks, at, (look) => look.with(changed, changed === 0 ? 'Q' : look[changed] ^ 2));
    expect(against(looks)).toEqual([]);
    expect(against(spoilt)).toMatchObject([{ what: 'shown', at }]);
  });
});

it('a scenario that fails as it did is no worse for being counted under one more known deviation', () => {
  const snapshot = (wrong) => ({
    problems: [{ id: 'a', shows: ['choice touchwin-stdscr'] }],
    records: new Map([['sweep/terminal', packRecord({ digest: 'same', marks: new Map([[0, [['a'], wrong]]]) })]]),
  });
  const worse = (before, now) => progressOf(snapshot(before), snapshot(now)).get('a').worse;
  const deviation = { 'choice touchwin-stdscr': 1 };
  expect([
    worse({ shown: 2 }, { shown: 2, ...deviation }),
    worse({ shown: 2 }, { shown: 3, ...deviation }),
    worse({ 'choice pad-repaint': 1 }, { 'choice pad-repaint': 1, ...deviation }),
  ]).toEqual([0, 1, 1]);
});
