import { closest } from 'fastest-levenshtein';

/** ` The nearest is "x".`, or nothing where there are no names to offer. */
export function nearest(given: unknown, names: readonly string[]): string {
  if (names.length === 0) return '';
  return ` The nearest is "${closest(String(given).slice(0, 100).toLowerCase(), [...names])}".`;
}

/** A user's value, short enough for a message. */
export function quoted(value: unknown): string {
  const text = JSON.stringify(value, firstParts()) ?? 'nothing';
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

/** Keeps a huge or deeply nested value from being walked whole. */
function firstParts(): (key: string, value: unknown) => unknown {
  let parts = 0;
  return (_, value) => (++parts > 80 ? undefined : value);
}
