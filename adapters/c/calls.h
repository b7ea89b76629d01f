/* The optional set-up calls and observations. */

#ifndef NO_waddstr
static void cc_do_waddstr(cc_arg *a) {
#ifndef NO_wide
  if (!cc_is_narrow(a[1].text, 0)) {
    cc_do_wide_put(cc_window(a), a[1].text, 0, 0);
    return;
  }
#endif
  waddstr(cc_window(a), (char *)a[1].text);
}
#endif

#ifndef NO_wattrset
#ifndef NO_wide
static void cc_do_wide_attr_set(WINDOW *window, chtype attributes, int pair) {
  wattr_set(window, attributes, (short)pair, NULL);
}
#endif

static void cc_do_wattrset(cc_arg *a) {
  WINDOW *window = cc_window(a);
  chtype attributes = cc_attributes_from_wire(a[1].number);
#ifndef NO_wide
  if (!cc_is_narrow("", a[2].number)) {
    cc_do_wide_attr_set(window, attributes, a[2].number);
    return;
  }
#endif
  (void)wattrset(window, attributes | CC_PAIR(a[2].number));
}
#endif

#ifndef NO_rendition
static void cc_do_rendition(cc_arg *a) {
  WINDOW *window = cc_window(a);
  attr_t attributes = 0;
  short pair = 0;
  (void)wattr_get(window, &attributes, &pair, NULL);
  cc_emit("[");
  cc_emit_style(attributes, pair);
  cc_emit("]");
}
#endif

#ifndef NO_wbkgdset
static void cc_do_wbkgdset(cc_arg *a) {
  chtype attributes = cc_attributes_from_wire(a[2].number);
#ifndef NO_wide
  if (!cc_is_narrow(a[1].text, a[3].number)) {
    cchar_t wide;
    cc_do_wide_take(a[1].text, &wide, attributes, a[3].number);
    wbkgrndset(cc_window(a), &wide);
    return;
  }
#endif
  wbkgdset(cc_window(a), (chtype)a[1].text[0] | attributes | CC_PAIR(a[3].number));
}
#endif

#ifndef NO_background
static void cc_do_background(cc_arg *a) {
  WINDOW *window = cc_window(a);
  cc_cell cell;
#ifndef NO_wide
  cchar_t wide;
  memset(&wide, 0, sizeof wide);
  (void)wgetbkgrnd(window, &wide);
  cc_do_wide_unpack(&cell, &wide);
#else
  cc_cell_from_chtype(&cell, getbkgd(window));
#endif
  cc_emit("[\"");
  cc_emit_cell_text(&cell);
  cc_end_run(&cell);
}
#endif

#ifndef NO_touched
static void cc_do_touched(cc_arg *a) {
  WINDOW *window = cc_window(a);
  int rows, cols, y;
  getmaxyx(window, rows, cols);
  (void)cols;
  cc_emit("[");
  for (y = 0; y < rows; y++) {
    if (!is_linetouched(window, y)) continue;
    cc_emit_separator();
    cc_emit_int(y);
  }
  cc_emit("]");
}
#endif

#ifndef NO_cleared
static void cc_do_cleared(cc_arg *a) {
  WINDOW *window = cc_window(a);
  cc_emit(is_cleared(window) ? "true" : "false");
}
#endif

#ifndef NO_wsetscrreg
static void cc_do_wsetscrreg(cc_arg *a) { wsetscrreg(cc_window(a), a[1].number, a[2].number); }
#endif
#ifndef NO_scrollok
static void cc_do_scrollok(cc_arg *a) { scrollok(cc_window(a), a[1].number); }
#endif
#ifndef NO_clearok
static void cc_do_clearok(cc_arg *a) { clearok(cc_window(a), a[1].number); }
#endif
#ifndef NO_immedok
static void cc_do_immedok(cc_arg *a) { immedok(cc_window(a), a[1].number); }
#endif
#ifndef NO_syncok
static void cc_do_syncok(cc_arg *a) { syncok(cc_window(a), a[1].number); }
#endif
#ifndef NO_touchwin
static void cc_do_touchwin(cc_arg *a) { touchwin(cc_window(a)); }
#endif
#ifndef NO_untouchwin
static void cc_do_untouchwin(cc_arg *a) { untouchwin(cc_window(a)); }
#endif
#ifndef NO_wrefresh
static void cc_do_wrefresh(cc_arg *a) { wrefresh(cc_window(a)); }
#endif
#ifndef NO_wnoutrefresh
static void cc_do_wnoutrefresh(cc_arg *a) { wnoutrefresh(cc_window(a)); }
#endif
#ifndef NO_doupdate
static void cc_do_doupdate(cc_arg *a) {
  (void)a;
  doupdate();
}
#endif
#ifndef NO_prefresh
static void cc_do_prefresh(cc_arg *a) {
  prefresh(cc_window(a), a[1].number, a[2].number, a[3].number, a[4].number, a[5].number, a[6].number);
}
#endif
#ifndef NO_pnoutrefresh
static void cc_do_pnoutrefresh(cc_arg *a) {
  pnoutrefresh(cc_window(a), a[1].number, a[2].number, a[3].number, a[4].number, a[5].number, a[6].number);
}
#endif

static void cc_offer_calls(cc_offerer offer) {
#ifndef NO_waddstr
  offer("waddstr", cc_do_waddstr);
#endif
#ifndef NO_wattrset
  offer("wattrset", cc_do_wattrset);
#endif
#ifndef NO_rendition
  offer("rendition", cc_do_rendition);
#endif
#ifndef NO_wbkgdset
  offer("wbkgdset", cc_do_wbkgdset);
#endif
#ifndef NO_background
  offer("background", cc_do_background);
#endif
#ifndef NO_touched
  offer("touched", cc_do_touched);
#endif
#ifndef NO_cleared
  offer("cleared", cc_do_cleared);
#endif
#ifndef NO_wsetscrreg
  offer("wsetscrreg", cc_do_wsetscrreg);
#endif
#ifndef NO_scrollok
  offer("scrollok", cc_do_scrollok);
#endif
#ifndef NO_clearok
  offer("clearok", cc_do_clearok);
#endif
#ifndef NO_immedok
  offer("immedok", cc_do_immedok);
#endif
#ifndef NO_syncok
  offer("syncok", cc_do_syncok);
#endif
#ifndef NO_touchwin
  offer("touchwin", cc_do_touchwin);
#endif
#ifndef NO_untouchwin
  offer("untouchwin", cc_do_untouchwin);
#endif
#ifndef NO_wrefresh
  offer("wrefresh", cc_do_wrefresh);
#endif
#ifndef NO_wnoutrefresh
  offer("wnoutrefresh", cc_do_wnoutrefresh);
#endif
#ifndef NO_doupdate
  offer("doupdate", cc_do_doupdate);
#endif
#ifndef NO_prefresh
  offer("prefresh", cc_do_prefresh);
#endif
#ifndef NO_pnoutrefresh
  offer("pnoutrefresh", cc_do_pnoutrefresh);
#endif
  (void)offer;
}
