/* The pieces of a standalone reproduction. reports/c-program.ts takes those that a program calls. */
//: head
#define _DEFAULT_SOURCE 1
#define _DARWIN_C_SOURCE 1
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wchar.h>
#include CURSES_HEADER
#ifndef OK
#define OK 0
#endif
#ifndef A_CHARTEXT /* BSD's curses has no renditions. */
#define chtype int
#endif
#ifndef A_NORMAL
#define A_NORMAL 0
#endif
int posix_openpt(int), grantpt(int), unlockpt(int), wcwidth(wchar_t);
char *ptsname(int);

/* A colour pair that no short can hold goes through the last argument of setcchar and its kin. */
#ifdef EXTENDED_PAIRS
#define THROUGH(pair) (void *)&pair
#else
#define THROUGH(pair) NULL
#endif

static int wrong, terminal;
static FILE *report;
char observed[800];

//: open_terminal
/* Goes on in a child, on a new pseudo-terminal of this size. The parent passes its status on. */
static void open_terminal(int rows, int width, const char *term) {
  struct winsize size = {(unsigned short)rows, (unsigned short)width, 0, 0};
  char bytes[4096];
  int status, device;
  terminal = posix_openpt(O_RDWR | O_NOCTTY);
  if (terminal < 0 || grantpt(terminal) || unlockpt(terminal)) exit(2);
  if (fork()) {
    while (!waitpid(-1, &status, WNOHANG)) {
      struct pollfd waiting = {terminal, POLLIN, 0};
#ifdef ROWS
      waiting.fd = -1; /* The child reads its own output. */
#endif
      if (poll(&waiting, 1, 10) > 0 && read(terminal, bytes, sizeof bytes) < 0) poll(NULL, 0, 1);
    }
    if (WIFSIGNALED(status)) printf("wrong: %s\n", WTERMSIG(status) == SIGALRM ? "it hangs" : strsignal(WTERMSIG(status)));
    exit(WIFEXITED(status) ? WEXITSTATUS(status) : 1);
  }
  report = fdopen(dup(1), "w");
  setsid();
  device = open(ptsname(terminal), O_RDWR);
  ioctl(device, TIOCSCTTY, 0);
  ioctl(device, TIOCSWINSZ, &size);
  dup2(device, 0);
  dup2(device, 1);
  setenv("TERM", term, 1);
  setenv("NCURSES_NO_UTF8_ACS", "0", 1);
  /* Some libraries go by these alone. */
  snprintf(bytes, sizeof bytes, "%d", rows);
  setenv("LINES", bytes, 1);
  snprintf(bytes, sizeof bytes, "%d", width);
  setenv("COLUMNS", bytes, 1);
  setenv("LC_ALL", setlocale(LC_ALL, "C.UTF-8") ? "C.UTF-8" : "en_US.UTF-8", 1);
  setlocale(LC_ALL, "");
  alarm(10);
}

//: saw
/* Keeps what has just been read back, for check to print. */
static void saw(const char *format, long first, long second) { snprintf(observed, sizeof observed, format, first, second); }

//: check
static void check(int right, const char *what) {
  if (!right) fprintf(report, "wrong: %s, observed %s\n", what, observed), wrong = 1;
}

//: made
static WINDOW *made(WINDOW *w, const char *call) {
  if (!w) fprintf(report, "wrong: %s returns NULL\n", call), exit(1);
  return w;
}

//: flag_is
static int flag_is(int seen, int expected) {
  saw(seen ? "true" : "false", 0, 0);
  return !seen == !expected;
}

//: finish
static int finish(void) {
  if (!wrong) fprintf(report, "right: the bug is not there\n");
  fflush(report);
  return wrong;
}

//: finish_alive
static int finish_alive(void) {
  fprintf(report, "no crash: the bug is not there, unless valgrind finds an error in this program\n");
  fflush(report);
  return wrong;
}

//: start_pairs
static void start_pairs(void) {
  short colors[] = {COLOR_BLACK, COLOR_RED, COLOR_GREEN, COLOR_YELLOW, COLOR_BLUE, COLOR_MAGENTA, COLOR_CYAN, COLOR_WHITE};
  start_color();
  for (short pair = 1; pair < 8; pair++) init_pair(pair, colors[pair % 7 + 1], colors[pair]);
}

//: put
static void put(WINDOW *w, int y, int x, const char *text, chtype rendition) {
  wmove(w, y, x);
#ifdef PUTS_WITH_WATTRSET /* Some libraries take a character's rendition only from the window's. */
  if (rendition) (void)wattrset(w, rendition);
#endif
  while (*text) waddch(w, (chtype)*text++ | rendition);
#ifdef PUTS_WITH_WATTRSET
  if (rendition) (void)wattrset(w, A_NORMAL);
#endif
}

//: wide_attrs
/* X/Open lets an attribute have other bits in an attr_t than in a chtype. */
static attr_t wide_attrs(chtype a) {
#ifdef WA_BOLD
#define IN_WIDE(name) (a & A_##name ? WA_##name : 0)
  if (WA_BOLD != A_BOLD)
    return IN_WIDE(BOLD) | IN_WIDE(UNDERLINE) | IN_WIDE(REVERSE) | IN_WIDE(BLINK) | IN_WIDE(DIM) | IN_WIDE(STANDOUT) |
           IN_WIDE(INVIS) | IN_WIDE(PROTECT) | IN_WIDE(ALTCHARSET);
#endif
  return a & ~A_COLOR;
}

//: add_wide
static void add_wide(WINDOW *w, const wchar_t *text, chtype attrs, int pair) {
  while (*text) {
    wchar_t one[8] = {*text++};
    cchar_t c;
    for (int i = 1; i < 7 && *text && wcwidth(*text) == 0; i++) one[i] = *text++;
    setcchar(&c, one, wide_attrs(attrs), (short)pair, THROUGH(pair));
    wadd_wch(w, &c);
  }
}

//: plain_pair
/* Some libraries read the default colour pair back as another number. */
static chtype plain_pair;

//: learn_plain_pair
static void learn_plain_pair(void) {
#ifdef A_COLOR
  plain_pair = winch(stdscr) & A_COLOR;
#endif
}

//: chtype_is
static int chtype_is(chtype seen, chtype expected) {
  int text = (int)(seen & 0xff);
  snprintf(observed, sizeof observed, "'%c' (the chtype %#lx, for %#lx)", text < ' ' || text > '~' ? '?' : text, (long)seen, (long)expected);
  return seen == expected || seen == (expected | plain_pair);
}

//: cell_is
static int cell_is(WINDOW *w, int y, int x, chtype expected) {
  wmove(w, y, x);
  return chtype_is(winch(w), expected);
}

//: wide_is
static int wide_is(const cchar_t *c, const wchar_t *text, chtype attrs, int pair) {
  wchar_t seen[24] = {0};
  attr_t seen_attrs = 0;
  short seen_pair = 0;
  int extended = -1;
  getcchar(c, seen, &seen_attrs, &seen_pair, THROUGH(extended));
  snprintf(observed, sizeof observed, "'%ls' with the attribute bits %#lx and pair %d", seen, (long)seen_attrs, extended < 0 ? seen_pair : extended);
  return !wcscmp(seen, text) && (seen_attrs & wide_attrs(A_ATTRIBUTES)) == wide_attrs(attrs) &&
         ((extended < 0 ? seen_pair : extended) == pair || (!pair && seen_pair == (short)plain_pair));
}

//: learn_plain_wide_pair
static void learn_plain_wide_pair(void) {
  wchar_t text[24];
  attr_t attrs;
  short pair = 0;
  cchar_t c;
  win_wch(stdscr, &c);
  getcchar(&c, text, &attrs, &pair, NULL);
  plain_pair = (chtype)pair;
}

//: wide_cell_is
static int wide_cell_is(WINDOW *w, int y, int x, const wchar_t *text, chtype attrs, int pair) {
  cchar_t c;
  wmove(w, y, x);
  win_wch(w, &c);
  return wide_is(&c, text, attrs, pair);
}

//: wide_background_is
static int wide_background_is(WINDOW *w, const wchar_t *text, chtype attrs, int pair) {
  cchar_t c;
  (void)wgetbkgrnd(w, &c);
  return wide_is(&c, text, attrs, pair);
}

//: rendition_is
static int rendition_is(WINDOW *w, chtype attrs, int pair) {
  attr_t seen_attrs = 0;
  short seen_pair = 0;
  int extended = -1;
  void *through = THROUGH(extended);
  (void)wattr_get(w, &seen_attrs, &seen_pair, through);
  saw("the attribute bits %#lx and pair %ld", (long)seen_attrs, extended < 0 ? seen_pair : extended);
  return (seen_attrs & wide_attrs(A_ATTRIBUTES)) == wide_attrs(attrs) &&
         ((extended < 0 ? seen_pair : extended) == pair || (!pair && plain_pair && seen_pair > 255));
}

//: cursor_is
static int cursor_is(WINDOW *w, int y, int x) {
  int seen_y, seen_x;
  getyx(w, seen_y, seen_x);
  saw("%ld,%ld", seen_y, seen_x);
  return seen_y == y && seen_x == x;
}

//: cursor_is_inside
static int cursor_is_inside(WINDOW *w) {
  int y, x, rows, width;
  getyx(w, y, x);
  getmaxyx(w, rows, width);
  saw("%ld,%ld", y, x);
  return y >= 0 && y < rows && x >= 0 && x < width;
}

//: size_is
static int size_is(WINDOW *w, int rows, int width) {
  int seen_rows, seen_columns;
  getmaxyx(w, seen_rows, seen_columns);
  saw("%ldx%ld", seen_rows, seen_columns);
  return seen_rows == rows && seen_columns == width;
}

//: read_back
static void read_back(WINDOW *w) {
  int rows, width;
  getmaxyx(w, rows, width);
  for (int y = 0; y < rows; y++)
    for (int x = 0; x < width; x++) wmove(w, y, x), (void)winch(w);
}

//: visit_cells
static void visit_cells(WINDOW *w) {
  int rows, width;
  getmaxyx(w, rows, width);
  for (int y = 0; y < rows; y++)
    for (int x = 0; x < width; x++)
      if (wmove(w, y, x) == ERR) fprintf(report, "wrong: wmove to %d,%d returns ERR\n", y, x), exit(1);
}

//: counted_stdscr
static int evaluations;
static WINDOW *counted_stdscr(void) {
  evaluations++;
  return stdscr;
}
