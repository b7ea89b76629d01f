/* The ways in which faults spoil a real call. */
#include "fault.h"

bool is_blank_line(int y) {
  int x;
  for (x = 0; x < cols; x++)
    if (CELL(win, y, x).chars[0] != ' ') return FALSE;
  return TRUE;
}

bool term_is(const char *prefix) { return !strncmp(termname(), prefix, strlen(prefix)); }

void set_pair(cchar_t *cell, int pair) {
  cell->attr = (cell->attr & ~A_COLOR) | COLOR_PAIR(pair > 255 ? 255 : pair);
  cell->ext_color = pair;
}

void blank(WINDOW *window, int top, int left, int height, int width) {
  int y, x;
  for (y = top < 0 ? 0 : top; y < top + height && y < getmaxy(window); y++) {
    struct ldat *line = &window->_line[y];
    for (x = left < 0 ? 0 : left; x < left + width && x < getmaxx(window); x++) {
      line->cells[x] = BACKGROUND;
      if (line->first_changed < 0 || x < line->first_changed) line->first_changed = x;
      if (x > line->last_changed) line->last_changed = x;
    }
  }
}

static cchar_t *snapshot(void) {
  cchar_t *cells = malloc(sizeof *cells * rows * cols);
  int y;
  for (y = 0; y < rows; y++) memcpy(cells + y * cols, win->_line[y].cells, sizeof *cells * cols);
  return cells;
}

int sparing(int top, int left, int height, int width) {
  cchar_t *old = snapshot();
  int result = real(), y, x;
  for (y = top; y < top + height && y < rows; y++)
    for (x = left; x < left + width && x < cols; x++) CELL(win, y, x) = old[y * cols + x];
  free(old);
  return result;
}

int editing(void (*edit)(cchar_t *, cchar_t)) {
  cchar_t *old = snapshot();
  int result = real(), y, x;
  for (y = 0; y < rows; y++)
    for (x = cleared_from(y); x < cols; x++) edit(&CELL(win, y, x), old[y * cols + x]);
  free(old);
  return result;
}

int overrunning(WINDOW *window, int top, int left, int height, int width) {
  int result = real();
  blank(window, top, left, height, width);
  return result;
}

int ending_at(int y, int x) {
  int result = real();
  wmove(win, y, x);
  return result;
}

int returning(int result) {
  real();
  return result;
}

int unmarking(int top, int height) {
  struct ldat *old = memcpy(malloc(sizeof *old * rows), win->_line, sizeof *old * rows);
  int result = real(), y;
  for (y = top; y < top + height && y < rows; y++) win->_line[y] = old[y];
  free(old);
  return result;
}

int ignoring(bool *option) {
  bool was = *option;
  *option = FALSE;
  return setting(option, was);
}

int setting(bool *option, bool value) {
  int result = real();
  *option = value;
  return result;
}
