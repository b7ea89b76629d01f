import type { Call } from '../../oracle/call.js';
import { type ArgumentKind, CALL_SHAPES } from './call-shapes.js';
import type { Drawing } from './drawing.js';
import type { Complain, Path } from './json-file.js';
import { nearest, quoted } from './nearest.js';

/** A case's calls in the oracle's form, with undefined for each that is wrong. */
export function readCalls(
  calls: readonly (readonly unknown[])[],
  windows: readonly string[],
  drawing: Drawing,
  complain: Complain,
): (Call | undefined)[] {
  const argument = (kind: ArgumentKind, value: unknown, path: Path): unknown[] | undefined => {
    if (kind === 'number') return Number.isSafeInteger(value) && (value as number) >= 0 ? [value] : undefined;
    if (kind === 'integer') return Number.isInteger(value) && Math.abs(value as number) < 2 ** 31 ? [value] : undefined;
    if (kind === 'true or false') return typeof value === 'boolean' ? [Number(value)] : undefined;
    if (value === null && kind === 'window or null') return [null];
    if (typeof value !== 'string') return undefined;
    if (kind === 'style') return Object.values(drawing.style(value, path));
    if (kind === 'character') return [value && drawing.backgroundCharacter(value, path)];
    if (kind === 'chtype') return /^[\t\n -~]?$/.test(value) ? [value] : undefined;
    if (kind === 'text') for (const line of value.split('\n')) drawing.printable(line, path);
    return [value];
  };

  return calls.map(([name, ...values], index) => {
    const path = ['calls', index];
    const kinds = CALL_SHAPES.get(name as string);
    if (!kinds) {
      complain([...path, 0], `${quoted(name)} is not a call.${nearest(name, [...CALL_SHAPES.keys()])}`);
      return undefined;
    }
    const args =
      values.length === kinds.length
        ? kinds.map((kind, i) => argument(kind, values[i], [...path, i + 1]))
        : [undefined];
    if (args.includes(undefined)) {
      complain(
        path,
        `this call has the wrong arguments. Write it as [${[quoted(name), ...kinds].join(', ')}].${kinds.includes('chtype') ? ' A chtype is one printable ASCII character, a newline or a tab.' : ''}`,
      );
      return undefined;
    }
    const [window] = values;
    if (
      kinds[0]?.startsWith('window') &&
      typeof window === 'string' &&
      window !== 'curscr' &&
      !windows.includes(window)
    ) {
      complain([...path, 1], `there is no window ${quoted(window)} in "before".${nearest(window, windows)}`);
      return undefined;
    }
    return [name, ...args.flat()] as unknown as Call;
  });
}
