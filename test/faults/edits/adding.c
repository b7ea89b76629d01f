/* Faults of waddch. The driver's put is made of it, so none shows for a plain letter in a plain window. */
#include "edit.h"

FAULT(newline_clears_nothing, waddch, "addch-newline", "blanks/newline", TEXT == '\n' && !(AT_BOTTOM && win->_scroll)) { return sparing(cury, 0, 1, cols); }
FAULT(newline_keeps_column, waddch, "addch-newline", "blanks/newline", TEXT == '\n' && cury < win->_regbottom) { return ending_at(cury + 1, curx); }
FAULT(newline_makes_spaces, waddch, "blank-is-background", "blanks/newline", TEXT == '\n') { return with_background(without_character(BACKGROUND)); }
FAULT(newline_always_scrolls, waddch, "addch-stuck", "blanks/newline", TEXT == '\n') { return with_option(&win->_scroll, TRUE); }
FAULT(newline_hides_err, waddch, "addch-stuck", "blanks/newline", TEXT == '\n') { return returning(OK); }
FAULT(newline_blanks_line_it_cannot_leave, waddch, "addch-no-scroll", "blanks/newline", TEXT == '\n' && AT_BOTTOM && !win->_scroll) { return blanking(cury, 0); }
FAULT(text_scrolls_whole_window, waddch, "addch-scrolls", "blanks/waddch", AT_BOTTOM && win->_scroll) { return with_region(0, cury); }
FAULT(text_scrolls_without_returning, waddch, "addch-scrolls", "blanks/waddch", TEXT >= ' ' && AT_BOTTOM && win->_scroll && curx == cols - 1) { return ending_at(cury, curx); }
FAULT(wrap_does_not_return, waddch, "addch-wraps", "blanks/waddch", TEXT >= ' ' && curx == cols - 1 && cury < win->_regbottom) { return ending_at(cury + 1, curx); }
FAULT(mvwaddch_does_not_advance, mvwaddch, "mv-moves", "sweep/blanks/forms", TEXT > ' ' && to_y >= 0 && to_y < rows && to_x >= 0 && to_x < cols - 1) { return ending_at(to_y, to_x); }
FAULT(text_under_scrollok_stays, waddch, "addch-writes", "sweep/blanks/characters", TEXT > ' ' && win->_scroll && curx < cols - 1) { return ending_at(cury, curx); }

FAULT(tab_stops_every_four, waddch, "addch-tab", "blanks/tab", TEXT == '\t') {
  int result;
  set_tabsize(4);
  result = real();
  set_tabsize(8);
  return result;
}
FAULT(tab_goes_on_past_the_wrap, waddch, "addch-tab-wraps", "blanks/tab", TEXT == '\t' && curx / 8 * 8 + 8 >= cols && cury < win->_regbottom) { return blanking(cury + 1, 0); }

FAULT(space_stays_a_space, waddch, "addch-background", "blanks/waddch", TEXT == ' ') { return with_background(without_character(BACKGROUND)); }
FAULT(styled_space_becomes_background, waddch, "addch-styled-space", "blanks/waddch", TEXT == ' ' && ch != ' ' && BACKGROUND.chars[0] < 128 && !BACKGROUND.chars[1]) {
  ch = (ch & ~A_CHARTEXT) | BACKGROUND.chars[0];
  return real();
}
FAULT(text_ignores_current_rendition, waddch, "addch-rendition", "blanks/waddch", TEXT > ' ') {
  attr_t old = win->_attrs;
  int result;
  win->_attrs &= A_COLOR;
  result = real();
  win->_attrs = old;
  return result;
}
