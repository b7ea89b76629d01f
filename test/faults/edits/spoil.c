/* The ways of spoiling a call that edit.h declares. */
#include "edit.h"

int ending_at(int y, int x) {
  int result = real();
  win->_cury = y;
  win->_curx = x;
  if (win->_immed) wrefresh(win);
  return result;
}

int returning(int result) {
  real();
  return result;
}

int with_option(bool *option, bool value) {
  bool old = *option;
  int result;
  *option = value;
  result = real();
  *option = old;
  return result;
}

int with_background(cchar_t background) {
  cchar_t old = BACKGROUND;
  int result;
  BACKGROUND = background;
  result = real();
  BACKGROUND = old;
  return result;
}

int with_region(int top, int bottom) {
  int old_top = win->_regtop, old_bottom = win->_regbottom, result;
  win->_regtop = top;
  win->_regbottom = bottom;
  result = real();
  win->_regtop = old_top;
  win->_regbottom = old_bottom;
  return result;
}

int sparing(int top, int left, int height, int width) {
  cchar_t *old = malloc(sizeof *old * (height * width + 1));
  int i, result;
  for (i = 0; i < height * width; i++) old[i] = CELL(top + i / width, left + i % width);
  result = real();
  for (i = 0; i < height * width; i++) CELL(top + i / width, left + i % width) = old[i];
  free(old);
  return result;
}

int blanking(int y, int x) {
  int result = real();
  CELL(y, x) = BACKGROUND;
  return result;
}

int unmarking(void) {
  int result = real();
  untouchwin(win);
  return result;
}

cchar_t without_character(cchar_t cell) {
  memset(cell.chars, 0, sizeof cell.chars);
  cell.chars[0] = ' ';
  return cell;
}

cchar_t without_attributes(cchar_t cell) {
  cell.attr &= A_COLOR;
  return cell;
}

cchar_t with_current_rendition(cchar_t cell) {
  cell.attr |= win->_attrs & ~A_COLOR;
  return cell;
}
