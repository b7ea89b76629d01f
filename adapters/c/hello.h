/* The first message: what the library is, and what it offers on this terminal. */

#ifndef NO_termattrs
static int cc_terminal_attributes(void) { return cc_attributes_of(termattrs(), cc_in_chtype); }
#endif

#if !defined(NO_tigetnum) && !defined(PDCURSES)
/* The attributes that this terminal cannot show together with colour (terminfo's ncv). */
static int cc_lost_in_colour(void) {
  static char name[] = "ncv";
  int ncv = tigetnum(name);
  if (ncv < 0) return 0;
  return (ncv & 32 ? 1 << CC_BOLD : 0) | (ncv & 2 ? 1 << CC_UNDERLINE : 0) | (ncv & 4 ? 1 << CC_REVERSE : 0);
}
#endif

#ifndef NO_acs
/* Whether line-drawing characters go by the VT100's letters, as scenarios write them. */
static int cc_draws_by_letter(void) { return (ACS_HLINE & cc_character_bits) == 'q'; }
#endif

static int cc_shown_attributes(void) {
  int shown = cc_attributes_on_offer;
#ifndef NO_termattrs
  /* Some libraries answer with no attribute at all, and draw them all the same. */
  if (cc_terminal_attributes()) shown &= cc_terminal_attributes();
#endif
#if !defined(NO_tigetnum) && !defined(PDCURSES)
  shown &= ~cc_lost_in_colour();
#endif
#ifndef NO_acs
  if (!cc_draws_by_letter()) shown &= ~(1 << CC_ALTCHARSET);
#endif
  return shown;
}

static void cc_emit_attribute_names(int attributes) {
  int i;
  cc_emit("[");
  for (i = 0; i < CC_ATTRIBUTES; i++) {
    if (!(attributes & 1 << i)) continue;
    cc_emit_separator();
    cc_emit_string(cc_attribute_names[i]);
  }
  cc_emit("]");
}

#if defined(SLANG_VERSION_STRING)
static const char *cc_version(void) { return SLANG_VERSION_STRING; }
#elif !defined(NO_version)
static const char *cc_version(void) { return curses_version(); }
#else
static const char *cc_version(void) { return ""; }
#endif

static const char *cc_library(void) {
#if defined(NCURSES_VERSION) && defined(NO_wide)
  return "ncurses";
#elif defined(NCURSES_VERSION)
  return "ncursesw";
#elif defined(__PDCURSESMOD__)
  return "PDCursesMod";
#elif defined(PDCURSES)
  return "PDCurses";
#elif defined(SLANG_VERSION_STRING)
  return "S-Lang";
#else
  return "curses";
#endif
}

static void cc_hello(void) {
  const cc_call *call;
  cc_emit("{\"protocol\":1,\"name\":");
  cc_emit_string(cc_library());
  cc_emit(",\"version\":");
  cc_emit_string(cc_version());
  cc_emit(",\"screen\":[");
  cc_emit_int(LINES);
  cc_emit(",");
  cc_emit_int(COLS);
  cc_emit("],\"calls\":[");
  for (call = cc_calls; call->name; call++) {
    cc_emit_separator();
    cc_emit_string(call->name);
  }
  cc_emit("],\"attrs\":");
  cc_emit_attribute_names(cc_attributes_on_offer);
  cc_emit(",\"shows\":");
  cc_emit_attribute_names(cc_shown_attributes());
  cc_emit(",\"pairs\":");
  cc_emit_int(cc_pairs);
  cc_emit(cc_wide ? ",\"wide\":true" : ",\"wide\":false");
#ifndef NO_wide
  if (!cc_wide)
    cc_emit(",\"warnings\":[\"The library has wide characters, but they are not judged: its machine has no UTF-8 locale. "
            "Install C.UTF-8 or en_US.UTF-8 there.\"]");
#endif
#ifndef NO_curscr
  cc_emit(",\"curscr\":true");
#endif
  if (cc_carries_terminal) cc_emit(",\"carriesTerminal\":true");
  cc_emit(",\"returns\":true,\"nullWindow\":true}\n");
}
