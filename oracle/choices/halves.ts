import type { Choice } from './choice.js';
import { NONE, NOT_NCURSES, value } from './choice.js';

/** Where libraries differ in how erase looks for the left half of a character that a subwindow's edge cuts. */
export const HALF_CHOICES = {
  'lone-half': {
    clause: 'wide-half',
    namedInId: true,
    values: {
      contained: value('erase of a subwindow that starts on a lone right half changes at most one character outside'),
      spills: {
        ...value(
          "erase wipes the parent's text to the left of a subwindow whose first column has what is left of a two-column character",
          NONE,
        ),
        clause: 'nothing-else',
      },
    },
  },
  'cut-in-first-column': {
    clause: 'wide-half',
    namedInId: true,
    values: {
      alike: value("erase treats a cut wide character in the screen's first column as it does elsewhere"),
      kept: {
        ...value(
          "erase of a subwindow in the screen's first column keeps the left half of a wide character that mvderwin has moved its edge into",
          NOT_NCURSES,
        ),
        clause: 'erase-no-half',
      },
    },
  },
} as const satisfies Record<string, Choice>;
