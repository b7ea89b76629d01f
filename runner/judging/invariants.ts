import { ATTRIBUTES, isDoubleWidth } from '../../oracle/cell.js';
import type { Invariants, WindowInvariants } from '../../oracle/invariants.js';
import type { Position, Screen, Size } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import type { Run } from '../adapters/protocol/messages.js';
import type { Observation, SeenWindow } from '../adapters/protocol/observation.js';
import type { Picture } from '../terminal/emulator.js';
import type { Difference } from './difference.js';
import { splitRuns } from './runs.js';

/** `pastEdge`: the port is known to leave its cursor one column beyond the last. */
export type ExpectedInvariants = Invariants & { readonly pastEdge: boolean };

/** Where an observation breaks what holds in every state. The windows that stood by are compared like any other. */
export function brokenInvariants(expected: ExpectedInvariants, observed: Observation): Difference[] {
  return expected.windows.flatMap((own): Difference[] => {
    const { name: window, begin } = own.window;
    const seen: SeenWindow | undefined = observed.windows[observed.names.indexOf(window)];
    if (!seen || own.isBystander) return [];
    const lines = seen.cells.map(splitRuns);
    const sizes = sizesGranted(own, observed);
    // A cell with garbage in it can make its line seem longer or shorter.
    const fits = ([rows, cols]: Size): boolean => lines.length === rows && lines.some(({ length }) => length === cols);
    const read: Size = [lines.length, lines[0]?.length ?? 0];
    const size = sizes ? sizes.find(fits) : read;
    if (!size) return [{ what: 'size', window, expected: [...(sizes?.[0] ?? read)], observed: [...read] }];

    const [y, x] = seen.cursor;
    const nearest: [number, number] = [within(y, size[0]), within(x, size[1] + Number(expected.pastEdge))];
    if (y !== nearest[0] || x !== nearest[1])
      return [{ what: 'cursor', window, expected: nearest, observed: [y, x], inside: [...size] }];
    return expected.refreshed === window && observed.terminal
      ? unshown(lines, begin, expected.known.screen, observed.terminal)
      : [];
  });
}

function within(at: number, count: number): number {
  return Math.max(0, Math.min(at, count - 1));
}

/** More than one where return values cannot be seen. Undefined if any will do. */
function sizesGranted({ window, resizes }: WindowInvariants, { results, first }: Observation): Size[] | undefined {
  let sizes: Size[] | undefined = [[window.rows, window.cols]];
  for (const { call, size } of resizes) {
    const returned = results?.[first + call];
    if (returned === 'ERR') continue;
    sizes = !size || Math.min(...size) < 1 ? undefined : results ? [size] : sizes && [size, ...sizes];
  }
  return sizes;
}

/** None where the window or the screen has something that no terminal can show. */
function unshown(lines: readonly Run[][], [top, left]: Position, { next }: Screen, { looks }: Picture): Difference[] {
  const texts = lines.map(textsOf);
  const isCut = (y: number, x: number): boolean => ['right', 'open'].includes(next[y]?.[x]?.part ?? '');
  const isShowable = (line: (string | null)[] | undefined, y: number): boolean =>
    line !== undefined &&
    left + line.length <= (next[top + y]?.length ?? 0) &&
    !isCut(top + y, left) &&
    !isCut(top + y, left + line.length);
  if (!texts.every(isShowable)) return [];
  return (texts as (string | null)[][]).flatMap((line, y) =>
    line.flatMap((text, x): Difference[] => {
      const look = looks[top + y]?.[left + x];
      // Some terminals can draw their lower right cell only by inserting a character before it.
      const isInCorner = top + y === looks.length - 1 && left + x >= (looks[0]?.length ?? 0) - 3;
      return !look || text === null || isInCorner || [text.normalize(), STRAY_MARK].includes(look[0].normalize())
        ? []
        : [
            {
              what: 'shown',
              at: [top + y, left + x],
              expected: [text, look[1], look[2], look[3]],
              observed: [...look],
            },
          ];
    }),
  );
}

/** Null for a cell that is not compared. Undefined if the line has a control character, or half of a wide one. */
function textsOf(cells: readonly Run[]): (string | null)[] | undefined {
  const texts: (string | null)[] = [];
  while (texts.length < cells.length) {
    const [text, attrs] = cells[texts.length] as Run;
    if (/^[\p{C}\p{M}\ufffd]/u.test(text)) return undefined;
    texts.push(attrs & (ATTRIBUTES.altcharset | ATTRIBUTES.invis) ? null : text);
    if (!isDoubleWidth(text)) continue;
    if (![text, [...text][0], '\0', '\ufffd'].includes(cells[texts.length]?.[0] ?? '')) return undefined;
    texts.push(null);
  }
  return texts;
}
