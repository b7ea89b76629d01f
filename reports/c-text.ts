import { attributeNames, isAscii } from '../oracle/cell.js';
import { visible } from './plain-text.js';

/** A C string literal of the UTF-8 bytes. Octal escapes have a fixed length, and `?` is escaped against trigraphs. */
export function cString(text: string): string {
  const bytes = [...Buffer.from(text)].map((byte) => {
    const character = String.fromCharCode(byte);
    if (character === '\n') return '\\n';
    if ('"\\?'.includes(character)) return `\\${character}`;
    return byte >= 0x20 && byte < 0x7f ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${bytes.join('')}"`;
}

/** A wide string literal that does not depend on the source file's encoding. */
export function cWideString(text: string): string {
  const escaped = [...text].map((character) => {
    const code = character.codePointAt(0) as number;
    if (isAscii(character)) return cString(character).slice(1, -1);
    return code < 0xa0 || (code >= 0xd800 && code < 0xe000)
      ? '\\uFFFD'
      : `\\U${code.toString(16).padStart(8, '0')}`.replace('U0000', 'u');
  });
  return `L"${escaped.join('')}"`;
}

export function cCharacter(character: string): string {
  if (character === '') return '0';
  if (character === '\n' || character === '\t') return character === '\n' ? "'\\n'" : "'\\t'";
  return /^[ -&(-[\]-~]$/.test(character) ? `'${character}'` : `${character.codePointAt(0)}`;
}

/** Text that can neither end a comment nor start one. */
export function cComment(text: string): string {
  return visible(text)
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .replace(/\\$/, '\\ .');
}

export function cInteger(value: unknown): string {
  return `${Number.isSafeInteger(value) ? value : 0}`;
}

export function cAttributes(attrs: unknown): string {
  return (
    attributeNames(Number(attrs))
      .map((name) => `A_${name.toUpperCase()}`)
      .join(' | ') || 'A_NORMAL'
  );
}

/** Attributes and pair as one chtype expression, after `first` if that is given. */
export function cRendition(attrs: unknown, pair: unknown, first?: string): string {
  const parts = [first, attrs ? cAttributes(attrs) : undefined, pair ? `COLOR_PAIR(${cInteger(pair)})` : undefined];
  return parts.filter((part) => part !== undefined).join(' | ') || 'A_NORMAL';
}

/** A window's variable. The prefix keeps a name such as `int` or `erase` from meaning anything else. */
export function cWindow(name: unknown): string {
  if (name === null || name === undefined) return 'NULL';
  if (['stdscr', 'curscr', 'win', 'sub', 'pad', 'other'].includes(`${name}`)) return `${name}`;
  return `w_${`${name}`.replace(/\W/g, '_')}`;
}

export const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;
