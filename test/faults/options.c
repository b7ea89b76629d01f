/* Faults that need an option which no routine should heed, or that change one. */
#include "fault.h"

FAULT(werase_keeps_cursor_under_leaveok, WERASE, "cursor-home", is_leaveok(win)) { return ending_at(cury, curx); }
FAULT(wclrtoeol_moves_cursor_under_leaveok, WCLRTOEOL, "cursor-stays", is_leaveok(win)) { return ending_at(cury, cols - 1); }
FAULT(wclrtobot_short_under_idlok, WCLRTOBOT, "clrtobot-blanks", is_idlok(win) && cury < rows - 1) { return sparing(rows - 1, 0, 1, cols); }
FAULT(wclear_no_repaint_under_idlok, WCLEAR, "clear-repaints", is_idlok(win)) { return __real_werase(win); }

FAULT(wclear_resets_leaveok, WCLEAR, "nothing-else", TRUE) { return setting(&win->_leaveok, FALSE); }
FAULT(wclrtoeol_turns_leaveok_on_in_pads, WCLRTOEOL, "nothing-else", is_pad(win)) { return setting(&win->_leaveok, TRUE); }
FAULT(werase_resets_keypad, WERASE, "nothing-else", TRUE) { return setting(&win->_use_keypad, FALSE); }
FAULT(wclrtoeol_turns_idlok_on, WCLRTOEOL, "nothing-else", TRUE) { return setting(&win->_idlok, TRUE); }
FAULT(wclear_turns_idcok_off, WCLEAR, "nothing-else", TRUE) { return setting(&win->_idcok, FALSE); }
FAULT(werase_resets_notimeout_of_parent, WERASE, "nothing-else", PARENT != NULL) { return setting(&PARENT->_notimeout, FALSE); }
FAULT(wclrtobot_resets_nodelay, WCLRTOBOT, "nothing-else", TRUE) {
  nodelay(win, FALSE);
  return real();
}
