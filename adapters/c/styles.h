/* Translates between the protocol's attribute bits and colour pairs and the library's. */

#define CC_ATTRIBUTES 10
static const char *const cc_attribute_names[CC_ATTRIBUTES] = {
    "bold", "underline", "reverse", "blink", "dim", "standout", "invis", "protect", "altcharset", "italic"};
static unsigned long long cc_attribute_bits[CC_ATTRIBUTES], cc_all_attributes;
static int cc_wide, cc_pairs = 1, cc_plain_pair;

#ifndef NO_colors
#define CC_PAIR(pair) COLOR_PAIR(pair)
#ifdef PAIR_NUMBER
#define CC_PAIR_OF(ch) ((int)PAIR_NUMBER(ch))
#else
#define CC_PAIR_OF(ch) ((int)(((ch) & A_COLOR) / COLOR_PAIR(1)))
#endif

static void cc_do_colors(void) {
  const short colors[8] = {COLOR_BLACK, COLOR_RED,     COLOR_GREEN, COLOR_YELLOW,
                           COLOR_BLUE,  COLOR_MAGENTA, COLOR_CYAN,  COLOR_WHITE};
  int pair, most = cc_wide ? 32767 : CC_PAIR_OF((chtype)A_COLOR) + 1;
  if (!has_colors()) return;
  start_color();
  cc_pairs = COLOR_PAIRS < most ? COLOR_PAIRS : most;
  if (cc_pairs < 1) cc_pairs = 1;
  for (pair = 1; pair < 8 && pair < cc_pairs; pair++) init_pair((short)pair, colors[pair % 7 + 1], colors[pair]);
}
#else
#define CC_PAIR(pair) 0
#define CC_PAIR_OF(ch) 0
#endif

/* An attribute that is zero, or shares a bit with an earlier one, cannot be told apart: not offered. */
static void cc_learn_attribute(int index, unsigned long long bits) {
  if (bits & cc_all_attributes) return;
  cc_attribute_bits[index] = bits;
  cc_all_attributes |= bits;
}

static void cc_learn_styles(void) {
#ifdef A_BOLD
  cc_learn_attribute(0, A_BOLD);
#endif
#ifdef A_UNDERLINE
  cc_learn_attribute(1, A_UNDERLINE);
#endif
#ifdef A_REVERSE
  cc_learn_attribute(2, A_REVERSE);
#endif
#ifdef A_BLINK
  cc_learn_attribute(3, A_BLINK);
#endif
#ifdef A_DIM
  cc_learn_attribute(4, A_DIM);
#endif
#ifdef A_STANDOUT
  cc_learn_attribute(5, A_STANDOUT);
#endif
#ifdef A_INVIS
  cc_learn_attribute(6, A_INVIS);
#endif
#ifdef A_PROTECT
  cc_learn_attribute(7, A_PROTECT);
#endif
#ifdef A_ALTCHARSET
  cc_learn_attribute(8, A_ALTCHARSET);
#endif
#ifdef A_ITALIC
  cc_learn_attribute(9, A_ITALIC);
#endif
#ifndef NO_wide
  cc_wide = MB_CUR_MAX > 1;
#endif
#ifndef NO_colors
  cc_do_colors();
#endif
}

static chtype cc_attributes_from_wire(int mask) {
  chtype attributes = 0;
  int i;
  for (i = 0; mask; i++, mask >>= 1)
    if (mask & 1) attributes |= (chtype)cc_attribute_bits[i];
  return attributes;
}

/* Writes `ATTRS,PAIR`. */
static void cc_emit_style(chtype attributes, int pair) {
  int i, mask = 0;
  if (attributes & cc_all_attributes)
    for (i = 0; i < CC_ATTRIBUTES; i++)
      if (attributes & cc_attribute_bits[i]) mask |= 1 << i;
  cc_emit_int(mask);
  cc_emit(",");
  cc_emit_int(pair == cc_plain_pair ? 0 : pair);
}

static void cc_emit_attribute_names(unsigned long long among) {
  int i;
  cc_emit("[");
  for (i = 0; i < CC_ATTRIBUTES; i++) {
    if (!(cc_attribute_bits[i] & among)) continue;
    cc_emit_separator();
    cc_emit_string(cc_attribute_names[i]);
  }
  cc_emit("]");
}

#ifndef NO_termattrs
static unsigned long long cc_do_termattrs(void) { return termattrs(); }
#endif

#ifndef NO_tigetnum
/* The attributes that this terminal cannot show together with colour (terminfo's ncv). */
static unsigned long long cc_do_tigetnum(void) {
  int ncv = tigetnum((char *)"ncv");
  if (ncv < 0) return 0;
  return (ncv & 32 ? cc_attribute_bits[0] : 0) | (ncv & 2 ? cc_attribute_bits[1] : 0) |
         (ncv & 4 ? cc_attribute_bits[2] : 0);
}
#endif

#ifndef NO_acs
/* Whether line-drawing characters go by the VT100's letters, as scenarios write them. */
static int cc_do_acs(void) { return (ACS_HLINE & A_CHARTEXT) == 'q'; }
#endif

static unsigned long long cc_shown_attributes(void) {
  unsigned long long shown = cc_all_attributes;
#ifndef NO_termattrs
  /* Some libraries answer with no attribute at all, and draw them all the same. */
  if (shown & cc_do_termattrs()) shown &= cc_do_termattrs();
#endif
#ifndef NO_tigetnum
  shown &= ~cc_do_tigetnum();
#endif
#ifndef NO_acs
  if (!cc_do_acs()) shown &= ~cc_attribute_bits[8];
#endif
  return shown;
}
