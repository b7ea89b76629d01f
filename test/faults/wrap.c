/* Stands between a program and ncursesw, and hands calls to the faults that CURSES_FAULT names, with commas between. */
#include "fault.h"

#define MOST_WINDOWS 64
#define MOST_FAULTS 16

WINDOW *win, *previous;
int cury, curx, rows, cols, earlier_calls, all_calls;
chtype argument;
void (*before_refresh)(WINDOW *), (*after_refresh)(WINDOW *), (*before_prefresh)(WINDOW *);

static const struct fault *chosen[MOST_FAULTS];
/* How many are chosen, and the first that the call under way has not been offered to. */
static int chosen_count, next_fault;
static enum routine routine;
static struct {
  WINDOW *window;
  int calls;
} counts[MOST_WINDOWS];

int __real_erase(void), __real_clear(void), __real_clrtobot(void), __real_clrtoeol(void);
int __real_wtouchln(WINDOW *, int, int, int), __real_waddch(WINDOW *, chtype);
int __real_wrefresh(WINDOW *), __real_delwin(WINDOW *);
void __real_wbkgdset(WINDOW *, chtype);

void enlist(const struct fault *fault) {
  const char *names = getenv("CURSES_FAULT");
  size_t length;
  for (; names && *names; names += length + (names[length] == ',')) {
    length = strcspn(names, ",");
    if (length == strlen(fault->name) && !strncmp(names, fault->name, length) && chosen_count < MOST_FAULTS) chosen[chosen_count++] = fault;
  }
}

static bool special;

int real(void) {
  while (next_fault < chosen_count) {
    const struct fault *fault = chosen[next_fault++];
    if (fault->routine == routine && (fault->special || !special) && fault->applies()) return fault->run();
  }
  if (routine == WERASE || routine == WCLEAR) blank_cut_characters(win);
  switch (routine) {
  case WERASE: return __real_werase(win);
  case WCLEAR: return __real_wclear(win);
  case WCLRTOBOT: return __real_wclrtobot(win);
  case WCLRTOEOL: return __real_wclrtoeol(win);
  case ERASE: return __real_erase();
  case CLEAR: return __real_clear();
  case CLRTOBOT: return __real_clrtobot();
  case CLRTOEOL: return __real_clrtoeol();
  case TOUCHWIN: return __real_wtouchln(win, 0, rows, 1);
  case WADDCH: return __real_waddch(win, argument);
  default: __real_wbkgdset(win, argument); return OK;
  }
}

static int count_call(WINDOW *window) {
  int i, spare = 0;
  for (i = 0; i < MOST_WINDOWS; i++) {
    if (counts[i].window == window) return counts[i].calls++;
    if (!counts[i].window) spare = i;
  }
  counts[spare].window = window;
  counts[spare].calls = 1;
  return 0;
}

static bool is_special(void) {
  if (!win || win == curscr) return TRUE;
  return (routine == WCLRTOEOL || routine == CLRTOEOL) && WRAPPED && cury == rows - 1;
}

static int dispatch(enum routine called, WINDOW *window) {
  bool clears = called <= CLRTOEOL && window;
  int result;
  routine = called;
  win = window;
  getyx(win, cury, curx);
  getmaxyx(win, rows, cols);
  if (clears) earlier_calls = count_call(win);
  special = is_special();
  next_fault = 0;
  result = real();
  if (clears) {
    previous = window;
    all_calls++;
  }
  return result;
}

int __wrap_werase(WINDOW *window) { return dispatch(WERASE, window); }
int __wrap_wclear(WINDOW *window) { return dispatch(WCLEAR, window); }
int __wrap_wclrtobot(WINDOW *window) { return dispatch(WCLRTOBOT, window); }
int __wrap_wclrtoeol(WINDOW *window) { return dispatch(WCLRTOEOL, window); }
int __wrap_erase(void) { return dispatch(ERASE, stdscr); }
int __wrap_clear(void) { return dispatch(CLEAR, stdscr); }
int __wrap_clrtobot(void) { return dispatch(CLRTOBOT, stdscr); }
int __wrap_clrtoeol(void) { return dispatch(CLRTOEOL, stdscr); }

/* touchwin is a macro for this. */
int __wrap_wtouchln(WINDOW *window, int top, int height, int changed) {
  if (changed && top == 0 && height == getmaxy(window)) return dispatch(TOUCHWIN, window);
  return __real_wtouchln(window, top, height, changed);
}

int __wrap_waddch(WINDOW *window, chtype character) {
  argument = character;
  return dispatch(WADDCH, window);
}

void __wrap_wbkgdset(WINDOW *window, chtype character) {
  argument = character;
  note_wbkgdset(window);
  dispatch(WBKGDSET, window);
}

int __wrap_wrefresh(WINDOW *window) {
  int result;
  if (before_refresh) before_refresh(window);
  result = __real_wrefresh(window);
  if (after_refresh) after_refresh(window);
  before_refresh = after_refresh = NULL;
  return result;
}

int __real_prefresh(WINDOW *, int, int, int, int, int, int);

int __wrap_prefresh(WINDOW *pad, int pad_y, int pad_x, int top, int left, int bottom, int right) {
  if (before_prefresh) before_prefresh(pad);
  before_prefresh = NULL;
  return __real_prefresh(pad, pad_y, pad_x, top, left, bottom, right);
}

int __wrap_delwin(WINDOW *window) {
  int i;
  for (i = 0; i < MOST_WINDOWS; i++)
    if (counts[i].window == window) counts[i].window = NULL;
  if (previous == window) previous = NULL;
  forget_making(window);
  before_refresh = after_refresh = before_prefresh = NULL;
  return __real_delwin(window);
}

int cleared_from(int y) {
  int action = routine % 4;
  if (action == WERASE || action == WCLEAR || (action == WCLRTOBOT && y > cury)) return 0;
  return y == cury ? curx : cols;
}
