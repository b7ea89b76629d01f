import { hasRegion } from '../blanks/lines.js';
import { BLANK, isPlain, sameCell } from '../cell.js';
import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Action } from '../routine.js';
import type { Clause } from './clause.js';
import { acting, doing, follows, is, OF_WORK, stated } from './clause.js';
import type { Use } from './use.js';
import { isOnHalf, isOutside } from './use.js';

const suite = 'blanks';
const LINES: readonly Action[] = ['deleteln', 'insertln', 'insdelln'];
const SCROLLS: readonly Action[] = ['scroll', 'scrl'];
const OF_SHIFT = is(...OF_WORK, 'wrong-rendition', 'spill');

function pages(curs: string, xopen: string): string {
  return `ncurses's curs_${curs}(3x), System V's curs_${curs}(3curses) and X/Open's ${xopen}`;
}

const WIDE_RULES = "System V's curses(3curses) and X/Open's Interface Overview";
const cannotScroll = ({ action, window }: Use): boolean => SCROLLS.includes(action) && window?.scrollok === false;

/** The routines that delete, insert and scroll. */
export const EDITING_CLAUSES = {
  'delch-shifts': {
    suite,
    statement:
      "delch removes the cursor's cell, pulls the rest of the line left with its renditions, and blanks the last column.",
    source: stated(
      `ncurses's curs_delch(3x) and System V's curs_delch(3curses). X/Open's delch has only the deletion, and the shift follows from its Interface Overview`,
    ),
    profiles: ALL,
    ...doing(['delch'], OF_SHIFT),
  },
  'delch-cursor': {
    suite,
    statement: 'delch leaves the cursor in place.',
    source: stated(pages('delch', 'delch')),
    profiles: ALL,
    ...doing(['delch'], is('cursor')),
  },
  'delch-wide': {
    suite,
    statement:
      'On either half of a two-column character, delch removes all of it. System V moves the cursor to its first column, and X/Open does not.',
    source: stated(`${WIDE_RULES}. ncurses's page speaks only of a shift by one position`),
    profiles: ['svr4', 'xopen'],
    weaker: 'delch-shifts',
    ...doing(['delch'], is(...OF_WORK, 'half', 'remnant', 'spill', 'cursor'), isOnHalf),
  },
  'insch-shifts': {
    suite,
    statement:
      'insch puts its character at the cursor, pushes the rest of the line right, and drops the last cell. Nothing wraps.',
    source: stated(pages('insch', 'insch')),
    profiles: ALL,
    ...doing(['insch'], OF_SHIFT),
  },
  'insch-cursor': {
    suite,
    statement: 'insch leaves the cursor in place.',
    source: stated(pages('insch', 'insch')),
    profiles: ALL,
    ...doing(['insch'], is('cursor')),
  },
  'insch-background': {
    suite,
    statement:
      "An inserted character gains the background's rendition, and an inserted plain space becomes the background.",
    source: stated(
      "ncurses's curs_bkgd(3x) and Solaris's curses(3xcurses), on which xopen rests here. System V's page names only waddch",
    ),
    profiles: ['ncurses', 'xopen'],
    weaker: 'insch-shifts',
    ...doing(['insch'], is('wrong-rendition', 'wrong-blank'), (_, { background }) => !sameCell(background, BLANK)),
  },
  'insch-rendition': {
    suite,
    statement: 'An inserted character gains the current rendition.',
    source: stated("Solaris's curses(3xcurses), on which xopen rests here. It follows from ncurses's curs_bkgd(3x)"),
    profiles: ['ncurses', 'xopen'],
    weaker: 'insch-shifts',
    ...doing(['insch'], is('wrong-rendition'), (_, { rendition }) => !isPlain(rendition)),
  },
  'insch-wide': {
    suite,
    statement:
      'insch goes before the whole of a two-column character, and one that is pushed half off the line leaves the background.',
    source: stated(
      `${WIDE_RULES}. The second part follows from the rule for the last column, for which xopen rests on Solaris's curses(3xcurses)`,
    ),
    profiles: ['svr4', 'xopen'],
    weaker: 'insch-shifts',
    ...doing(['insch'], is('half', 'remnant', 'spill', 'cursor'), isOnHalf),
  },
  'deleteln-shifts': {
    suite,
    statement: "deleteln removes the cursor's line, pulls up those below it, and blanks the last.",
    source: stated(pages('deleteln', 'deleteln')),
    profiles: ALL,
    ...doing(['deleteln'], OF_SHIFT),
  },
  'insertln-shifts': {
    suite,
    statement: "insertln opens a blank line at the cursor's line, pushes the rest down, and drops the last.",
    source: stated(pages('deleteln', 'insertln')),
    profiles: ALL,
    ...doing(['insertln'], OF_SHIFT),
  },
  'insdelln-count': {
    suite,
    statement: "insdelln inserts n lines or deletes -n, and never reaches above the cursor's line.",
    source: stated(
      `${pages('deleteln', 'insdelln')}. For 0 it follows. So it does for too large a count, but not in X/Open`,
    ),
    profiles: ALL,
    ...doing(['insdelln'], OF_SHIFT),
  },
  'insdelln-cursor': {
    suite,
    statement: 'deleteln, insertln and insdelln leave the cursor in place.',
    source: stated(`${pages('deleteln', 'insdelln')}. For insertln it follows in System V`),
    profiles: ALL,
    ...doing(LINES, is('cursor')),
  },
  'insdelln-region': {
    suite,
    statement: "deleteln, insertln and insdelln work down to the window's last line, whatever the scroll region.",
    source: follows(
      "the manuals, which all name the window's last line and no region. System V's own library stops at the region's",
    ),
    profiles: ['ncurses', 'xopen'],
    weaker: 'insdelln-count',
    ...doing(LINES, is('wrong-text', 'missed', 'spill'), (_, window) => hasRegion(window)),
  },
  'scroll-shifts': {
    suite,
    statement: 'scroll moves the text up a line, and scrl up n or down -n. The lines that come in are blank.',
    source: stated(pages('scroll', 'scrl')),
    profiles: ALL,
    ...doing(SCROLLS, OF_SHIFT, (_, { scrollok }) => scrollok),
  },
  'scroll-cursor': {
    suite,
    statement: 'scroll and scrl leave the cursor in place.',
    source: stated("ncurses's curs_scroll(3x) and X/Open's scrl. System V says it of wscrl, and for scroll it follows"),
    profiles: ALL,
    ...doing(SCROLLS, is('cursor')),
  },
  'scroll-region': {
    suite,
    statement: 'scroll and scrl move only the lines of the scroll region, wherever the cursor is.',
    source: follows(
      "curs_scroll(3x) and curs_scroll(3curses), which make a shortcut depend on the region's extent. X/Open's scrl leaves it unspecified",
    ),
    profiles: ['ncurses', 'svr4'],
    weaker: 'scroll-shifts',
    ...doing(SCROLLS, is('wrong-text', 'missed', 'spill'), (_, window) => hasRegion(window)),
  },
  'scroll-rendition': {
    suite,
    statement: "A line that is scrolled in has the background's attributes and pair.",
    source: stated("ncurses's curs_scroll(3x), which adds that System V and X/Open leave it open"),
    profiles: ['ncurses'],
    weaker: 'blank-is-background',
    ...doing(
      SCROLLS,
      is('wrong-blank'),
      (_, { background, scrollok }) => scrollok && background.text === ' ' && !isPlain(background),
    ),
  },
  'scroll-needs-scrollok': {
    suite,
    statement: 'Without scrollok, scroll and scrl move nothing and give ERR. Only X/Open lets them give OK.',
    source: stated(
      "ncurses's curs_scroll(3x). System V states the need, and the ERR follows. X/Open's scrl defines no error",
    ),
    profiles: ALL,
    exercisedBy: cannotScroll,
    brokenBy: (_, use) => cannotScroll(use),
  },
  'mv-moves': {
    suite,
    statement: 'An mv form acts at the position given, as if the cursor had been put there first.',
    source: stated("each routine's page in ncurses, System V's curses(3curses) and X/Open's mv"),
    profiles: ALL,
    exercisedBy: acting(({ given }) => given.at !== undefined),
    brokenBy: (symptom, { given }) => given.at !== undefined && is(...OF_WORK, 'spill', 'cursor')(symptom),
  },
  'mv-outside': {
    suite,
    statement: 'For a position outside the window, an mv form gives ERR and changes nothing.',
    source: stated("ncurses's curs_delch(3x), curs_insch(3x) and curs_addch(3x), for the ERR. The rest follows"),
    profiles: ['ncurses'],
    exercisedBy: isOutside,
    brokenBy: (_, use) => isOutside(use),
  },
} as const satisfies Record<string, Clause>;
