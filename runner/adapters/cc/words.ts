import { split } from 'shlex';
import { causeOf, Refusal } from '../../../cases/loader/refusal.js';

/** Splits as a shell would, and expands nothing. */
export function splitWords(text: string, what: string): string[] {
  try {
    return split(text);
  } catch (error) {
    throw new Refusal(`${what} cannot be split into words: ${causeOf(error)}. Check its quotes.`);
  }
}

/** A file, or an option with its argument. */
export interface Word {
  readonly kind: 'source' | 'linking' | 'warning' | 'other';
  readonly words: readonly [string, ...string[]];
}

const LINKING_WITH_ARGUMENT = /^-(l|L|Xlinker|framework|rpath|u|T|z)$/;
const OTHER_WITH_ARGUMENT =
  /^-(I|D|U|x|include|imacros|isystem|iquote|idirafter|MF|MT|Xclang|Xpreprocessor|Xassembler)$/;
const LINKING =
  /^-(l|L|Wl,|fuse-ld|(static(-lib.*)?|rdynamic|pie|no-pie|s)$)|^[^-].*\.(o|obj|a|lib|dll|dylib|so[.\d]*)$/;
const WARNING = /^(-W(?![lap],)|-w$|--?pedantic|-fmax-errors|-ferror-limit|-fdiagnostics-|-fanalyzer|-fpermissive)/;
const SOURCE = /^[^-@].*\.(c|cc|cpp|cxx|c\+\+|C|m|mm|s|S|i)$/;

/** Tells a compiler's words apart, so that each step of a build gets its own. */
export function classify(words: readonly string[]): Word[] {
  const classified: Word[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    const linking = LINKING_WITH_ARGUMENT.test(word);
    if (linking || OTHER_WITH_ARGUMENT.test(word))
      classified.push({ kind: linking ? 'linking' : 'other', words: [word, ...words.slice(++at, at + 1)] });
    else if (WARNING.test(word)) classified.push({ kind: 'warning', words: [word] });
    else if (LINKING.test(word)) classified.push({ kind: 'linking', words: [word] });
    else classified.push({ kind: SOURCE.test(word) ? 'source' : 'other', words: [word] });
  }
  return classified;
}

export function wordsOfKind(words: readonly Word[], ...kinds: Word['kind'][]): string[] {
  return words.filter(({ kind }) => kinds.includes(kind)).flatMap((word) => word.words);
}
