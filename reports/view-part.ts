import type { View } from '../runner/diagnosis/finding-schema.js';
import { spanAround } from '../runner/diagnosis/views.js';

/** Some rows and a range of columns, in the window's own coordinates. */
export interface Part {
  readonly rows: readonly number[];
  readonly left: number;
  readonly width: number;
}

/** A window of up to this many rows is drawn whole, since cutting it would save little. */
const FEW_ROWS = 5;
/** Three grids of this width fit side by side in 100 columns. */
const MOST_COLS = 24;

/** The part that matters: the first and last rows that differ, the cursor's, and some of those between. */
export function partOf({ origin: [top, first], differs, before, expected, observed }: View, mostRows: number): Part {
  const [height, width] = [before.cells.length, before.cells[0]?.length ?? 0];
  const cursors = [expected.cursor, observed.cursor, before.cursor].flatMap((cursor) => (cursor ? [cursor] : []));
  const columns = [...differs, ...cursors].map(([, x]) => x - first);
  const [left, span] = width <= MOST_COLS ? [0, width] : spanAround(columns, width, 5, MOST_COLS);
  const rowsOf = (places: readonly (readonly [number, number])[]): number[] => [
    ...new Set(places.flatMap(([y, x]) => (x - first >= left && x - first <= left + span ? [y] : []))),
  ];
  const wrong = rowsOf(differs);
  const wanted = [
    ...wrong.slice(0, 1),
    ...wrong.slice(-1),
    ...rowsOf(cursors),
    ...wrong.slice(1, wrong.length > FEW_ROWS ? 2 : undefined),
    ...(height <= (wrong.length > 0 ? FEW_ROWS : 3) ? Array.from({ length: height }, (_, y) => top + y) : []),
  ].filter((y) => y >= top && y < top + height);
  const rows = [...new Set(wanted.length > 0 ? wanted : [top])].slice(0, mostRows).sort((a, b) => a - b);
  return { rows, left: first + left, width: span };
}
