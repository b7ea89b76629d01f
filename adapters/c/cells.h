/* Putting cells and reading them back, in the wide API where the library has one. */

static void cc_cell_from_chtype(cc_cell *cell, cc_bits bits) {
  cell->text[0] = (unsigned long)(bits & cc_character_bits);
  cell->text[1] = 0;
  cell->attributes = cc_attributes_of(bits, cc_in_chtype);
  cell->pair = cc_pair_of(bits);
}

/* The chtype of three arguments: a character, attributes and a pair. */
static cc_bits cc_chtype(const cc_arg *a) { return (cc_bits)a[0].text[0] | cc_chtype_style(a[1].number, a[2].number); }

static void cc_emit_cell_text(const cc_cell *cell) {
  int i = 0;
  do cc_emit_char(cell->text[i]);
  while (cell->text[++i]);
}

/* Returns whether the library let the cursor go there. */
static int cc_read(WINDOW *window, int y, int x, cc_cell *cell) {
  if (wmove(window, y, x) == ERR) return 0;
#ifndef NO_wide
  if (cc_cchar_is_sound) {
    cc_read_wide(window, cell);
    return 1;
  }
#endif
  cc_cell_from_chtype(cell, (cc_bits)winch(window));
  return 1;
}

/* COLOR_PAIRS can promise more than a chtype or a cchar_t has room for. No window is used to find out, so
   that a pair which a window loses stays a fault of the library. */
static void cc_learn_pairs(void) {
  int promised = cc_start_colors();
  cc_cell cell;
#ifndef NO_wide
  cc_cchar_is_sound = cc_cchar_holds(promised > 1);
  cc_extended_pairs = cc_cchar_is_sound && promised > 32768;
  cc_extended_pairs = cc_extended_pairs && cc_cchar_holds(32768);
#endif
  if (!cc_extended_pairs && promised > 32767) promised = 32767;
  while (cc_chtype_pairs < promised && cc_pair_of(cc_pair_bits(cc_chtype_pairs)) == cc_chtype_pairs) cc_chtype_pairs *= 2;
  cc_pairs = cc_chtype_pairs;
#ifndef NO_wide
  if (cc_chtype_pairs > 256) cc_chtype_pairs = 256;
  if (!cc_cchar_is_sound) cc_pairs = cc_chtype_pairs;
  while (cc_cchar_is_sound && cc_pairs < promised && cc_cchar_holds(cc_pairs)) cc_pairs *= 2;
#endif
  if (cc_pairs > promised) cc_pairs = promised;
  if (cc_read(stdscr, 0, 0, &cell)) cc_plain_pair = cell.pair;
}

#ifndef NO_wattrset
static void cc_set_rendition(WINDOW *window, cc_bits style) { (void)wattrset(window, style); }
#else
static void cc_set_rendition(WINDOW *window, cc_bits style) {}
#endif

static void cc_do_put(cc_arg *a) {
  WINDOW *window = cc_window(a);
  const char *text = a[3].text;
  cc_bits style = cc_chtype_style(a[4].number, a[5].number);
  wmove(window, a[1].number, a[2].number);
#ifndef NO_wide
  if (!cc_is_narrow(text, a[5].number)) {
    cc_add_wide(window, text, a[4].number, a[5].number);
    return;
  }
#endif
  /* Some libraries take a character's rendition only from the window's. */
  if (style) cc_set_rendition(window, style);
  for (; *text; text++) waddch(window, (cc_bits)*text | style);
  if (style) cc_set_rendition(window, 0);
}

static void cc_end_run(int attributes, int pair) {
  cc_emit("\",");
  cc_emit_style(attributes, pair);
  cc_emit("]");
}

static void cc_do_cells(cc_arg *a) {
  WINDOW *window = cc_window(a);
  cc_cell cell;
  size_t start = cc_out.used;
  int rows, cols, y, x, attributes = 0, pair = 0;
  cc_size_of(window, &rows, &cols);
  cc_emit("[");
  for (y = 0; y < rows; y++) {
    cc_emit(y ? ",[[\"" : "[[\"");
    for (x = 0; x < cols; x++) {
      if (!cc_read(window, y, x, &cell)) {
        cc_out.used = start;
        cc_emit("\"ERR\"");
        return;
      }
      if (x && (cell.attributes != attributes || cell.pair != pair)) {
        cc_end_run(attributes, pair);
        cc_emit(",[\"");
      }
      attributes = cell.attributes;
      pair = cell.pair;
      cc_emit_cell_text(&cell);
    }
    cc_end_run(attributes, pair);
    cc_emit("]");
  }
  cc_emit("]");
}

static void cc_do_cursor(cc_arg *a) {
  WINDOW *window = cc_window(a);
  int y, x;
  getyx(window, y, x);
  cc_emit("[");
  cc_emit_int(y);
  cc_emit(",");
  cc_emit_int(x);
  cc_emit("]");
}

static void cc_do_wmove(cc_arg *a) { wmove(cc_window(a), a[1].number, a[2].number); }
