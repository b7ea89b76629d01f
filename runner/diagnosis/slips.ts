import type { Failure } from '../judging/failure.js';

/** The slip of an adapter's that would give just these differences, if one is known. */
export function slipIn({ scenario, differences }: Failure): string | undefined {
  if (differences[0]?.what === 'return' && differences[0].observed === 'null')
    return 'The adapter says "returns": true and gives no result. Send "OK" or "ERR", or set "returns" to false.';
  // After any other call, the port itself may have done this.
  if (scenario.calls.some(([name]) => name !== 'wmove')) return undefined;
  const cells = differences.filter((one) => one.what === 'cell');
  const styles = differences.flatMap((one) =>
    one.what === 'cell' || one.what === 'background'
      ? [[one.expected.slice(1), one.observed.slice(1)]]
      : one.what === 'rendition'
        ? [[one.expected, one.observed]]
        : [],
  );
  const [first] = differences;
  const pair = styles[0]?.[1]?.[1];
  if (styles.length > 0 && pair !== 0 && styles.every(([due, seen]) => due?.[1] === 0 && seen?.[1] === pair))
    return `The adapter reports the default colour pair as ${pair}. It must report 0 for it.`;
  if (cells.length > 0 && cells.every(({ expected, observed }) => expected[0] === ' ' && observed[0] === '\0'))
    return 'The adapter reports a blank as character 0. It must report a space.';
  if (first?.what === 'size' && first.observed[0] === first.expected[1] && first.observed[1] === first.expected[0])
    return 'The adapter seems to give columns before rows. Sizes are rows, columns.';
  if (first?.what === 'size' && first.observed[0] === first.expected[0] && first.observed[1] < first.expected[1])
    return 'The adapter seems to leave blanks out of "cells". Each row needs a character for every column.';
  if (first?.what === 'cursor' && first.observed[0] === first.expected[1] && first.observed[1] === first.expected[0])
    return 'The adapter seems to give x before y. Positions are y, x.';
  if (first?.what === 'cursor' && first.observed.every((at, axis) => at === (first.expected[axis] as number) + 1))
    return 'The adapter seems to count from 1. Positions count from 0.';
  return undefined;
}
