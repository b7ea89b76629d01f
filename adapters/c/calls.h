/* The calls on offer. Generated from calls.ts by `npm run generate`. */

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
#ifndef NO_wsetscrreg
static void cc_do_wsetscrreg(cc_arg *a) { wsetscrreg(cc_window(a + 0), a[1].number, a[2].number); }
#endif
#ifndef NO_scrollok
static void cc_do_scrollok(cc_arg *a) { scrollok(cc_window(a + 0), a[1].number); }
#endif
#ifndef NO_clearok
static void cc_do_clearok(cc_arg *a) { clearok(cc_window(a + 0), a[1].number); }
#endif
#ifndef NO_immedok
static void cc_do_immedok(cc_arg *a) { immedok(cc_window(a + 0), a[1].number); }
#endif
#ifndef NO_syncok
static void cc_do_syncok(cc_arg *a) { syncok(cc_window(a + 0), a[1].number); }
#endif
#ifndef NO_touchwin
static void cc_do_touchwin(cc_arg *a) { touchwin(cc_window(a + 0)); }
#endif
#ifndef NO_untouchwin
static void cc_do_untouchwin(cc_arg *a) { untouchwin(cc_window(a + 0)); }
#endif
#ifndef NO_wrefresh
static void cc_do_wrefresh(cc_arg *a) { wrefresh(cc_window(a + 0)); }
#endif
#ifndef NO_wnoutrefresh
static void cc_do_wnoutrefresh(cc_arg *a) { wnoutrefresh(cc_window(a + 0)); }
#endif
#ifndef NO_doupdate
static void cc_do_doupdate(cc_arg *a) { doupdate(); }
#endif
#ifndef NO_prefresh
static void cc_do_prefresh(cc_arg *a) { prefresh(cc_window(a + 0), a[1].number, a[2].number, a[3].number, a[4].number, a[5].number, a[6].number); }
#endif
#ifndef NO_pnoutrefresh
static void cc_do_pnoutrefresh(cc_arg *a) { pnoutrefresh(cc_window(a + 0), a[1].number, a[2].number, a[3].number, a[4].number, a[5].number, a[6].number); }
#endif
#ifndef NO_erase
static void cc_do_erase(cc_arg *a) { int returned; returned = erase(); cc_emit_returned(returned); }
#endif
#if defined(erase) && !defined(NO_function_erase)
static void cc_do_function_erase(cc_arg *a) { int returned; returned = (erase)(); cc_emit_returned(returned); }
#endif
#ifndef NO_werase
static void cc_do_werase(cc_arg *a) { int returned; returned = werase(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#if defined(werase) && !defined(NO_function_werase)
static void cc_do_function_werase(cc_arg *a) { int returned; returned = (werase)(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#ifndef NO_clear
static void cc_do_clear(cc_arg *a) { int returned; returned = clear(); cc_emit_returned(returned); }
#endif
#if defined(clear) && !defined(NO_function_clear)
static void cc_do_function_clear(cc_arg *a) { int returned; returned = (clear)(); cc_emit_returned(returned); }
#endif
#ifndef NO_wclear
static void cc_do_wclear(cc_arg *a) { int returned; returned = wclear(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#if defined(wclear) && !defined(NO_function_wclear)
static void cc_do_function_wclear(cc_arg *a) { int returned; returned = (wclear)(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#ifndef NO_clrtobot
static void cc_do_clrtobot(cc_arg *a) { int returned; returned = clrtobot(); cc_emit_returned(returned); }
#endif
#if defined(clrtobot) && !defined(NO_function_clrtobot)
static void cc_do_function_clrtobot(cc_arg *a) { int returned; returned = (clrtobot)(); cc_emit_returned(returned); }
#endif
#ifndef NO_wclrtobot
static void cc_do_wclrtobot(cc_arg *a) { int returned; returned = wclrtobot(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#if defined(wclrtobot) && !defined(NO_function_wclrtobot)
static void cc_do_function_wclrtobot(cc_arg *a) { int returned; returned = (wclrtobot)(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#ifndef NO_clrtoeol
static void cc_do_clrtoeol(cc_arg *a) { int returned; returned = clrtoeol(); cc_emit_returned(returned); }
#endif
#if defined(clrtoeol) && !defined(NO_function_clrtoeol)
static void cc_do_function_clrtoeol(cc_arg *a) { int returned; returned = (clrtoeol)(); cc_emit_returned(returned); }
#endif
#ifndef NO_wclrtoeol
static void cc_do_wclrtoeol(cc_arg *a) { int returned; returned = wclrtoeol(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif
#if defined(wclrtoeol) && !defined(NO_function_wclrtoeol)
static void cc_do_function_wclrtoeol(cc_arg *a) { int returned; returned = (wclrtoeol)(cc_counted(a + 0)); cc_emit_returned(returned); }
#endif

typedef struct {
  const char *name;
  void (*run)(cc_arg *);
} cc_call;

static const cc_call cc_calls[] = {
  {"put", cc_do_put},
  {"wmove", cc_do_wmove},
  {"cursor", cc_do_cursor},
  {"cells", cc_do_cells},
  {"evaluations", cc_do_evaluations},
  {"mark", cc_do_mark},
#ifndef NO_waddstr
  {"waddstr", cc_do_waddstr},
#endif
#ifndef NO_wattrset
  {"wattrset", cc_do_wattrset},
#endif
#ifndef NO_wbkgdset
  {"wbkgdset", cc_do_wbkgdset},
#endif
#ifndef NO_rendition
  {"rendition", cc_do_rendition},
#endif
#ifndef NO_background
  {"background", cc_do_background},
#endif
#ifndef NO_touched
  {"touched", cc_do_touched},
#endif
#ifndef NO_cleared
  {"cleared", cc_do_cleared},
#endif
#ifndef NO_newwin
  {"newwin", cc_do_newwin},
#endif
#ifndef NO_newpad
  {"newpad", cc_do_newpad},
#endif
#ifndef NO_subwin
  {"subwin", cc_do_subwin},
#endif
#ifndef NO_derwin
  {"derwin", cc_do_derwin},
#endif
#ifndef NO_subpad
  {"subpad", cc_do_subpad},
#endif
#ifndef NO_wsetscrreg
  {"wsetscrreg", cc_do_wsetscrreg},
#endif
#ifndef NO_scrollok
  {"scrollok", cc_do_scrollok},
#endif
#ifndef NO_clearok
  {"clearok", cc_do_clearok},
#endif
#ifndef NO_immedok
  {"immedok", cc_do_immedok},
#endif
#ifndef NO_syncok
  {"syncok", cc_do_syncok},
#endif
#ifndef NO_touchwin
  {"touchwin", cc_do_touchwin},
#endif
#ifndef NO_untouchwin
  {"untouchwin", cc_do_untouchwin},
#endif
#ifndef NO_wrefresh
  {"wrefresh", cc_do_wrefresh},
#endif
#ifndef NO_wnoutrefresh
  {"wnoutrefresh", cc_do_wnoutrefresh},
#endif
#ifndef NO_doupdate
  {"doupdate", cc_do_doupdate},
#endif
#ifndef NO_prefresh
  {"prefresh", cc_do_prefresh},
#endif
#ifndef NO_pnoutrefresh
  {"pnoutrefresh", cc_do_pnoutrefresh},
#endif
#ifndef NO_erase
  {"erase", cc_do_erase},
#endif
#if defined(erase) && !defined(NO_function_erase)
  {"(erase)", cc_do_function_erase},
#endif
#ifndef NO_werase
  {"werase", cc_do_werase},
#endif
#if defined(werase) && !defined(NO_function_werase)
  {"(werase)", cc_do_function_werase},
#endif
#ifndef NO_clear
  {"clear", cc_do_clear},
#endif
#if defined(clear) && !defined(NO_function_clear)
  {"(clear)", cc_do_function_clear},
#endif
#ifndef NO_wclear
  {"wclear", cc_do_wclear},
#endif
#if defined(wclear) && !defined(NO_function_wclear)
  {"(wclear)", cc_do_function_wclear},
#endif
#ifndef NO_clrtobot
  {"clrtobot", cc_do_clrtobot},
#endif
#if defined(clrtobot) && !defined(NO_function_clrtobot)
  {"(clrtobot)", cc_do_function_clrtobot},
#endif
#ifndef NO_wclrtobot
  {"wclrtobot", cc_do_wclrtobot},
#endif
#if defined(wclrtobot) && !defined(NO_function_wclrtobot)
  {"(wclrtobot)", cc_do_function_wclrtobot},
#endif
#ifndef NO_clrtoeol
  {"clrtoeol", cc_do_clrtoeol},
#endif
#if defined(clrtoeol) && !defined(NO_function_clrtoeol)
  {"(clrtoeol)", cc_do_function_clrtoeol},
#endif
#ifndef NO_wclrtoeol
  {"wclrtoeol", cc_do_wclrtoeol},
#endif
#if defined(wclrtoeol) && !defined(NO_function_wclrtoeol)
  {"(wclrtoeol)", cc_do_function_wclrtoeol},
#endif
  {NULL, NULL}
};
