import type { Choice } from './choice.js';
import { NOT_NCURSES, value } from './choice.js';

const suite = 'blanks';

/** Where libraries differ in what bkgd, bkgrnd and wresize do. */
export const BACKGROUND_CHOICES = {
  'bkgd-spaces': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-character',
    values: {
      kept: value('spaces stay where the old background was another character'),
      replaced: value('spaces take the new character even where the old background was another', ['svr4']),
    },
  },
  'bkgd-attributes': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-procedure',
    values: {
      replaced: value('a cell with no colour loses its own attributes'),
      kept: value('a cell with no colour keeps its own attributes'),
    },
  },
  'bkgd-coloured': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-procedure',
    values: {
      kept: value('a cell in a colour pair of its own keeps that pair and its attributes'),
      replaced: value("a cell in a colour pair of its own takes the new background's rendition", NOT_NCURSES),
      recoloured: value(
        "a cell in a colour pair of its own takes the new background's pair, and keeps its attributes",
        NOT_NCURSES,
      ),
      other: value('a cell in a colour pair of its own gets neither its own rendition nor the new one', NOT_NCURSES),
    },
  },
  'bkgd-match': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-character',
    values: {
      character: value("a cell takes the new character if it has the old background's, in any rendition"),
      whole: value("a cell takes the new character only if it has the old background's rendition too"),
    },
  },
  'bkgd-same': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-rendition',
    values: {
      applied: value('the background that the window has already is applied to its cells all the same'),
      skipped: value('the background that the window has already, as from wbkgdset, is not applied to its cells', [
        'ncurses',
        'svr4',
      ]),
    },
  },
  'bkgd-current': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-rendition',
    namedInId: true,
    undefinedIn: ['xopen'],
    values: {
      ignored: value("the window's current rendition has no part in what the cells are given"),
      other: value("the window's current rendition has a part in what the cells are given", ['xopen']),
    },
  },
  'bkgd-zero': {
    suite,
    anyRoutine: true,
    clause: 'bkgd-zero',
    undefinedIn: NOT_NCURSES,
    values: {
      space: value('character 0 means a space'),
      previous: value('character 0 keeps the old character', NOT_NCURSES),
      other: value('character 0 means neither a space nor the old character', NOT_NCURSES),
    },
  },
  'resize-changes': {
    suite,
    clause: 'refresh-shows',
    undefinedIn: NOT_NCURSES,
    values: {
      kept: value('what was written before wresize is shown by the next refresh'),
      lost: value('what was written before wresize widens a window is not shown by the next refresh', NOT_NCURSES),
    },
  },
} as const satisfies Record<string, Choice>;
