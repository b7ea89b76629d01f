import { quote } from 'shlex';

/** Controls, line separators, bidirectional overrides, non-characters and lone surrogates. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text from a user or an adapter on one line, with each control character spelt out, so that it cannot act on a terminal. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`;
  });
}

export function visibleLines(text: string): string[] {
  return text.split(/\r?\n/).map((line) => visible(line.replaceAll('\t', '    ')));
}

/** For a log that a CI service reads: GitHub obeys a line that starts with `::`, and `##[` anywhere. */
export function inert(text: string): string {
  return text.replace(/^(\s*):(?=:)/gm, '$1:\u200b').replace(/##(?=(vso)?\[)/g, '#\u200b#');
}

/** Words as a POSIX shell must be given them. */
export function commandLine(words: readonly string[]): string {
  return visible(words.map(quote).join(' '));
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number, as "12,345". toLocaleString would first load its tables, which takes longer than a short run's report. */
export function withCommas(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], word = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** Whether a cell's text is one character, with any marks, that can be shown as it is. */
export function isDrawable(text: string): boolean {
  return visible(text) === text && /^\P{M}\p{M}*$/u.test(text);
}
