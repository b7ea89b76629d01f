/* Faults of wdelch, winsch and their mv forms. */
#include "edit.h"

FAULT(wdelch_only_blanks, wdelch, "delch-shifts", "blanks/wdelch", TRUE) {
  int result = sparing(cury, curx, 1, cols - curx);
  CELL(cury, curx) = BACKGROUND;
  return result;
}
FAULT(wdelch_repeats_last_column, wdelch, "delch-shifts", "blanks/wdelch", TRUE) { return sparing(cury, cols - 1, 1, 1); }
FAULT(wdelch_leaves_renditions_behind, wdelch, "delch-shifts", "blanks/wdelch", curx < cols - 1) {
  attr_t old = CELL(cury, curx).attr;
  int result = real();
  CELL(cury, curx).attr = (CELL(cury, curx).attr & ~A_BOLD) | (old & A_BOLD);
  return result;
}
FAULT(wdelch_steps_back, wdelch, "delch-cursor", "blanks/wdelch", curx > 0) { return ending_at(cury, curx - 1); }
FAULT(wdelch_brings_in_a_space, wdelch, "blank-is-background", "blanks/wdelch", TRUE) { return with_background(without_character(BACKGROUND)); }
FAULT(wdelch_takes_current_rendition, wdelch, "blank-is-background", "blanks/wdelch", TRUE) { return with_background(with_current_rendition(BACKGROUND)); }
FAULT(wdelch_fails_in_last_column, wdelch, "returns-ok", "blanks/wdelch", curx == cols - 1) { return ERR; }
FAULT(wdelch_marks_nothing, wdelch, "lines-marked", "blanks/lines", !win->_immed) { return unmarking(); }
FAULT(wdelch_ignores_immedok, wdelch, "immedok-draws", "blanks/immedok", TRUE) { return with_option(&win->_immed, FALSE); }
FAULT(wdelch_spills_into_parent, wdelch, "delch-shifts", "blanks/subwindows", win->_parent && win->_parx + cols <= win->_parent->_maxx) { return blanking(cury, cols); }
FAULT(wdelch_drops_combining_marks, wdelch, "delch-shifts", "blanks/wide", curx < cols - 1) {
  int result = real();
  CELL(cury, curx).chars[1] = 0;
  return result;
}
FAULT(wdelch_counts_columns_in_a_byte, wdelch, "delch-shifts", "sweep/blanks/large", cols > 256 && curx < 256) { return sparing(cury, 256, 1, cols - 256); }
FAULT(delch_does_nothing, delch, "delch-shifts", "blanks/wdelch", TRUE) { return OK; }
FAULT(mvwdelch_does_not_move, mvwdelch, "mv-moves", "blanks/wdelch", to_y >= 0 && to_x >= 0 && to_y < rows && to_x < cols) {
  to_y = cury;
  to_x = curx;
  return real();
}
FAULT(mvwdelch_clamps_position, mvwdelch, "mv-outside", "blanks/wdelch", to_y >= rows || to_x >= cols) {
  if (to_y >= rows) to_y = rows - 1;
  if (to_x >= cols) to_x = cols - 1;
  return real();
}

FAULT(winsch_overwrites, winsch, "insch-shifts", "blanks/winsch", TRUE) { return sparing(cury, curx + 1, 1, cols - curx - 1); }
FAULT(winsch_wraps_last_cell, winsch, "insch-shifts", "blanks/winsch", cury < rows - 1) {
  cchar_t last = CELL(cury, cols - 1);
  int result = real();
  CELL(cury + 1, 0) = last;
  return result;
}
FAULT(winsch_advances, winsch, "insch-cursor", "blanks/winsch", curx < cols - 1) { return ending_at(cury, curx + 1); }
FAULT(winsch_drops_own_attributes, winsch, "insch-shifts", "blanks/winsch", TRUE) {
  ch &= A_CHARTEXT | A_COLOR;
  return real();
}
FAULT(winsch_keeps_a_space, winsch, "insch-background", "blanks/winsch", TRUE) { return with_background(without_character(BACKGROUND)); }
FAULT(winsch_ignores_current_rendition, winsch, "insch-rendition", "blanks/winsch", TRUE) {
  attr_t old = win->_attrs;
  int result;
  win->_attrs &= A_COLOR;
  result = real();
  win->_attrs = old;
  return result;
}
FAULT(winsch_ignores_syncok, winsch, "syncok-marks", "blanks/syncok", TRUE) { return with_option(&win->_sync, FALSE); }
FAULT(mvwinsch_restores_cursor, mvwinsch, "mv-moves", "blanks/winsch", TRUE) { return ending_at(cury, curx); }
