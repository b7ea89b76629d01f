/* Faults that need a value at its limit. */
#include "fault.h"

CELL_FAULT(werase_cuts_pair_to_a_short, WERASE, "blank-is-background", PAIR_OF(BACKGROUND) > 32767) { set_pair(cell, PAIR_OF(*cell) & 32767); }
CELL_FAULT(wclrtoeol_compares_pairs_in_15_bits, WCLRTOEOL, "blank-is-background", PAIR_OF(BACKGROUND) > 32767) {
  if (old.chars[0] == cell->chars[0] && PAIR_OF(old) == (PAIR_OF(*cell) & 32767)) *cell = old;
}
CELL_FAULT(wclear_drops_last_mark_of_background, WCLEAR, "blank-is-background", TRUE) { cell->chars[CCHARW_MAX - 1] = 0; }
CELL_FAULT(wclrtobot_keeps_mark_of_longest_cluster, WCLRTOBOT, "wide-whole", TRUE) {
  if (old.chars[CCHARW_MAX - 1]) cell->chars[1] = old.chars[CCHARW_MAX - 1];
}
/* It takes a code point for a char16_t, and U+20000 is then the end of a string. */
CELL_FAULT(wclrtoeol_keeps_character_beyond_bmp, WCLRTOEOL, "wide-whole", TRUE) {
  if (old.chars[0] && !(old.chars[0] & 0xFFFF)) *cell = old;
}
FAULT(wclrtoeol_stops_at_column_128, WCLRTOEOL, "clrtoeol-blanks", cols > 128) { return sparing(cury, 128, 1, cols); }
