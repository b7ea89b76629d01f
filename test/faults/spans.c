/* Faults in which columns of a line are marked as changed. Only the terminal shows them. */
#include "fault.h"

/* A line that has changed already keeps one end of its span. */
static int keeping_span(int y, bool left) {
  struct ldat old = win->_line[y], *line = &win->_line[y];
  int result = real();
  if (old.first_changed >= 0 && left) line->first_changed = old.first_changed;
  if (old.first_changed >= 0 && !left) line->last_changed = old.last_changed;
  return result;
}

FAULT(wclrtoeol_keeps_left_end_of_span, WCLRTOEOL, "refresh-shows", !win->_immed) { return keeping_span(cury, TRUE); }
FAULT(wclrtoeol_keeps_span_that_starts_next_to_cursor, WCLRTOEOL, "refresh-shows", !win->_immed && win->_line[cury].first_changed == curx + 1) {
  return keeping_span(cury, TRUE);
}
FAULT(wclrtobot_keeps_left_end_of_span_below, WCLRTOBOT, "refresh-shows", !win->_immed && cury < rows - 1) { return keeping_span(cury + 1, TRUE); }
FAULT(werase_keeps_right_end_of_span, WERASE, "refresh-shows", !win->_immed && rows > 2) { return keeping_span(2, FALSE); }

FAULT(wclrtobot_unmarked_in_lower_left_corner, WCLRTOBOT, "refresh-shows", !FULL_SCREEN && !is_pad(win) && !win->_begx && win->_begy + rows == LINES) {
  int result = real();
  if (cols > 1 && cury < rows - 1 && win->_line[rows - 1].first_changed == 0) win->_line[rows - 1].first_changed = 1;
  return result;
}

/* ncurses's redrawwin zeroes what it believes the terminal to show. */
FAULT(wclrtoeol_cancels_redrawwin, WCLRTOEOL, "repaint-kept", !is_pad(win) && win->_begy + rows <= LINES && win->_begx + cols <= COLS) {
  int y, x;
  for (y = win->_begy; y < win->_begy + rows; y++)
    for (x = win->_begx; x < win->_begx + cols; x++)
      if (!CELL(curscr, y, x).chars[0]) CELL(curscr, y, x) = CELL(newscr, y, x);
  return real();
}
