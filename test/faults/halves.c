/* Faults in the search for the left half of a two-column character, where a clear starts on the right one. */
#include "fault.h"

/* ncurses numbers the columns of a wide character from 1, in the character bits of a cell's attributes. */
#define IS_LEFT(cell) (((cell).attr & A_CHARTEXT) == 1)
#define IS_RIGHT(cell) (((cell).attr & A_CHARTEXT) > 1)

static int columns_to_left(WINDOW *window) { return window->_parent ? window->_parx + columns_to_left(window->_parent) : 0; }

void blank_cut_characters(WINDOW *window) {
  int y;
  for (y = 0; window && columns_to_left(window) > 0 && y < getmaxy(window); y++) {
    if (!IS_RIGHT(CELL(window, y, 0))) continue;
    if (IS_LEFT(CELL(window, y, -1))) CELL(window, y, -1) = window->_bkgrnd;
    CELL(window, y, 0) = window->_bkgrnd;
  }
}

/* Whether the call starts on a right half in line y, and that is lone or not. */
static bool starts_on_half(int y, bool lone) {
  int x = cleared_from(y);
  return x < cols && x + columns_to_left(win) > 0 && IS_RIGHT(CELL(win, y, x)) && IS_LEFT(CELL(win, y, x - 1)) != lone;
}

/* From a lone half, up to `most` cells to its left are blanked too, or as far as the first left half. */
static int searching(int most) {
  int y, x;
  for (y = 0; y < rows; y++) {
    if (!starts_on_half(y, TRUE)) continue;
    for (x = cleared_from(y) - 1; x >= -columns_to_left(win) && x >= cleared_from(y) - most; x--) {
      bool found = IS_LEFT(CELL(win, y, x));
      CELL(win, y, x) = BACKGROUND;
      if (found) break;
    }
  }
  return real();
}

/* In each line that starts on such a half, the cell `offset` columns from it stays as it is. */
static int keeping(bool lone, int offset) {
  cchar_t *old = malloc(sizeof *old * rows);
  bool *keeps = malloc(sizeof *keeps * rows);
  int y, result;
  for (y = 0; y < rows; y++)
    if ((keeps[y] = starts_on_half(y, lone))) old[y] = CELL(win, y, cleared_from(y) + offset);
  result = real();
  for (y = 0; y < rows; y++)
    if (keeps[y]) CELL(win, y, cleared_from(y) + offset) = old[y];
  free(old);
  free(keeps);
  return result;
}

/* The two bugs of ncurses, but for its leaving the line. */
FAULT(werase_searches_on_from_lone_half, WERASE, "nothing-else", TRUE) { return searching(COLS); }
FAULT(werase_keeps_half_in_first_column, WERASE, "erase-no-half", win->_begx == 0) { return keeping(FALSE, -1); }

FAULT(wclear_blanks_two_cells_before_lone_half, WCLEAR, "nothing-else", TRUE) { return searching(2); }
FAULT(wclrtoeol_searches_on_from_lone_half, WCLRTOEOL, "nothing-else", TRUE) { return searching(COLS); }
FAULT(werase_starts_after_lone_half, WERASE, "erase-blanks", TRUE) { return keeping(TRUE, 0); }
FAULT(wclrtobot_starts_after_lone_half, WCLRTOBOT, "clrtobot-blanks", TRUE) { return keeping(TRUE, 0); }
FAULT(wclear_keeps_half_after_mvderwin, WCLEAR, "erase-no-half", PARENT && !is_pad(win) && win->_begx - PARENT->_begx != win->_parx) {
  return keeping(FALSE, -1);
}
FAULT(werase_searches_no_further_than_parent, WERASE, "erase-no-half", NESTED && win->_parx == 0) { return keeping(FALSE, -1); }

/* With no parent there is no left half to find, and this one then loses count of the columns. */
FAULT(werase_stops_short_after_copied_half, WERASE, "erase-blanks", !PARENT && IS_RIGHT(CELL(win, 0, 0))) {
  cchar_t last = CELL(win, 0, cols - 1);
  int result = real();
  CELL(win, 0, cols - 1) = last;
  return result;
}
