/* The windows of the current scenario, by name. */

#define CC_MAX_WINDOWS 64

static struct {
  const char *name;
  WINDOW *window;
} cc_windows[CC_MAX_WINDOWS];
static int cc_window_count;

#ifndef NO_curscr
static WINDOW *cc_do_curscr(void) { return curscr; }
#endif

static WINDOW *cc_window(const cc_arg *name) {
  int i;
  if (!name->text) return NULL;
  for (i = 0; i < cc_window_count; i++)
    if (!strcmp(cc_windows[i].name, name->text)) return cc_windows[i].window;
  if (!strcmp(name->text, "stdscr")) return stdscr;
#ifndef NO_curscr
  if (!strcmp(name->text, "curscr")) return cc_do_curscr();
#endif
  cc_die("unknown window", name->text);
  return NULL;
}

/* Whether the library has refused to make one of them. The scenario's other calls are then not made. */
static int cc_refused;

static void cc_keep(const cc_arg *name, WINDOW *window) {
  if (!window) {
    cc_refused = 1;
    cc_emit("\"NULL\"");
    return;
  }
  if (cc_window_count == CC_MAX_WINDOWS) cc_die("too many windows", name->text);
  cc_windows[cc_window_count].name = name->text;
  cc_windows[cc_window_count++].window = window;
}

#ifndef NO_delwin
static void cc_do_delwin(WINDOW *window) { delwin(window); }
#endif

/* Newest first, so that a subwindow goes before its parent. */
static void cc_delete_windows(void) {
#ifndef NO_delwin
  while (cc_window_count) cc_do_delwin(cc_windows[--cc_window_count].window);
#endif
  cc_window_count = cc_refused = 0;
}

#ifndef NO_getmaxyx
static void cc_size_of(WINDOW *window, int *rows, int *cols) {
  int y, x;
  getmaxyx(window, y, x);
  *rows = y;
  *cols = x;
}
#elif defined(getmaxy) && defined(getmaxx)
static void cc_size_of(WINDOW *window, int *rows, int *cols) {
  *rows = getmaxy(window);
  *cols = getmaxx(window);
}
#else
#define CC_SIZE_BY_MOVING 1
/* As far as the cursor can go. */
static void cc_size_of(WINDOW *window, int *rows, int *cols) {
  *rows = *cols = 0;
  while (*rows < 32767 && wmove(window, *rows, 0) != ERR) ++*rows;
  while (*cols < 32767 && wmove(window, 0, *cols) != ERR) ++*cols;
  if (*rows == 32767 || *cols == 32767)
    cc_die("the library has no getmaxyx, and wmove never gives ERR", "define getmaxyx in a header that includes yours, and name that with --header");
}
#endif
