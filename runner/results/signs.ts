import { ACTIONS } from '../../oracle/routines.js';
import { isLearntKind } from '../diagnosis/failure-log.js';

/** A problem as a gate knows it. With `isExact`, its signs have just the conditions that twins have shown. */
export interface Signed {
  readonly id: string;
  readonly shows: readonly string[];
  readonly isExact: boolean;
  readonly formerly?: readonly string[] | undefined;
}

/** Whether a sign is an older one, with the same conditions or more. */
export function isShownBy(sign: string, older: readonly string[]): boolean {
  const [subject, symptom, conditions = ''] = sign.split(' ');
  return older.some((one) => {
    const words = one.split(' ');
    return (
      words[0] === subject &&
      words[1] === symptom &&
      (words[2]?.split('+') ?? []).every((condition) => conditions.split('+').includes(condition))
    );
  });
}

/** The older problems that share a sign with this one. Those that have its first sign come before any other. */
export function withItsSigns({ id, shows, formerly = [] }: Signed, older: readonly Signed[]): string[] {
  const signsFor = (one: Signed): readonly string[] => (one.isExact ? shows : [...shows, ...formerly]);
  const leading = older.filter((one) => shows.slice(0, 1).some((sign) => isShownBy(sign, one.shows)));
  const sharing = older.filter((one) => signsFor(one).some((sign) => isShownBy(sign, one.shows)));
  const namesake = sharing.filter((one) => one.id === id && leading.includes(one));
  const labelled = sharing.filter((one) => one.shows.some((sign) => isLearntKind(sign) && shows.includes(sign)));
  return [...new Set([...(namesake.length > 0 ? namesake : leading.length > 0 ? leading : sharing), ...labelled])].map(
    (one) => one.id,
  );
}

/**
 * Where there is no record to go by, as under the fuzzer: the call in which a problem goes beyond the older ones, if it
 * does. Exact signs hold it to their conditions, and the looser ones of release 0.2 only to their routines.
 */
export function widerIn({ shows }: Signed, was: readonly Signed[], older: readonly Signed[]): string | undefined {
  const known = older.flatMap((one) => one.shows);
  const own = shows.filter((sign) => !isLearntKind(sign) && !sign.startsWith('header'));
  // Those that its sentence is about. The rest have only been put down to it.
  const named = own.filter((sign) => sign.split(' ').slice(1).join() === own[0]?.split(' ').slice(1).join());
  // A deviation has several symptoms, and which of them leads depends on the scenarios that were met.
  const isDeviation = shows.some((sign) => sign.startsWith('choice ') && was.some((one) => one.shows.includes(sign)));
  const isWider = was.every(({ isExact }) => isExact)
    ? (sign: string): boolean =>
        !isShownBy(sign, [
          ...known,
          ...(isDeviation ? known.map((one) => one.replace(/ \S+/, ` ${sign.split(' ')[1]}`)) : []),
        ])
    : (sign: string): boolean =>
        own.length === shows.length &&
        Object.hasOwn(ACTIONS, sign.split(' ')[0] ?? '') &&
        !known.some((other) => other.split(' ')[0] === sign.split(' ')[0]);
  return named.find(isWider)?.split(' ')[0];
}
