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
  return (ncv & 32 ? 1 << CC_BOLD : 0) | (ncv & 2 ? 1 << CC_UNDERLINE : 0) | (ncv & 4 ? 1 << CC_REVERSE : 0) |
         (ncv & 1 ? 1 << CC_STANDOUT : 0) | (ncv & 8 ? 1 << CC_BLINK : 0) | (ncv & 16 ? 1 << CC_DIM : 0);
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

#if !defined(NO_tigetstr) && !defined(PDCURSES)
static int cc_starts_as(const char *capability, const char *sequence) {
  char name[8];
  const char *text = tigetstr(strcpy(name, capability));
  return text && text != (char *)-1 && !strncmp(text, sequence, strlen(sequence));
}

static int cc_exact_attributes(void) {
  return cc_starts_as("dim", "\033[2m") << CC_DIM | cc_starts_as("blink", "\033[5m") << CC_BLINK |
         cc_starts_as("sitm", "\033[3m") << CC_ITALIC | cc_starts_as("smso", "\033[7m") << CC_STANDOUT;
}
#else
static int cc_exact_attributes(void) { return 0; }
#endif

#ifndef NO_colors
/* Beyond 256, the numbers are not those of a palette. */
static int cc_colours(void) { return cc_pairs > 1 && COLORS == 256 ? 256 : 8; }
#else
static int cc_colours(void) { return 8; }
#endif

static const cc_call *cc_call_named(const char *name) {
  static const cc_call *recent[1024];
  const cc_call *call;
  const char *at = name;
  unsigned hash = 0;
  while (*at) hash = hash * 31 + (unsigned char)*at++;
  call = recent[hash %= 1024];
  if (call && !strcmp(call->name, name)) return call;
  for (call = cc_calls; call->name; call++)
    if (!strcmp(call->name, name)) return recent[hash] = call;
  return NULL;
}

/* What a reader such as is_idlok says of stdscr, once `setter`, if there is one, has been given `on`. */
static int cc_reads_on(const cc_call *reader, const cc_call *setter, int on) {
  static char window[] = "stdscr";
  size_t before = cc_out.used;
  cc_arg args[2];
  memset(args, 0, sizeof args);
  args[0].text = window;
  args[1].number = on;
  if (setter) setter->run(args);
  reader->run(args);
  on = cc_out.used - before == strlen("true");
  cc_out.used = before;
  return on;
}

/* A library is free to ignore these three, on some terminals or on all. Their readers then tell nothing. */
static int cc_is_ignored(const cc_call *reader) {
  const char *name = reader->name;
  const cc_call *setter;
  int was, heeded;
  if (strcmp(name, "is_idlok") && strcmp(name, "is_idcok") && strcmp(name, "is_notimeout")) return 0;
  if ((setter = cc_call_named(name + strlen("is_"))) == NULL) return 1;
  was = cc_reads_on(reader, NULL, 0);
  heeded = cc_reads_on(reader, setter, 1) && !cc_reads_on(reader, setter, 0);
  cc_reads_on(reader, setter, was);
  return !heeded;
}

static int cc_is_on_offer(const cc_call *call) {
  if (!strcmp(call->name, "mark")) return cc_call_named("wrefresh") != NULL;
  if (strstr(call->name, "bkgrnd") || strstr(call->name, "_wch")) return cc_cchar_is_sound;
  return !cc_is_ignored(call);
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

/* What the header declares, and the library cannot be judged with. */
static void cc_emit_warnings(void) {
  cc_emit(",\"warnings\":[");
#ifndef NO_wide
  if (!cc_cchar_is_sound)
    cc_emit_string("getcchar does not give back the character and colour pair that setcchar was given, so wide characters are not judged.");
  else if (!cc_wide)
    cc_emit_string("The library has wide characters, but they are not judged: its machine has no UTF-8 locale. "
                   "Install C.UTF-8 or en_US.UTF-8 there.");
#endif
#ifndef NO_curscr
  if (!cc_do_curscr()) {
    cc_emit_separator();
    cc_emit_string("curscr is NULL after initscr, so no call on it is judged.");
  }
#endif
  cc_emit("]");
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
    if (!cc_is_on_offer(call)) continue;
    cc_emit_separator();
    cc_emit_string(call->name);
  }
  cc_emit("],\"attrs\":");
  cc_emit_attribute_names(cc_attributes_on_offer);
  cc_emit(",\"shows\":");
  cc_emit_attribute_names(cc_shown_attributes());
  cc_emit(",\"exact\":");
  cc_emit_attribute_names(cc_exact_attributes() & cc_shown_attributes());
  cc_emit(",\"colours\":");
  cc_emit_int(cc_colours());
  cc_emit(",\"pairs\":");
  cc_emit_int(cc_pairs);
  cc_emit(cc_wide && cc_cchar_is_sound ? ",\"wide\":true" : ",\"wide\":false");
  cc_emit_warnings();
#ifndef NO_curscr
  if (cc_do_curscr()) cc_emit(",\"curscr\":true");
#endif
  if (cc_carries_terminal) cc_emit(",\"carriesTerminal\":true");
  cc_emit(",\"returns\":true,\"nullWindow\":true,\"anyArguments\":true,\"copiesSubwindows\":true}\n");
}
