/* Stands between a program and ncursesw, and hands calls to the fault that CURSES_FAULT names. */
#include "edit.h"

WINDOW *win;
int cury, curx, rows, cols, count, to_y, to_x;
chtype ch;
cchar_t wide;

static const struct fault *chosen;
static enum routine routine;

int __real_wdelch(WINDOW *), __real_mvwdelch(WINDOW *, int, int), __real_delch(void);
int __real_winsch(WINDOW *, chtype), __real_mvwinsch(WINDOW *, int, int, chtype);
int __real_wdeleteln(WINDOW *), __real_winsertln(WINDOW *), __real_winsdelln(WINDOW *, int);
int __real_scroll(WINDOW *), __real_wscrl(WINDOW *, int);
int __real_waddch(WINDOW *, chtype), __real_mvwaddch(WINDOW *, int, int, chtype);
int __real_wbkgd(WINDOW *, chtype), __real_wbkgrnd(WINDOW *, const cchar_t *), __real_wresize(WINDOW *, int, int);

void enlist(const struct fault *fault) {
  const char *name = getenv("CURSES_FAULT");
  if (name && !strcmp(name, fault->name)) chosen = fault;
}

int real(void) {
  switch (routine) {
  case wdelch_: return __real_wdelch(win);
  case mvwdelch_: return __real_mvwdelch(win, to_y, to_x);
  case delch_: return __real_delch();
  case winsch_: return __real_winsch(win, ch);
  case mvwinsch_: return __real_mvwinsch(win, to_y, to_x, ch);
  case wdeleteln_: return __real_wdeleteln(win);
  case winsertln_: return __real_winsertln(win);
  case winsdelln_: return __real_winsdelln(win, count);
  case scroll_: return __real_scroll(win);
  case wscrl_: return __real_wscrl(win, count);
  case waddch_: return __real_waddch(win, ch);
  case mvwaddch_: return __real_mvwaddch(win, to_y, to_x, ch);
  case wbkgd_: return __real_wbkgd(win, ch);
  case wbkgrnd_: return __real_wbkgrnd(win, &wide);
  default: return __real_wresize(win, to_y, to_x);
  }
}

static int dispatch(enum routine called, WINDOW *window) {
  routine = called;
  win = window;
  getyx(win, cury, curx);
  getmaxyx(win, rows, cols);
  return chosen && chosen->routine == called && chosen->applies() ? chosen->run() : real();
}

static int dispatch_at(enum routine called, WINDOW *window, int y, int x) {
  to_y = y;
  to_x = x;
  return dispatch(called, window);
}

int __wrap_wdelch(WINDOW *window) { return dispatch(wdelch_, window); }
int __wrap_mvwdelch(WINDOW *window, int y, int x) { return dispatch_at(mvwdelch_, window, y, x); }
int __wrap_delch(void) { return dispatch(delch_, stdscr); }
int __wrap_winsch(WINDOW *window, chtype given) { ch = given; return dispatch(winsch_, window); }
int __wrap_mvwinsch(WINDOW *window, int y, int x, chtype given) { ch = given; return dispatch_at(mvwinsch_, window, y, x); }
int __wrap_wdeleteln(WINDOW *window) { return dispatch(wdeleteln_, window); }
int __wrap_winsertln(WINDOW *window) { return dispatch(winsertln_, window); }
int __wrap_winsdelln(WINDOW *window, int given) { count = given; return dispatch(winsdelln_, window); }
int __wrap_scroll(WINDOW *window) { return dispatch(scroll_, window); }
int __wrap_wscrl(WINDOW *window, int given) { count = given; return dispatch(wscrl_, window); }
int __wrap_waddch(WINDOW *window, chtype given) { ch = given; return dispatch(waddch_, window); }
int __wrap_mvwaddch(WINDOW *window, int y, int x, chtype given) { ch = given; return dispatch_at(mvwaddch_, window, y, x); }
int __wrap_wbkgd(WINDOW *window, chtype given) { ch = given; return dispatch(wbkgd_, window); }
int __wrap_wbkgrnd(WINDOW *window, const cchar_t *given) { wide = *given; return dispatch(wbkgrnd_, window); }
/* As the header's macros have it. */
int __wrap_bkgd(chtype given) { return __wrap_wbkgd(stdscr, given); }
int __wrap_wresize(WINDOW *window, int height, int width) { return dispatch_at(wresize_, window, height, width); }
