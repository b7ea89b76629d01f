/* The windows of the current scenario, by name, and the calls that create them. */

#define CC_MAX_WINDOWS 64
typedef void (*cc_offerer)(const char *, void (*)(cc_arg *));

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

void cc_keep(const cc_arg *name, WINDOW *window);
void cc_keep(const cc_arg *name, WINDOW *window) {
  if (!window) cc_die("the library refused to create the window", name->text);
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
  cc_window_count = 0;
}

#ifndef NO_newwin
static void cc_do_newwin(cc_arg *a) { cc_keep(a, newwin(a[1].number, a[2].number, a[3].number, a[4].number)); }
#endif
#ifndef NO_newpad
static void cc_do_newpad(cc_arg *a) { cc_keep(a, newpad(a[1].number, a[2].number)); }
#endif
#ifndef NO_subwin
static void cc_do_subwin(cc_arg *a) { cc_keep(a, subwin(cc_window(a + 1), a[2].number, a[3].number, a[4].number, a[5].number)); }
#endif
#ifndef NO_derwin
static void cc_do_derwin(cc_arg *a) { cc_keep(a, derwin(cc_window(a + 1), a[2].number, a[3].number, a[4].number, a[5].number)); }
#endif
#ifndef NO_subpad
static void cc_do_subpad(cc_arg *a) { cc_keep(a, subpad(cc_window(a + 1), a[2].number, a[3].number, a[4].number, a[5].number)); }
#endif

static void cc_offer_windows(cc_offerer offer) {
#ifndef NO_newwin
  offer("newwin", cc_do_newwin);
#endif
#ifndef NO_newpad
  offer("newpad", cc_do_newpad);
#endif
#ifndef NO_subwin
  offer("subwin", cc_do_subwin);
#endif
#ifndef NO_derwin
  offer("derwin", cc_do_derwin);
#endif
#ifndef NO_subpad
  offer("subpad", cc_do_subpad);
#endif
  (void)offer;
}
