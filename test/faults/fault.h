/* What a fault is written with. catalogue.ts reads the FAULT lines, so each starts a line and has its
   name, routine and clause on that line. */
#define _XOPEN_SOURCE 700
#define NCURSES_WIDECHAR 1
#define NCURSES_OPAQUE 0
#include <curses.h>
#include <stdlib.h>
#include <string.h>

/* The names without W are the functions behind the macros: the macros reach the W forms. */
enum routine { WERASE, WCLEAR, WCLRTOBOT, WCLRTOEOL, ERASE, CLEAR, CLRTOBOT, CLRTOEOL, TOUCHWIN, WADDCH, WBKGDSET };

struct fault {
  const char *name;
  enum routine routine;
  bool special;
  bool (*applies)(void);
  int (*run)(void);
};

void enlist(const struct fault *fault);

#define DEFINE_FAULT(name, routine, special, when) \
  static int name(void); \
  static bool name##_applies(void) { return when; } \
  __attribute__((constructor)) static void name##_enlist(void) { \
    static const struct fault fault = {#name, routine, special, name##_applies, name}; \
    enlist(&fault); \
  } \
  static int name(void)

/* The body replaces the routine where `when` holds, but not for a null window, curscr or a wclrtoeol that ncurses refuses. */
#define FAULT(name, routine, clause, when) DEFINE_FAULT(name, routine, FALSE, when)
/* The same, with those calls too. */
#define SPECIAL_FAULT(name, routine, clause, when) DEFINE_FAULT(name, routine, TRUE, when)

/* The call under way: its window, and that window's cursor and size before it. */
extern WINDOW *win;
extern int cury, curx, rows, cols;
/* The character that waddch or wbkgdset was given. */
extern chtype argument;
/* How many routines this window has been given before, and how many all windows have. */
extern int earlier_calls, all_calls;
/* The window of the routine before this one, while it exists. */
extern WINDOW *previous;
/* Each runs once, around the next wrefresh or prefresh. Deleting a window cancels them. */
extern void (*before_refresh)(WINDOW *), (*after_refresh)(WINDOW *), (*before_prefresh)(WINDOW *);

/* Makes the call under way in the real library. */
int real(void);
/* The first column of line y that the call should clear; `cols` if none. */
int cleared_from(int y);
int __real_werase(WINDOW *), __real_wclear(WINDOW *), __real_wclrtobot(WINDOW *), __real_wclrtoeol(WINDOW *);

/* ncurses keeps its lines opaque, and each public call that stores a cell also moves a cursor or marks a line.
   Reaching in lets a fault have one defect and no other. */
struct ldat {
  cchar_t *cells;
  short first_changed, last_changed, unused;
};
#define CELL(window, y, x) ((window)->_line[y].cells[x])
#define BACKGROUND (win->_bkgrnd)
#define STYLE_OF(cell) ((cell).attr & A_ATTRIBUTES & ~A_COLOR)
#define PAIR_OF(cell) ((cell).ext_color ? (cell).ext_color : PAIR_NUMBER((cell).attr))
#define WRAPPED (win->_flags & _WRAPPED)
#define AT_CORNER (cury == rows - 1 && curx == cols - 1)
#define PARENT (win->_parent)
#define NESTED (PARENT && PARENT->_parent)
#define FULL_SCREEN (!is_pad(win) && rows == LINES && cols == COLS)

/* For history.c. */
void note_wbkgdset(WINDOW *window), forget_making(WINDOW *window);

/* In halves.c. It leaves the real werase no left half to search for: that search has two bugs, which would mask faults. */
void blank_cut_characters(WINDOW *window);

bool is_blank_line(int y);
bool term_is(const char *prefix);
void set_pair(cchar_t *cell, int pair);
/* Stores the background in a rectangle of any window, as far as it is inside, and marks it as changed. */
void blank(WINDOW *window, int top, int left, int height, int width);

/* Each of these makes the real call, spoils it in one way, and gives its result. */
int sparing(int top, int left, int height, int width);
int overrunning(WINDOW *window, int top, int left, int height, int width);
int ending_at(int y, int x);
int returning(int result);
/* The lines from `top` on keep the marks that they had. */
int unmarking(int top, int height);
/* The option is off during the call. */
int ignoring(bool *option);
int setting(bool *option, bool value);
int editing(void (*edit)(cchar_t *cell, cchar_t old));

/* A body that edits each cleared `cell`, knowing the `old` one. */
#define CELL_FAULT(name, routine, clause, when) \
  static void name##_edit(cchar_t *cell, cchar_t old); \
  FAULT(name, routine, clause, when) { return editing(name##_edit); } \
  static void name##_edit(cchar_t *cell, __attribute__((unused)) cchar_t old)
