import type { Style } from '../../../oracle/cell.js';

export function* plainerStyles({ attrs, pair }: Style): Generator<[attrs: number, pair: number]> {
  if (attrs && pair) yield [0, 0];
  if (pair) yield [attrs, 0];
  if (attrs) yield [0, pair];
  for (let bit = 1; bit < attrs; bit <<= 1) if (attrs & bit) yield [attrs & ~bit, pair];
  if (attrs > 1 && (attrs & (attrs - 1)) === 0) yield [1, pair];
  if (pair > 1) yield [attrs, 1];
}
