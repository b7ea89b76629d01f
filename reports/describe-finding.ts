import { isCreation } from '../oracle/call.js';
import { attributeNames } from '../oracle/cell.js';
import type { ClauseId } from '../oracle/clauses/clauses.js';
import { CLAUSES } from '../oracle/clauses/clauses.js';
import { isOption, readerOf } from '../oracle/options.js';
import type { Finding } from '../runner/diagnosis/finding-schema.js';
import type { Difference } from '../runner/judging/difference.js';
import { ANY, BLACK, DEFAULT_INK, WHITE } from '../runner/terminal/appearance.js';
import { visible } from './plain-text.js';

export const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;

export const NEEDS_HISTORY =
  'It shows only after earlier scenarios in the same process: these calls alone do not reproduce it.';

export type StoredCall = NonNullable<Finding['scenario']>['calls'][number];

/** Undefined for an id that this release does not know. */
export function statementOf(clause: string): string | undefined {
  return Object.hasOwn(CLAUSES, clause) ? CLAUSES[clause as ClauseId].statement : undefined;
}

/** Whether a source states the clause, implies it, or was only seen to do it. */
export function basisOf(clause: string): string | undefined {
  return Object.hasOwn(CLAUSES, clause) ? CLAUSES[clause as ClauseId].source.split(' ')[0]?.toLowerCase() : undefined;
}

export function describeClause(clause: string): string {
  const statement = statementOf(clause);
  return visible(statement ? `Clause ${clause} (${basisOf(clause)}): ${statement}` : `Clause ${clause}`);
}

function colourName(colour: number): string {
  return (
    COLOUR_NAMES[colour] ??
    (colour >= DEFAULT_INK ? `the default ${colour === DEFAULT_INK ? 'foreground' : 'background'}` : `colour ${colour}`)
  );
}

/** A window cell's attributes and pair, or a terminal cell's attributes and colours. Empty if plain. */
export function describeStyle(style: readonly number[]): string {
  const [attrs = 0, second = 0, background] = style;
  if (attrs === ANY) return '';
  const plainColours = background === undefined ? second === 0 : second === WHITE && background === BLACK;
  const colours = background === undefined ? `pair ${second}` : `${colourName(second)} on ${colourName(background)}`;
  return [...attributeNames(attrs), ...(plainColours ? [] : [colours])].join(' ');
}

function describeCell([text, ...style]: readonly [string, ...number[]]): string {
  return `'${visible(text)}' ${describeStyle(style)}`.trim();
}

/** One difference as a sentence, safe for a terminal. */
export function describeDifference(difference: Difference, calls: readonly StoredCall[]): string {
  const both = (subject: string, expected: string, observed: string): string =>
    visible(`${subject}: expected ${expected}, observed ${observed}`);
  switch (difference.what) {
    case 'return': {
      const expected = difference.expected === 'count' ? 'OK or a count' : `${difference.expected}`;
      return both(`return value of ${calls[difference.call]?.[0]}`, expected, `${difference.observed}`.slice(0, 80));
    }
    case 'size':
      return both(`size of ${difference.window}`, difference.expected.join('x'), difference.observed.join('x'));
    case 'cell':
      return both(
        `cell ${difference.at} of ${difference.window}`,
        describeCell(difference.expected),
        describeCell(difference.observed),
      );
    case 'cursor':
      return both(`cursor of ${difference.window}`, `${difference.expected}`, `${difference.observed}`);
    case 'background':
      return both(
        `background of ${difference.window}`,
        describeCell(difference.expected),
        describeCell(difference.observed),
      );
    case 'rendition':
      return both(
        `current rendition of ${difference.window}`,
        describeStyle(difference.expected) || 'plain',
        describeStyle(difference.observed) || 'plain',
      );
    case 'touched': {
      const state = (marked: boolean): string => (marked ? 'marked as changed' : 'not marked');
      return both(
        `line ${difference.line} of ${difference.window}`,
        state(difference.expected),
        state(difference.observed),
      );
    }
    case 'cleared':
      return both(`is_cleared(${difference.window})`, `${difference.expected}`, `${difference.observed}`);
    case 'option':
      return both(
        `${readerOf(difference.option)}(${difference.window})`,
        `${difference.expected}`,
        `${difference.observed}`,
      );
    case 'shown':
      return both(
        `cell ${difference.at} of the terminal`,
        describeCell(difference.expected),
        describeCell(difference.observed),
      );
    case 'shown-cursor':
      return both("the terminal's cursor", `${difference.expected}`, `${difference.observed}`);
  }
}

/** The first few differences, with those that the grids cannot show first, and a count of the rest. */
export function describeDifferences({ differences, differenceCount, scenario }: Finding, most: number): string[] {
  const inGrid = ({ what }: Difference): number => Number(what === 'cell' || what === 'shown');
  const shown = differences.toSorted((a, b) => inGrid(a) - inGrid(b)).slice(0, most);
  const more = differenceCount - shown.length;
  return [
    ...shown.map((one) => describeDifference(one, scenario?.calls ?? [])),
    ...(more > 0 ? [`and ${more} more`] : []),
  ];
}

/** A call much as C has it, safe for a terminal. */
export function describeCall([name, ...args]: StoredCall): string {
  const text = (value: unknown): string =>
    JSON.stringify(`${value}`.length > 60 ? `${`${value}`.slice(0, 57)}...` : value);
  const style = (at: number): string => describeStyle(args.slice(at) as number[]);
  const call = (...parts: unknown[]): string =>
    `${name}(${parts
      .filter((part) => part !== '')
      .map((part) => part ?? 'NULL')
      .join(', ')})`;
  const described = (): string => {
    if (isCreation([name])) return `${args[0]} = ${call(...args.slice(1))}`;
    if (name === 'put') return call(...args.slice(0, 3), text(args[3]), style(4));
    if (name === 'waddstr') return call(args[0], text(args[1]));
    if (name === 'wattrset') return call(args[0], style(1) || 'plain');
    if (name === 'wbkgdset') return call(args[0], args[1] ? `'${args[1]}'` : 0, style(2));
    if (name === 'stray') return `(a stray # appears on the terminal at ${args})`;
    return isOption(name) ? call(args[0], args[1] ? 'TRUE' : 'FALSE') : call(...args);
  };
  return visible(described());
}
