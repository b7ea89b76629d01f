/* Putting cells and reading them back, in the wide API where the library has one. */

#define CC_CELL_CHARS 16

typedef struct {
  wchar_t text[CC_CELL_CHARS];
  chtype attributes;
  int pair;
} cc_cell;

#ifdef NO_wide
static void cc_cell_from_chtype(cc_cell *cell, chtype ch) {
  cell->text[0] = (wchar_t)(ch & A_CHARTEXT);
  cell->text[1] = 0;
  cell->attributes = ch & (chtype)cc_all_attributes;
  cell->pair = CC_PAIR_OF(ch);
}
#endif

static void cc_emit_cell_text(const cc_cell *cell) {
  int i = 0;
  do cc_emit_char((unsigned long)cell->text[i]);
  while (++i < CC_CELL_CHARS && cell->text[i]);
}

#ifndef NO_wide
int wcwidth(wchar_t);

/* Whether a chtype can hold this text and pair. */
static int cc_is_narrow(const char *text, int pair) {
  for (; *text; text++)
    if (*text & 0x80) return 0;
  return pair < 256;
}

/* Takes one spacing character and its combining marks from the front of `text`. */
static const char *cc_do_wide_take(const char *text, cchar_t *wide, chtype attributes, int pair) {
  wchar_t chars[CC_CELL_CHARS] = {0}, next;
  int count = 0, size;
  while (count < CC_CELL_CHARS - 1 && (size = mbtowc(&next, text, MB_CUR_MAX)) > 0) {
    if (count && wcwidth(next) != 0) break;
    chars[count++] = next;
    text += size;
  }
  if (*text && !count) cc_die("not text in this locale", text);
  setcchar(wide, chars, attributes, (short)pair, NULL);
  return text;
}

static void cc_do_wide_put(WINDOW *window, const char *text, chtype attributes, int pair) {
  cchar_t wide;
  while (*text) {
    text = cc_do_wide_take(text, &wide, attributes, pair);
    wadd_wch(window, &wide);
  }
}

static void cc_do_wide_unpack(cc_cell *cell, const cchar_t *wide) {
  attr_t attributes = 0;
  short pair = 0;
  memset(cell->text, 0, sizeof cell->text);
  getcchar(wide, cell->text, &attributes, &pair, NULL);
  cell->attributes = attributes & (chtype)cc_all_attributes;
  cell->pair = pair;
}

static void cc_do_wide_read(WINDOW *window, cc_cell *cell) {
  cchar_t wide;
  memset(&wide, 0, sizeof wide);
  win_wch(window, &wide);
  cc_do_wide_unpack(cell, &wide);
}
#endif

static void cc_read(WINDOW *window, int y, int x, cc_cell *cell) {
  if (wmove(window, y, x) == ERR) cc_die("wmove", "it failed inside the window");
#ifndef NO_wide
  cc_do_wide_read(window, cell);
#else
  cc_cell_from_chtype(cell, winch(window));
#endif
}

/* Some libraries read the default pair back as another number. */
static void cc_learn_plain_pair(void) {
  cc_cell cell;
  cc_read(stdscr, 0, 0, &cell);
  cc_plain_pair = cell.pair;
}

static void cc_do_put(cc_arg *a) {
  WINDOW *window = cc_window(a);
  const char *text = a[3].text;
  chtype attributes = cc_attributes_from_wire(a[4].number);
  int x = a[2].number;
#ifndef NO_wide
  if (!cc_is_narrow(text, a[5].number)) {
    wmove(window, a[1].number, x);
    cc_do_wide_put(window, text, attributes, a[5].number);
    return;
  }
#endif
  wmove(window, a[1].number, x);
  attributes |= CC_PAIR(a[5].number);
  /* Some libraries take a character's rendition only from the window's. */
#ifndef NO_wattrset
  if (attributes) (void)wattrset(window, attributes);
#endif
  for (; *text; text++) waddch(window, (chtype)*text | attributes);
#ifndef NO_wattrset
  if (attributes) (void)wattrset(window, 0);
#endif
}

static void cc_end_run(const cc_cell *cell) {
  cc_emit("\",");
  cc_emit_style(cell->attributes, cell->pair);
  cc_emit("]");
}

static void cc_do_cells(cc_arg *a) {
  WINDOW *window = cc_window(a);
  cc_cell cell, run;
  int rows, cols, y, x;
  getmaxyx(window, rows, cols);
  memset(&run, 0, sizeof run);
  cc_emit("[");
  for (y = 0; y < rows; y++) {
    cc_emit(y ? ",[[\"" : "[[\"");
    for (x = 0; x < cols; x++) {
      cc_read(window, y, x, &cell);
      if (x && (cell.attributes != run.attributes || cell.pair != run.pair)) {
        cc_end_run(&run);
        cc_emit(",[\"");
      }
      run.attributes = cell.attributes;
      run.pair = cell.pair;
      cc_emit_cell_text(&cell);
    }
    cc_end_run(&run);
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

static void cc_offer_cells(cc_offerer offer) {
  offer("put", cc_do_put);
  offer("wmove", cc_do_wmove);
  offer("cursor", cc_do_cursor);
  offer("cells", cc_do_cells);
}
