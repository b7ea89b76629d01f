/* Faults that clear the right cells to the wrong thing. */
#include "fault.h"
#include <wchar.h>

#define OLD_IS_WIDE (wcwidth(old.chars[0]) == 2)

CELL_FAULT(werase_ignores_background_character, WERASE, "blank-is-background", TRUE) { cell->chars[0] = ' '; }
/* As ncurses did until 1997. */
CELL_FAULT(werase_stores_character_zero, WERASE, "blank-is-background", BACKGROUND.chars[0] == ' ' && PAIR_OF(BACKGROUND)) {
  cell->chars[0] = 0;
}
CELL_FAULT(werase_drops_italic_of_background, WERASE, "blank-is-background", TRUE) { cell->attr &= ~A_ITALIC; }
CELL_FAULT(werase_uses_background_of_parent, WERASE, "blank-is-background", PARENT != NULL) { *cell = PARENT->_bkgrnd; }
CELL_FAULT(werase_skips_styled_spaces, WERASE, "blank-is-background", TRUE) {
  if (old.chars[0] == ' ' && cell->chars[0] == ' ') *cell = old;
}

CELL_FAULT(wclear_keeps_pair_in_a_byte, WCLEAR, "blank-is-background", PAIR_OF(BACKGROUND) > 255) {
  set_pair(cell, PAIR_OF(BACKGROUND) & 255);
}
CELL_FAULT(wclear_takes_current_pair, WCLEAR, "blank-is-background", !PAIR_OF(BACKGROUND)) { set_pair(cell, win->_color); }
CELL_FAULT(wclear_uses_background_of_stdscr, WCLEAR, "blank-is-background", !PAIR_OF(BACKGROUND) && BACKGROUND.chars[0] == ' ') {
  cell->chars[0] = stdscr->_bkgrnd.chars[0];
}
CELL_FAULT(wclear_drops_marks_of_background, WCLEAR, "blank-is-background", TRUE) { cell->chars[1] = 0; }
CELL_FAULT(wclear_keeps_old_blink_in_pads, WCLEAR, "blank-is-background", is_pad(win)) { cell->attr |= old.attr & A_BLINK; }

/* As S-Lang does. */
CELL_FAULT(wclrtoeol_takes_current_rendition, WCLRTOEOL, "blank-is-background", TRUE) {
  cell->attr |= win->_attrs & ~A_COLOR;
}
/* As netbsd-curses does. */
CELL_FAULT(wclrtoeol_keeps_old_altcharset, WCLRTOEOL, "blank-is-background", TRUE) { cell->attr |= old.attr & A_ALTCHARSET; }
CELL_FAULT(wclrtoeol_loses_pairs_16_to_63, WCLRTOEOL, "blank-is-background", PAIR_OF(BACKGROUND) < 64) {
  set_pair(cell, PAIR_OF(BACKGROUND) & 15);
}
CELL_FAULT(wclrtoeol_cuts_background_to_16_bits, WCLRTOEOL, "blank-is-background", TRUE) { cell->chars[0] &= 0xFFFF; }
CELL_FAULT(wclrtoeol_drops_dim_beside_bold, WCLRTOEOL, "blank-is-background", BACKGROUND.attr & A_BOLD) { cell->attr &= ~A_DIM; }
CELL_FAULT(wclrtoeol_caches_background_across_windows, WCLRTOEOL, "blank-is-background", previous && previous != win && previous != stdscr && previous != curscr) {
  *cell = previous->_bkgrnd;
}

CELL_FAULT(wclrtobot_plain_below_cursor_line, WCLRTOBOT, "blank-is-background", TRUE) {
  if (cell < &CELL(win, cury, 0) || cell >= &CELL(win, cury, cols)) cell->attr &= A_COLOR;
}
CELL_FAULT(wclrtobot_keeps_old_pair, WCLRTOBOT, "blank-is-background", !PAIR_OF(BACKGROUND)) { set_pair(cell, PAIR_OF(old)); }
CELL_FAULT(wclrtobot_takes_current_invis, WCLRTOBOT, "blank-is-background", TRUE) { cell->attr |= win->_attrs & A_INVIS; }
CELL_FAULT(wclrtobot_loses_latin1_background, WCLRTOBOT, "blank-is-background", TRUE) {
  if (cell->chars[0] > 127 && cell->chars[0] < 256) cell->chars[0] = ' ';
}
CELL_FAULT(wclrtobot_ignores_background_under_syncok, WCLRTOBOT, "blank-is-background", win->_sync) { cell->chars[0] = ' '; }

CELL_FAULT(werase_keeps_combining_marks, WERASE, "wide-whole", TRUE) {
  if (old.chars[1]) cell->chars[1] = old.chars[1];
}
CELL_FAULT(wclear_keeps_wide_characters, WCLEAR, "wide-whole", TRUE) {
  if (OLD_IS_WIDE) *cell = old;
}
CELL_FAULT(wclrtobot_keeps_wide_character_at_edge, WCLRTOBOT, "wide-whole", cols > 1 && cury < rows - 1) {
  if (OLD_IS_WIDE && cell >= &CELL(win, rows - 1, cols - 2) && cell < &CELL(win, rows - 1, cols)) *cell = old;
}

/* ncurses numbers the columns of a wide character, from 1, in the character bits of the attributes. */
#define ON_RIGHT_HALF ((CELL(win, cury, curx).attr & A_CHARTEXT) > 1)

FAULT(wclrtoeol_skips_right_half, WCLRTOEOL, "wide-half", ON_RIGHT_HALF) { return sparing(cury, curx, 1, 1); }
/* As reported against ncurses in Debian: a derived window that starts inside a wide character. */
FAULT(werase_skips_half_cut_by_edge, WERASE, "wide-half", PARENT != NULL) {
  int y;
  for (y = 0; y < rows; y++)
    if ((CELL(win, y, 0).attr & A_CHARTEXT) > 1) return sparing(y, 0, 1, 1);
  return real();
}
