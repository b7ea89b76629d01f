import { isCreation } from '../oracle/call.js';
import { attributeNames, characters } from '../oracle/cell.js';
import type { ClauseId } from '../oracle/clauses/clauses.js';
import { CLAUSES } from '../oracle/clauses/clauses.js';
import { isOption, readerOf } from '../oracle/options.js';
import type { Finding, StoredCall } from '../runner/diagnosis/finding-schema.js';
import type { Difference } from '../runner/judging/difference.js';
import { ANY, BLACK, DEFAULT_INK, WHITE } from '../runner/terminal/appearance.js';
import { isWide } from './c-statements.js';
import { COLOUR_NAMES, cAttributes, cCharacter, cRendition } from './c-text.js';
import { counted, listed, visible } from './plain-text.js';

export function describeHistory({ needsHistory, scenario, undecided }: Finding): string[] {
  if (undecided && !needsHistory)
    return ['No manual gives the outcome of these calls, so only what holds in every state is compared.'];
  if (!needsHistory) return [];
  return [
    scenario?.earlier
      ? 'It shows only after the earlier calls, in the same process.'
      : 'It shows only after earlier scenarios in the same process: these calls alone do not reproduce it.',
  ];
}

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
      return both(
        `cursor of ${difference.window}`,
        difference.inside ? `a place inside its ${difference.inside.join('x')}` : `${difference.expected}`,
        `${difference.observed}`,
      );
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

/** A call as C has it, safe for a terminal. Text is not escaped, and a cchar_t is written as its parts in braces. */
export function describeCall([name, ...args]: StoredCall): string {
  const string = (value: unknown): string =>
    JSON.stringify(`${value}`.length > 60 ? `${`${value}`.slice(0, 57)}...` : value);
  const [text, attrs, pair] = args.slice(-3);
  const call = (callee: string, ...parts: unknown[]): string =>
    `${callee}(${parts.map((part) => part ?? 'NULL').join(', ')})`;
  const cchar = (): string => `&{L${string(text)}, ${cAttributes(attrs)}, ${pair}}`;
  const described = (): string => {
    if (isCreation([name])) return `${args[0]} = ${call(name, ...args.slice(1))}`;
    if (name === 'put') {
      const all = characters(`${text}`);
      const add = (one: string): string =>
        isWide(text, pair)
          ? call('wadd_wch', args[0], `&{L${string(one)}, ${cAttributes(attrs)}, ${pair}}`)
          : call('waddch', args[0], cRendition(attrs, pair, cCharacter(one)));
      const [first = '', ...rest] = all;
      const more =
        rest.length > 1
          ? ` /* and likewise each of ${string(rest.join(''))} */`
          : rest.map((one) => `; ${add(one)}`).join('');
      return `${call('wmove', ...args.slice(0, 3))}; ${add(first)}${more}`;
    }
    if (name === 'waddstr' || name === 'waddwstr')
      return call(name, args[0], `${name === 'waddstr' ? '' : 'L'}${string(args[1])}`);
    if (name === 'wadd_wch') return call(name, args[0], `&{L${string(args[1])}, A_NORMAL, 0}`);
    if (name === 'wattrset')
      return isWide('', args[2])
        ? call('wattr_set', args[0], cAttributes(args[1]), args[2], null)
        : call(name, args[0], cRendition(args[1], args[2]));
    if (name === 'stray') return `/* a # is written to the terminal at ${args}, behind the library's back */`;
    if (name === 'wbkgdset' && isWide(text, pair)) return call('wbkgrndset', args[0], cchar());
    if (/bkgrnd/.test(name)) return call(name, ...args.slice(0, -3), cchar());
    if (/addch|insch|bkgd/.test(name))
      return call(name, ...args.slice(0, -3), cRendition(attrs, pair, cCharacter(`${text}`)));
    return isOption(name) ? call(name, args[0], args[1] ? 'TRUE' : 'FALSE') : call(name, ...args);
  };
  return visible(described());
}

/** The calls of the scenarios that must run first, cut down to about `most` lines. */
export function describeEarlier({ scenario }: Finding, most = 40): string[] {
  if (!scenario?.earlier) return [];
  const resetBy = (calls: readonly StoredCall[] = []): string[] =>
    calls.length > 0
      ? [
          `/* stdscr is put back by ${listed([...new Set(calls.map(([name]) => (name === 'put' ? 'waddch' : name)))])} */`,
        ]
      : [];
  const lines = [
    ...scenario.earlier.flatMap(({ reset, calls }) => [
      ...resetBy(reset),
      ...calls.map(describeCall),
      '/* each window is read back, and deleted */',
    ]),
    ...resetBy(scenario.reset),
  ].map(visible);
  return lines.length <= most
    ? lines
    : [
        ...lines.slice(0, most - 1),
        `... ${lines.length - most + 1} more, in ${counted(scenario.earlier.length, 'scenario')} in all`,
      ];
}
