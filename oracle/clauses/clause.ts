import type { Profile } from '../profiles.js';
import type { Action } from '../routine.js';
import type { Window } from '../state.js';
import type { Suite } from '../suites.js';
import type { Use, Visible } from './use.js';
import { isAboutToWrap, isOutside } from './use.js';

/** What is seen to be wrong, in words that fit any routine. */
export type Symptom =
  | 'crash'
  | 'refusal'
  | 'return'
  | 'wrong-window'
  | 'misplaced'
  | 'missed'
  | 'wrong-blank'
  | 'wrong-size'
  | 'wrong-text'
  | 'wrong-rendition'
  | 'spill'
  | 'blank-missed'
  | 'remnant'
  | 'half'
  | 'unshared'
  | 'size'
  | 'cursor'
  | 'other-cursor'
  | 'background'
  | 'background-unset'
  | 'rendition'
  | 'option'
  | 'lasting'
  | 'early'
  | 'not-drawn'
  | 'unmarked'
  | 'blank-unmarked'
  | 'ancestor-unmarked'
  | 'other-marks'
  | 'no-repaint'
  | 'partial-repaint'
  | 'lost-repaint'
  | 'extra-repaint'
  | 'lost-text'
  | 'stale'
  | 'cursor-outside'
  | 'size-not-granted'
  | 'other-window'
  | 'not-shown';

/** One testable statement: what it says, who says so, when a scenario tests it, and how its breach is told. */
export interface Clause {
  /** The default is `clear`, whose clauses about any routine hold in both suites. */
  readonly suite?: Suite;
  readonly statement: string;
  /** Begins with "Stated", "Follows" or "Observed". */
  readonly source: string;
  readonly profiles: readonly Profile[];
  /** It holds in every state, and counts as tested only in those that no source decides. */
  readonly isInvariant?: true;
  /** The clause to cite under a profile that lacks this one. */
  readonly weaker?: string;
  /** Whether a generated scenario puts it to the test with this call. Absent if only cases and checks do. */
  readonly exercisedBy?: (use: Use, visible: Visible) => boolean;
  /** Whether this symptom of this call breaks it. Where two clauses say so, the later one is cited. */
  readonly brokenBy?: (symptom: Symptom, use: Use) => boolean;
}

export const NCURSES_CLEAR = "ncurses's curs_clear(3x)";
export const ALL_CLEAR = `${NCURSES_CLEAR}, System V's curs_clear(3curses) and X/Open's clear, clrtobot and clrtoeol`;

export function stated(where: string): string {
  return `Stated in ${where}`;
}

export function follows(from: string): string {
  return `Follows from ${from}`;
}

export function observed(where: string): string {
  return `Observed in ${where}`;
}

/** Whether the call has a window to work on, and nothing that excuses it from the work. */
export function acts(use: Use): boolean {
  return use.window !== undefined && !isAboutToWrap(use) && !isOutside(use);
}

/** For `exercisedBy`: a call that acts, and meets this condition. */
export function acting(
  condition: (use: Use, window: Window, visible: Visible) => boolean,
): (use: Use, visible: Visible) => boolean {
  return (use, visible) => acts(use) && condition(use, use.window as Window, visible);
}

/** For `brokenBy`: any of these symptoms. */
export function is(...symptoms: Symptom[]): (symptom: Symptom) => boolean {
  return (symptom) => symptoms.includes(symptom);
}

/** The symptoms of a routine that does not do its own work. */
export const OF_WORK: readonly Symptom[] = ['crash', 'missed', 'misplaced', 'wrong-window', 'wrong-text'];

/** For a clause about these routines, where they meet a condition: what exercises it, and what breaks it. */
export function doing(
  actions: readonly Action[],
  breaks: (symptom: Symptom) => boolean,
  condition: (use: Use, window: Window) => boolean = () => true,
): Required<Pick<Clause, 'exercisedBy' | 'brokenBy'>> {
  const applies = (use: Use): boolean =>
    actions.includes(use.action) && acts(use) && condition(use, use.window as Window);
  return { exercisedBy: applies, brokenBy: (symptom, use) => breaks(symptom) && applies(use) };
}
