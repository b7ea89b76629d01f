/* Faults that clear too little or too much. */
#include "fault.h"

FAULT(werase_skips_last_line, WERASE, "erase-blanks", TRUE) { return sparing(rows - 1, 0, 1, cols); }
FAULT(werase_keeps_to_scroll_region, WERASE, "erase-blanks", win->_scroll) { return sparing(0, 0, win->_regtop, cols); }
FAULT(werase_skips_corner_of_screen, WERASE, "erase-blanks", FULL_SCREEN && win != stdscr) {
  return sparing(rows - 1, cols - 1, 1, 1);
}
FAULT(werase_counts_columns_in_a_byte, WERASE, "erase-blanks", cols > 255) { return sparing(0, cols & 255, rows, cols); }
FAULT(werase_clips_pad_to_screen, WERASE, "erase-blanks", is_pad(win)) { return sparing(LINES, 0, rows, cols); }
FAULT(werase_counts_cells_in_a_short, WERASE, "erase-blanks", rows * cols > 32767) {
  return sparing(32767 / cols, 0, rows, cols);
}
FAULT(werase_trusts_its_last_call, WERASE, "erase-blanks", earlier_calls && previous == win && win != stdscr && !cury && !curx) {
  return sparing(0, 0, rows, cols);
}
CELL_FAULT(werase_keeps_protected_cells, WERASE, "erase-blanks", TRUE) {
  if (old.attr & A_PROTECT) *cell = old;
}

FAULT(wclear_skips_last_column, WCLEAR, "clear-blanks", TRUE) { return sparing(0, cols - 1, rows, 1); }
FAULT(wclear_skips_one_column_subpad, WCLEAR, "clear-blanks", cols == 1 && is_pad(win) && PARENT) {
  return sparing(0, 0, rows, cols);
}
FAULT(wclear_drops_a_line_in_tall_windows, WCLEAR, "clear-blanks", rows > 40 && rows < 60) { return sparing(40, 0, 1, cols); }
FAULT(wclear_returns_early_if_repaint_pending, WCLEAR, "clear-blanks", win->_clear) { return sparing(0, 0, rows, cols); }
FAULT(wclear_skips_corner_just_written, WCLEAR, "clear-blanks", WRAPPED && AT_CORNER) { return sparing(cury, curx, 1, 1); }

FAULT(wclrtoeol_starts_after_cursor, WCLRTOEOL, "clrtoeol-blanks", TRUE) { return sparing(cury, curx, 1, 1); }
FAULT(wclrtoeol_skips_last_column, WCLRTOEOL, "clrtoeol-blanks", TRUE) { return sparing(cury, cols - 1, 1, 1); }
/* As reported against hexcurse-ng. */
FAULT(wclrtoeol_skips_last_line, WCLRTOEOL, "clrtoeol-blanks", cury == rows - 1) { return sparing(cury, 0, 1, cols); }
FAULT(wclrtoeol_drops_last_block_of_16, WCLRTOEOL, "clrtoeol-blanks", curx > 0 && (cols - curx) % 16 == 0) {
  return sparing(cury, cols - 16, 1, 16);
}
FAULT(wclrtoeol_short_at_width_37, WCLRTOEOL, "clrtoeol-blanks", cols == 37) { return sparing(cury, 36, 1, 1); }
FAULT(wclrtoeol_stops_at_a_gap, WCLRTOEOL, "clrtoeol-blanks", TRUE) {
  int x = curx + 1;
  while (x < cols && (CELL(win, cury, x).chars[0] != ' ' || CELL(win, cury, x - 1).chars[0] != ' ')) x++;
  return sparing(cury, x + 1, 1, cols);
}
FAULT(wclrtoeol_subtracts_window_origin, WCLRTOEOL, "clrtoeol-blanks", !is_pad(win) && win->_begx >= 20) {
  return sparing(cury, cols - 1, 1, 1);
}
FAULT(wclrtoeol_skips_unchanged_line, WCLRTOEOL, "clrtoeol-blanks", !is_linetouched(win, cury)) {
  return sparing(cury, 0, 1, cols);
}

FAULT(wclrtobot_starts_after_cursor, WCLRTOBOT, "clrtobot-blanks", TRUE) { return sparing(cury, curx, 1, 1); }
FAULT(wclrtobot_clears_a_rectangle, WCLRTOBOT, "clrtobot-blanks", TRUE) { return sparing(cury, 0, rows, curx); }
FAULT(wclrtobot_stops_at_scroll_region, WCLRTOBOT, "clrtobot-blanks", win->_scroll && cury <= win->_regbottom) {
  return sparing(win->_regbottom + 1, 0, rows, cols);
}
FAULT(wclrtobot_stops_at_a_blank_line, WCLRTOBOT, "clrtobot-blanks", TRUE) {
  int y = cury + 1;
  while (y < rows && !is_blank_line(y)) y++;
  return sparing(y + 1, 0, rows, cols);
}
FAULT(wclrtobot_skips_line_after_wrap, WCLRTOBOT, "clrtobot-blanks", WRAPPED && !AT_CORNER) { return sparing(cury, 0, 1, cols); }
FAULT(wclrtobot_keeps_cursor_row_in_a_byte, WCLRTOBOT, "clrtobot-blanks", cury > 127) { return sparing(cury, 0, 1, cols); }
FAULT(wclrtobot_short_in_nested_window, WCLRTOBOT, "clrtobot-blanks", NESTED && PARENT->_pary > 0 && cury < rows - 1) {
  return sparing(rows - 1, 0, 1, cols);
}
CELL_FAULT(wclrtobot_keeps_line_drawing, WCLRTOBOT, "clrtobot-blanks", TRUE) {
  if (old.chars[0] >= 0x2500 && old.chars[0] < 0x2580) *cell = old;
}

FAULT(wclrtoeol_starts_before_cursor, WCLRTOEOL, "nothing-else", TRUE) { return overrunning(win, cury, curx - 1, 1, 1); }
FAULT(wclrtoeol_spills_from_last_column, WCLRTOEOL, "nothing-else", curx == cols - 1) {
  return overrunning(win, cury + 1, 0, 1, 1);
}
FAULT(wclrtobot_clears_whole_cursor_line, WCLRTOBOT, "nothing-else", TRUE) { return overrunning(win, cury, 0, 1, cols); }
FAULT(wclrtoeol_runs_to_edge_of_parent_pad, WCLRTOEOL, "nothing-else", PARENT && is_pad(win)) {
  return overrunning(PARENT, win->_pary + cury, win->_parx + cols, 1, getmaxx(PARENT));
}
FAULT(werase_spills_below_nested_window, WERASE, "nothing-else", NESTED) {
  return overrunning(PARENT, win->_pary + rows, win->_parx, 1, cols);
}
FAULT(wclear_also_blanks_stdscr, WCLEAR, "nothing-else", FULL_SCREEN && win != stdscr && !PARENT) {
  return overrunning(stdscr, 0, 0, rows, cols);
}

/* The parent keeps its text, because the subwindow is given lines of its own. */
static int detaching(void) {
  int y;
  for (y = 0; y < rows; y++)
    win->_line[y].cells = memcpy(malloc(sizeof(cchar_t) * cols), win->_line[y].cells, sizeof(cchar_t) * cols);
  return real();
}

FAULT(werase_detaches_subwindow, WERASE, "shared-cells", PARENT != NULL) { return detaching(); }
FAULT(wclrtobot_detaches_subpad, WCLRTOBOT, "shared-cells", PARENT && is_pad(win)) { return detaching(); }

/* As ncurses did until 2005. */
FAULT(werase_leaves_half_outside, WERASE, "erase-no-half", PARENT && win->_parx > 0 && rows <= 8) {
  cchar_t outside[8];
  int y, result;
  for (y = 0; y < rows; y++) outside[y] = CELL(win, y, -1);
  result = real();
  for (y = 0; y < rows; y++) CELL(win, y, -1) = outside[y];
  return result;
}
