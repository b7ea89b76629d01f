/* Translates between the protocol's attribute bits and colour pairs and the library's. */

#ifndef NO_chtype
typedef chtype cc_bits;
static const cc_bits cc_character_bits = A_CHARTEXT;
#else
typedef unsigned long cc_bits;
static const cc_bits cc_character_bits = 0xFF;
#endif

enum { CC_BOLD, CC_UNDERLINE, CC_REVERSE, CC_BLINK, CC_DIM, CC_STANDOUT, CC_INVIS, CC_PROTECT, CC_ALTCHARSET, CC_ITALIC, CC_ATTRIBUTES };
static const char *const cc_attribute_names[CC_ATTRIBUTES] = {
    "bold", "underline", "reverse", "blink", "dim", "standout", "invis", "protect", "altcharset", "italic"};

/* Each attribute's bits in a chtype (A_BOLD) and in an attr_t (WA_BOLD). X/Open lets them differ. */
static cc_bits cc_in_chtype[CC_ATTRIBUTES], cc_in_attr_t[CC_ATTRIBUTES];
static int cc_attributes_on_offer;

/* How many pairs are on offer, and how many of them fit in a chtype. */
static int cc_pairs = 1, cc_chtype_pairs = 1;
/* Whether setcchar and its kin take a pair that no short can hold, through their last argument. */
static int cc_extended_pairs;
/* Some libraries read the default pair back as another number. */
static int cc_plain_pair;

#ifndef NO_colors
static cc_bits cc_pair_bits(int pair) { return (cc_bits)COLOR_PAIR(pair); }

static int cc_pair_of(cc_bits bits) {
#ifdef PAIR_NUMBER
  return (int)PAIR_NUMBER(bits);
#else
  return (int)((bits & A_COLOR) / COLOR_PAIR(1));
#endif
}

/* Libraries differ in how they number the first eight. */
static short cc_color(int color) {
  const short named[8] = {COLOR_BLACK, COLOR_RED,     COLOR_GREEN, COLOR_YELLOW,
                          COLOR_BLUE,  COLOR_MAGENTA, COLOR_CYAN,  COLOR_WHITE};
  return color >= 0 && color < 8 ? named[color] : (short)color;
}

/* Returns how many pairs the library says there are. */
static int cc_start_colors(void) {
  int pair;
  if (!has_colors()) return 1;
  start_color();
  for (pair = 1; pair < 8 && pair < COLOR_PAIRS; pair++) init_pair((short)pair, cc_color(pair % 7 + 1), cc_color(pair));
  return COLOR_PAIRS < 1 ? 1 : COLOR_PAIRS < 65536 ? COLOR_PAIRS : 65536;
}
#else
static cc_bits cc_pair_bits(int pair) { return 0; }
static int cc_pair_of(cc_bits bits) { return 0; }
static short cc_color(int color) { return (short)color; }
static int cc_start_colors(void) { return 1; }
#endif

static cc_bits cc_bits_of(int attributes, const cc_bits *table) {
  cc_bits bits = 0;
  for (; attributes; table++, attributes >>= 1)
    if (attributes & 1) bits |= *table;
  return bits;
}

static int cc_attributes_of(cc_bits bits, const cc_bits *table) {
  /* Neighbouring cells mostly have one style, and the driver is built with no optimising. */
  static const cc_bits *last_table;
  static cc_bits last_bits;
  static int attributes;
  int i;
  if (bits == last_bits && table == last_table) return attributes;
  for (i = attributes = 0; i < CC_ATTRIBUTES; i++)
    if (bits & table[i]) attributes |= 1 << i;
  last_bits = bits, last_table = table;
  return attributes;
}

static cc_bits cc_chtype_style(int attributes, int pair) { return cc_bits_of(attributes, cc_in_chtype) | cc_pair_bits(pair); }

static void cc_learn_attributes(void) {
  int i, alike = 1;
#ifdef A_BOLD
  cc_in_chtype[CC_BOLD] = A_BOLD;
#endif
#ifdef A_UNDERLINE
  cc_in_chtype[CC_UNDERLINE] = A_UNDERLINE;
#endif
#ifdef A_REVERSE
  cc_in_chtype[CC_REVERSE] = A_REVERSE;
#endif
#ifdef A_BLINK
  cc_in_chtype[CC_BLINK] = A_BLINK;
#endif
#ifdef A_DIM
  cc_in_chtype[CC_DIM] = A_DIM;
#endif
#ifdef A_STANDOUT
  cc_in_chtype[CC_STANDOUT] = A_STANDOUT;
#endif
#ifdef A_INVIS
  cc_in_chtype[CC_INVIS] = A_INVIS;
#endif
#ifdef A_PROTECT
  cc_in_chtype[CC_PROTECT] = A_PROTECT;
#endif
#ifdef A_ALTCHARSET
  cc_in_chtype[CC_ALTCHARSET] = A_ALTCHARSET;
#endif
#ifdef A_ITALIC
  cc_in_chtype[CC_ITALIC] = A_ITALIC;
#endif
#ifndef NO_attr_t
#ifdef WA_BOLD
  cc_in_attr_t[CC_BOLD] = WA_BOLD;
#endif
#ifdef WA_UNDERLINE
  cc_in_attr_t[CC_UNDERLINE] = WA_UNDERLINE;
#endif
#ifdef WA_REVERSE
  cc_in_attr_t[CC_REVERSE] = WA_REVERSE;
#endif
#ifdef WA_BLINK
  cc_in_attr_t[CC_BLINK] = WA_BLINK;
#endif
#ifdef WA_DIM
  cc_in_attr_t[CC_DIM] = WA_DIM;
#endif
#ifdef WA_STANDOUT
  cc_in_attr_t[CC_STANDOUT] = WA_STANDOUT;
#endif
#ifdef WA_INVIS
  cc_in_attr_t[CC_INVIS] = WA_INVIS;
#endif
#ifdef WA_PROTECT
  cc_in_attr_t[CC_PROTECT] = WA_PROTECT;
#endif
#ifdef WA_ALTCHARSET
  cc_in_attr_t[CC_ALTCHARSET] = WA_ALTCHARSET;
#endif
#ifdef WA_ITALIC
  cc_in_attr_t[CC_ITALIC] = WA_ITALIC;
#endif
#endif
  for (i = 0; i < CC_ATTRIBUTES; i++)
    if (cc_in_chtype[i] && cc_in_attr_t[i] && !(cc_in_chtype[i] & cc_in_attr_t[i])) alike = 0;
  for (i = 0; i < CC_ATTRIBUTES; i++) {
    if (alike && !cc_in_attr_t[i]) cc_in_attr_t[i] = cc_in_chtype[i];
    /* An attribute that is zero, or shares a bit with an earlier one, cannot be told apart. */
    if (cc_in_chtype[i] && cc_in_attr_t[i] && !(cc_in_chtype[i] & cc_bits_of(cc_attributes_on_offer, cc_in_chtype)))
      cc_attributes_on_offer |= 1 << i;
    else cc_in_chtype[i] = cc_in_attr_t[i] = 0;
  }
}

/* Writes `ATTRS,PAIR`. */
static void cc_emit_style(int attributes, int pair) {
  cc_emit_int(attributes);
  cc_emit(",");
  cc_emit_int(pair == cc_plain_pair ? 0 : pair);
}
