/* Faults in how blanks are drawn. The window is right, and the terminal is not. */
#include "fault.h"

static void (*misdraw)(cchar_t *cell, int run);
static cchar_t blank_drawn;

/* Edits the blanks on their way to the terminal. Each knows how many came before it in its run. */
static void misdraw_blanks(WINDOW *refreshed) {
  int y, x, run;
  wnoutrefresh(refreshed);
  for (y = 0; y < LINES; y++)
    for (x = run = 0; x < COLS; x++) {
      cchar_t *cell = &CELL(newscr, y, x);
      if (cell->chars[0] == blank_drawn.chars[0] && PAIR_OF(*cell) == PAIR_OF(blank_drawn)) misdraw(cell, run++);
      else run = 0;
    }
}

#define DRAWING_FAULT(name, routine, clause, when)                   \
  static void name##_draw(cchar_t *cell, int run);                   \
  FAULT(name, routine, clause, when) {                               \
    misdraw = name##_draw;                                           \
    blank_drawn = BACKGROUND;                                        \
    before_refresh = misdraw_blanks;                                 \
    return real();                                                   \
  }                                                                  \
  static void name##_draw(cchar_t *cell, __attribute__((unused)) int run)

static int paper_of_background(void) {
  short ink = 0, paper = 0;
  pair_content(PAIR_OF(BACKGROUND), &ink, &paper);
  return PAIR_OF(BACKGROUND) > 7 ? paper : 0;
}

/* A pair that no scenario defines, with the background's ink on this paper. */
static void repaper(cchar_t *cell, short paper) {
  short ink, unused;
  pair_content(PAIR_OF(*cell), &ink, &unused);
  init_pair(100, ink, paper);
  set_pair(cell, 100);
}

DRAWING_FAULT(werase_draws_dim_blanks_plain, WERASE, "refresh-shows", BACKGROUND.attr & A_DIM) { cell->attr &= ~A_DIM; }
DRAWING_FAULT(wclear_draws_italic_blanks_plain, WCLEAR, "refresh-shows", BACKGROUND.attr & A_ITALIC) { cell->attr &= ~A_ITALIC; }
DRAWING_FAULT(wclrtobot_draws_blinking_blanks_plain, WCLRTOBOT, "refresh-shows", BACKGROUND.attr & A_BLINK) { cell->attr &= ~A_BLINK; }
DRAWING_FAULT(wclrtoeol_draws_standout_blanks_plain, WCLRTOEOL, "refresh-shows", BACKGROUND.attr & A_STANDOUT) { cell->attr &= ~A_STANDOUT; }
DRAWING_FAULT(werase_draws_a_nearby_colour_of_256, WERASE, "refresh-shows", paper_of_background() > 15) { repaper(cell, 25); }
DRAWING_FAULT(wclrtobot_draws_default_colour_black, WCLRTOBOT, "refresh-shows", paper_of_background() < 0) { repaper(cell, COLOR_BLACK); }
DRAWING_FAULT(wclrtoeol_repeats_at_most_63_blanks, WCLRTOEOL, "refresh-shows", BACKGROUND.chars[0] != ' ') {
  if (run > 63) cell->chars[0] = ' ';
}
DRAWING_FAULT(werase_erases_runs_without_bce, WERASE, "refresh-shows", term_is("tmux") && PAIR_OF(BACKGROUND)) {
  if (run > 8) set_pair(cell, 0);
}
DRAWING_FAULT(wclrtobot_loses_colour_on_xterm_direct, WCLRTOBOT, "refresh-shows", term_is("xterm-direct")) { set_pair(cell, 0); }
DRAWING_FAULT(wclear_loses_colour_on_linux, WCLEAR, "refresh-shows", term_is("linux")) { set_pair(cell, 0); }
DRAWING_FAULT(wclrtoeol_garbles_runs_on_vt220, WCLRTOEOL, "refresh-shows", term_is("vt220") && BACKGROUND.chars[0] > 127) {
  if (run > 8) cell->chars[0] = '?';
}
