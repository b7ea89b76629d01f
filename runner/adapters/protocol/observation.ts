import { quoted } from '../../../cases/loader/nearest.js';
import type { LastingOption, OptionValues } from '../../../oracle/options.js';
import { readerOf } from '../../../oracle/options.js';
import type { Picture } from '../../terminal/emulator.js';
import type { Capabilities } from '../capabilities.js';
import type { OBSERVATIONS, Run } from './messages.js';
import type { Request } from './request.js';

type Pair = readonly [number, number];

/** What an adapter saw in one window. A field is undefined only if the adapter does not offer it. */
export interface SeenWindow {
  cursor: Pair;
  cells: readonly (readonly Run[])[];
  background: Run | undefined;
  rendition: Pair | undefined;
  touched: readonly number[] | undefined;
  cleared: boolean | undefined;
  options: OptionValues | undefined;
}

export interface Observation {
  /** The reply's results; the scenario's first call is at `first`. Undefined if return values cannot be seen. */
  readonly results: readonly unknown[] | undefined;
  readonly first: number;
  readonly names: readonly string[];
  readonly windows: readonly SeenWindow[];
  readonly terminal: Picture | undefined;
  /** The attributes that the adapter draws exactly on this terminal. */
  readonly exact: number;
}

/** Why a scenario has no observation. `message` is a whole sentence. */
export interface Fault {
  /** A `refusal` is a window that the library would not make, or a move that it would not. The process lives on. */
  readonly kind: 'crash' | 'timeout' | 'protocol' | 'refusal';
  readonly message: string;
  readonly stderr: string;
  /** It happened after other scenarios, and not when this one ran again. */
  readonly needsHistory?: boolean;
  /** The kind of failure that it has been shown to be. */
  readonly known?: string;
  /** The scenario was not run, as it would have met that failure again. */
  readonly avoided?: true;
}

export const UNREADABLE = 'wmove returns ERR for a place inside the window, so its cells cannot be read back.';

export function isFault(outcome: Observation | Fault): outcome is Fault {
  return 'kind' in outcome;
}

const { isArray } = Array;
const { isInteger } = Number;

function isPair(value: unknown): boolean {
  return isArray(value) && value.length === 2 && isInteger(value[0]) && isInteger(value[1]);
}

function isRun(value: unknown): boolean {
  return (
    isArray(value) && value.length === 3 && typeof value[0] === 'string' && isInteger(value[1]) && isInteger(value[2])
  );
}

function isRow(value: unknown): boolean {
  return isArray(value) && value.every(isRun);
}

const SHAPES: Readonly<
  Record<(typeof OBSERVATIONS)[number], readonly [check: (value: unknown) => boolean, shape: string]>
> = {
  cursor: [isPair, '[y, x]'],
  cells: [(value) => isArray(value) && value.every(isRow), 'a list of rows, each a list of [text, attrs, pair]'],
  background: [isRun, '[character, attrs, pair]'],
  rendition: [isPair, '[attrs, pair]'],
  touched: [(value) => isArray(value) && value.every(isInteger), 'a list of line numbers'],
  cleared: [(value) => typeof value === 'boolean', 'true or false'],
};

/** Checks the shape of a reply's results and sorts them by window. A string says what is wrong with them. */
export function readObservation(
  results: readonly unknown[],
  terminal: Picture | undefined,
  request: Request,
  capabilities: Capabilities,
): Observation | Fault | string {
  if (results.at(-1) === null && results.includes('NULL'))
    return { kind: 'refusal', message: 'The library gave NULL for a new window.', stderr: '' };
  const { observations } = capabilities;
  const windows: SeenWindow[] = [];
  let at = request.count - request.windows.length * (request.options.length + observations.length);
  for (const window of request.windows) {
    const seen: Record<keyof SeenWindow, unknown> = {
      cursor: undefined,
      cells: undefined,
      background: undefined,
      rendition: undefined,
      touched: undefined,
      cleared: undefined,
      options: undefined,
    };
    if (request.options.length > 0) {
      const options: Partial<Record<LastingOption, boolean>> = {};
      for (const option of request.options) {
        const value = results[at++];
        if (typeof value !== 'boolean')
          return `answered ["${readerOf(option)}","${window}"] with ${quoted(value)}. It must be true or false`;
        options[option] = value;
      }
      seen.options = options;
    }
    for (const name of observations) {
      const value = results[at++];
      if (value === 'ERR' && name === 'cells') return { kind: 'refusal', message: UNREADABLE, stderr: '' };
      if (!SHAPES[name][0](value))
        return `answered ["${name}","${window}"] with ${quoted(value)}. It must be ${SHAPES[name][1]}`;
      seen[name] = value;
    }
    windows.push(seen as SeenWindow);
  }
  const inPlace = request.unsent?.reduce((so, index) => so.toSpliced(request.first + index, 0, null), results);
  return {
    results: capabilities.hello.returns ? (inPlace ?? results) : undefined,
    first: request.first,
    names: request.windows,
    windows,
    terminal,
    exact: capabilities.exact,
  };
}

/** The call in which the adapter died, if it said so as the C driver does. */
export function callThatCrashed(outcome: Observation | Fault): string | undefined {
  return lastWordsOf(outcome)?.[1];
}

/** The library's function, where the call that crashed is made of several. */
export function stepThatCrashed(outcome: Observation | Fault): string | undefined {
  return lastWordsOf(outcome)?.[2];
}

function lastWordsOf(outcome: Observation | Fault): RegExpExecArray | null {
  return isFault(outcome)
    ? /^driver: the signal came in (\(?\w{1,20}\)?)(?:, in (\w{1,20}))?\r?$/m.exec(outcome.stderr)
    : null;
}

/** Whether the adapter is stuck in a call, in silence or drawing for ever. */
export function isHang(outcome: Observation | Fault): boolean {
  return isFault(outcome) && (outcome.kind === 'timeout' || outcome.message.includes('MiB to its terminal'));
}

/** Of a fault's message: whether the signal is one that damage to memory brings. */
export function mayTurnOnMemory(message: string): boolean {
  return /SIG(SEGV|BUS|ABRT)/.test(message);
}
