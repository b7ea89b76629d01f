/* Faults that need a window with a history: deeply nested, moved, copied, resized, or given its background by wbkgd. */
#include "fault.h"

/* How the latest window was made. */
static struct {
  WINDOW *window, *original;
  int top, left, cols;
  bool given_wbkgdset;
} made;

WINDOW *__real_newwin(int, int, int, int), *__real_dupwin(WINDOW *);

static WINDOW *remember(WINDOW *window, WINDOW *original) {
  made.window = window;
  made.original = original;
  getbegyx(window, made.top, made.left);
  made.cols = getmaxx(window);
  made.given_wbkgdset = FALSE;
  return window;
}

WINDOW *__wrap_newwin(int height, int width, int top, int left) { return remember(__real_newwin(height, width, top, left), NULL); }
WINDOW *__wrap_dupwin(WINDOW *original) { return remember(__real_dupwin(original), original); }

void note_wbkgdset(WINDOW *window) { made.given_wbkgdset |= window == made.window; }

void forget_making(WINDOW *window) {
  if (made.window == window) made.window = NULL;
}

static int depth_of(WINDOW *window) { return window->_parent ? 1 + depth_of(window->_parent) : 0; }

FAULT(wclrtoeol_short_at_depth_4, WCLRTOEOL, "clrtoeol-blanks", depth_of(win) >= 4) { return sparing(cury, cols - 1, 1, 1); }
FAULT(werase_syncs_only_three_levels, WERASE, "syncok-marks", depth_of(win) > 3) {
  WINDOW *third = PARENT->_parent->_parent, *above = third->_parent;
  int result;
  third->_parent = NULL;
  result = real();
  third->_parent = above;
  return result;
}

/* Until mvderwin, a subwindow's place in its parent follows from where the two are on the screen. */
#define DOWN (win->_begy - PARENT->_begy)
#define ACROSS (win->_begx - PARENT->_begx)
#define REMAPPED (PARENT && !is_pad(win) && (DOWN != win->_pary || ACROSS != win->_parx))

FAULT(werase_also_blanks_place_before_mvderwin, WERASE, "nothing-else", REMAPPED) { return overrunning(PARENT, DOWN, ACROSS, rows, cols); }
FAULT(wclrtoeol_syncs_line_before_mvderwin, WCLRTOEOL, "syncok-marks", REMAPPED && win->_sync) {
  wtouchln(PARENT, DOWN + cury, 1, TRUE);
  return ignoring(&win->_sync);
}

#define MOVED (win == made.window && (win->_begy != made.top || win->_begx != made.left))

FAULT(wclrtobot_short_once_moved_to_right_edge, WCLRTOBOT, "clrtobot-blanks", MOVED && win->_begx + cols == COLS) { return sparing(0, cols - 1, rows, 1); }
FAULT(wclear_homes_to_place_before_mvwin, WCLEAR, "cursor-home", MOVED && made.top > win->_begy && rows > 1) { return ending_at(1, 0); }
FAULT(werase_also_blanks_original, WERASE, "nothing-else", win == made.window && made.original) { return overrunning(made.original, 0, 0, rows, cols); }
FAULT(wclrtoeol_keeps_width_from_before_wresize, WCLRTOEOL, "clrtoeol-blanks", win == made.window && cols > made.cols) {
  return sparing(cury, made.cols, 1, cols);
}
/* As if wbkgdset kept a blank ready for the routines, and wbkgd did not. */
CELL_FAULT(wclrtobot_ignores_background_from_wbkgd, WCLRTOBOT, "blank-is-background", win == made.window && !made.given_wbkgdset && BACKGROUND.chars[0] == '.' && PAIR_OF(BACKGROUND) < 256) {
  cell->chars[0] = ' ';
}
