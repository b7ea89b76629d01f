/* What a fault of the suite `blanks` is written with. catalogue.ts reads the FAULT lines, so each starts a line and has
   its name, routine, clause, and the part of the suite that shows it on that line. */
#define _XOPEN_SOURCE 700
#define NCURSES_WIDECHAR 1
#define NCURSES_OPAQUE 0
#include <curses.h>
#include <stdlib.h>
#include <string.h>

enum routine { wdelch_, mvwdelch_, delch_, winsch_, mvwinsch_, wdeleteln_, winsertln_, winsdelln_, scroll_, wscrl_, waddch_, mvwaddch_, wbkgd_, wbkgrnd_, wresize_ };

struct fault {
  const char *name;
  enum routine routine;
  bool (*applies)(void);
  int (*run)(void);
};

void enlist(const struct fault *fault);

/* The body replaces the routine where `when` holds. */
#define FAULT(name, routine, clause, part, when) \
  static int name(void); \
  static bool name##_applies(void) { return win && (when); } \
  __attribute__((constructor)) static void name##_enlist(void) { \
    static const struct fault fault = {#name, routine##_, name##_applies, name}; \
    enlist(&fault); \
  } \
  static int name(void)

/* The call under way: its window, that window's cursor and size before it, and its arguments. */
extern WINDOW *win;
extern int cury, curx, rows, cols, count, to_y, to_x;
extern chtype ch;
extern cchar_t wide;

/* Makes the call under way in the real library, with the arguments as they are now. */
int real(void);

struct ldat {
  cchar_t *cells;
  short first_changed, last_changed, unused;
};
#define CELL(y, x) (win->_line[y].cells[x])
#define BACKGROUND (win->_bkgrnd)
#define TEXT (ch & A_CHARTEXT)
#define AT_BOTTOM (cury == win->_regbottom)
#define HAS_REGION (win->_regtop > 0 || win->_regbottom < rows - 1)

/* Each of these makes the real call, spoils it in one way, and gives its result. */
int ending_at(int y, int x);
int returning(int result);
int with_option(bool *option, bool value);
int with_background(cchar_t background);
int with_region(int top, int bottom);
/* These cells stay as they were. */
int sparing(int top, int left, int height, int width);
int blanking(int y, int x);
int unmarking(void);

cchar_t without_character(cchar_t cell);
cchar_t without_attributes(cchar_t cell);
cchar_t with_current_rendition(cchar_t cell);
