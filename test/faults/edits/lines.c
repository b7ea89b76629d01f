/* Faults of the line routines and of scrolling. */
#include "edit.h"

FAULT(wdeleteln_repeats_last_line, wdeleteln, "deleteln-shifts", "blanks/wdeleteln", TRUE) { return sparing(rows - 1, 0, 1, cols); }
FAULT(wdeleteln_skips_last_column, wdeleteln, "deleteln-shifts", "blanks/wdeleteln", TRUE) { return sparing(0, cols - 1, rows, 1); }
FAULT(wdeleteln_returns_carriage, wdeleteln, "insdelln-cursor", "blanks/wdeleteln", TRUE) { return ending_at(cury, 0); }
FAULT(wdeleteln_drops_background_attributes, wdeleteln, "blank-is-background", "blanks/wdeleteln", TRUE) { return with_background(without_attributes(BACKGROUND)); }
FAULT(wdeleteln_needs_scrollok, wdeleteln, "returns-ok", "blanks/wdeleteln", !win->_scroll) { return ERR; }
FAULT(wdeleteln_stops_at_region, wdeleteln, "insdelln-region", "blanks/wdeleteln", cury >= win->_regtop && cury <= win->_regbottom) {
  int result;
  win->_maxy = win->_regbottom;
  result = with_option(&win->_immed, win->_immed && !HAS_REGION);
  win->_maxy = rows - 1;
  if (win->_immed) wrefresh(win);
  return result;
}

FAULT(winsertln_opens_line_below, winsertln, "insertln-shifts", "blanks/winsertln", cury < rows - 1) {
  win->_cury++;
  return ending_at(cury, curx);
}
FAULT(winsertln_keeps_old_line, winsertln, "insertln-shifts", "blanks/winsertln", TRUE) { return sparing(cury, 0, 1, cols); }
FAULT(winsertln_follows_its_line, winsertln, "insdelln-cursor", "blanks/winsertln", cury < rows - 1) { return ending_at(cury + 1, curx); }
FAULT(winsertln_refreshes, winsertln, "no-early-output", "blanks/terminal", !is_pad(win)) { return with_option(&win->_immed, TRUE); }
FAULT(winsertln_skips_pads, winsertln, "insertln-shifts", "blanks/pads", is_pad(win)) { return OK; }

FAULT(winsdelln_inverts_count, winsdelln, "insdelln-count", "blanks/winsdelln", TRUE) {
  count = -count;
  return real();
}
FAULT(winsdelln_moves_one_line, winsdelln, "insdelln-count", "blanks/winsdelln", count != 0) {
  count = count < 0 ? -1 : 1;
  return real();
}
/* As libxcurses2 does. */
FAULT(winsdelln_reaches_above_cursor, winsdelln, "insdelln-count", "blanks/winsdelln", cury > 0 && -count > rows - cury) { return blanking(cury - 1, 0); }
/* As PDCurses does. */
FAULT(winsdelln_refuses_zero, winsdelln, "returns-ok", "blanks/winsdelln", count == 0) { return ERR; }
FAULT(winsdelln_keeps_count_in_a_short, winsdelln, "insdelln-count", "sweep/blanks/large", TRUE) {
  count = (short)count;
  return real();
}

FAULT(scroll_goes_down, scroll, "scroll-shifts", "blanks/scroll", TRUE) { return wscrl(win, -1); }
FAULT(scroll_ignores_scrollok, scroll, "scroll-needs-scrollok", "blanks/scroll", TRUE) { return with_option(&win->_scroll, TRUE); }
FAULT(scroll_goes_to_last_line, scroll, "scroll-cursor", "blanks/scroll", win->_scroll) { return ending_at(rows - 1, 0); }
FAULT(wscrl_hides_err, wscrl, "scroll-needs-scrollok", "blanks/wscrl", TRUE) { return returning(OK); }
FAULT(wscrl_only_goes_up, wscrl, "scroll-shifts", "blanks/wscrl", count < 0 && win->_scroll) { return OK; }
FAULT(wscrl_ignores_region, wscrl, "scroll-region", "blanks/wscrl", TRUE) { return with_region(0, rows - 1); }
FAULT(wscrl_starts_at_cursor, wscrl, "scroll-shifts", "blanks/wscrl", !HAS_REGION) { return with_region(cury, rows - 1); }
FAULT(wscrl_wraps_large_count, wscrl, "scroll-shifts", "blanks/wscrl", abs(count) > rows) {
  count %= rows;
  return real();
}
FAULT(wscrl_brings_in_spaces, wscrl, "blank-is-background", "blanks/wscrl", TRUE) { return with_background(without_character(BACKGROUND)); }
FAULT(wscrl_drops_background_attributes, wscrl, "scroll-rendition", "sweep/blanks/lines", BACKGROUND.chars[0] == ' ') { return with_background(without_attributes(BACKGROUND)); }
FAULT(wscrl_uses_background_of_parent, wscrl, "blank-is-background", "sweep/blanks/subwindows", win->_parent) { return with_background(win->_parent->_bkgrnd); }
FAULT(wscrl_asks_for_repaint, wscrl, "erase-no-repaint", "blanks/wscrl", win->_scroll) {
  int result = real();
  win->_clear = TRUE;
  return result;
}
