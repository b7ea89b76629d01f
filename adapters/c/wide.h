/* A cell, and the wide API's cchar_t. Text is decoded here, as the C library's wchar_t may be UTF-16. */

#define CC_CELL_CHARS 16

typedef struct {
  unsigned long text[CC_CELL_CHARS]; /* code points, up to a 0 after the first */
  int attributes, pair;
} cc_cell;

/* Whether the library can be given any Unicode text. */
static int cc_wide;
/* Whether getcchar gives back what setcchar was given. If not, all is done with chtypes. */
static int cc_cchar_is_sound;

#ifndef NO_wide
#ifdef _WIN32
static int cc_combines(unsigned long code) {
  return (code >= 0x300 && code < 0x370) || (code >= 0x1AB0 && code < 0x1B00) || (code >= 0x1DC0 && code < 0x1E00) ||
         (code >= 0x200B && code < 0x2010) || (code >= 0x20D0 && code < 0x2100) || (code >= 0xFE00 && code < 0xFE10) ||
         (code >= 0xFE20 && code < 0xFE30);
}
#else
#if defined(__linux__) && !defined(_XOPEN_SOURCE) && !defined(_GNU_SOURCE)
int wcwidth(wchar_t);
#endif
static int cc_combines(unsigned long code) { return wcwidth((wchar_t)code) == 0; }
#endif

/* Whether a chtype can hold this text and pair. */
static int cc_is_narrow(const char *text, int pair) {
  for (; *text; text++)
    if (*text & 0x80) return 0;
  return pair < cc_chtype_pairs;
}

static const char *cc_decode(const char *text, unsigned long *code) {
  unsigned long first = (unsigned char)*text++;
  *code = first & (first < 0x80 ? 0x7FUL : first < 0xE0 ? 0x1FUL : first < 0xF0 ? 0x0FUL : 0x07UL);
  for (; (*text & 0xC0) == 0x80; text++) *code = *code << 6 | (unsigned long)(*text & 0x3F);
  return text;
}

/* Returns how many wchar_t it has taken. */
static int cc_encode_wide(unsigned long code, wchar_t *to) {
  int is_pair = code > 0xFFFF && sizeof(wchar_t) == 2;
  if (is_pair) *to++ = (wchar_t)(0xD7C0 + (code >> 10));
  *to = (wchar_t)(is_pair ? 0xDC00 + (code & 0x3FF) : code);
  return 1 + is_pair;
}

/* Takes one spacing character and its combining marks from the front of `text`. */
static const char *cc_take_cchar(const char *text, cchar_t *wide, int attributes, int pair) {
  wchar_t chars[CC_CELL_CHARS] = {0};
  int count = 0;
  while (*text && count < CC_CELL_CHARS - 2) {
    unsigned long code;
    const char *next = cc_decode(text, &code);
    if (count && !cc_combines(code)) break;
    count += cc_encode_wide(code, chars + count);
    text = next;
  }
  memset(wide, 0, sizeof *wide);
  cc_step_under_way = "setcchar";
  setcchar(wide, chars, (attr_t)cc_bits_of(attributes, cc_in_attr_t), (short)(pair & 32767), pair > 32767 ? &pair : NULL);
  cc_step_under_way = NULL;
  return text;
}

static void cc_unpack_cchar(cc_cell *cell, const cchar_t *wide) {
  wchar_t chars[CC_CELL_CHARS] = {0};
  attr_t attributes = 0;
  short pair = 0;
  int from = 0, to = 0, extended = -1;
  getcchar(wide, chars, &attributes, &pair, cc_extended_pairs ? &extended : NULL);
  do {
    unsigned long code = (unsigned long)chars[from++];
    if (code >> 10 == 0x36 && (unsigned long)chars[from] >> 10 == 0x37)
      code = (code - 0xD7C0) << 10 | ((unsigned long)chars[from++] & 0x3FF);
    cell->text[to++] = code;
  } while (from < CC_CELL_CHARS - 1 && chars[from]);
  cell->text[to] = 0;
  cell->attributes = cc_attributes_of(attributes, cc_in_attr_t);
  cell->pair = extended > 32767 ? extended : pair;
}

/* A getcchar that writes past its buffer kills the function that owns the buffer, so all of that counts as the step. */
static void cc_cell_from_cchar(cc_cell *cell, const cchar_t *wide) {
  cc_step_under_way = "getcchar";
  cc_unpack_cchar(cell, wide);
  cc_step_under_way = NULL;
}

static int cc_cchar_holds(int pair) {
  cchar_t wide;
  cc_cell cell;
  cc_take_cchar("x", &wide, 0, pair);
  cc_cell_from_cchar(&cell, &wide);
  return cell.text[0] == 'x' && (!pair || cell.pair == pair);
}

static void cc_add_wide(WINDOW *window, const char *text, int attributes, int pair) {
  cchar_t wide;
  while (*text) {
    text = cc_take_cchar(text, &wide, attributes, pair);
    wadd_wch(window, &wide);
  }
}

static void cc_read_wide(WINDOW *window, cc_cell *cell) {
  cchar_t wide;
  memset(&wide, 0, sizeof wide);
  win_wch(window, &wide);
  cc_cell_from_cchar(cell, &wide);
}
#endif

static int cc_locale_is_utf8(void) {
  wchar_t wide = 0;
  return mbtowc(&wide, "\342\226\221", 3) == 3 && wide == 0x2591;
}

/* Systems name their UTF-8 locale in several ways. It goes into the environment for libraries that look there. */
static void cc_choose_locale(void) {
  static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "en_US.utf8", "en_GB.UTF-8", "UTF-8", NULL};
  int i, found = setlocale(LC_ALL, "") && cc_locale_is_utf8();
  for (i = 0; !found && names[i]; i++) {
    found = setlocale(LC_CTYPE, names[i]) && cc_locale_is_utf8();
    if (found) cc_host_set("LC_ALL", names[i]);
  }
#ifndef NO_wide
#ifdef _WIN32
  found = 1; /* Its wide characters are Unicode in any locale. */
#endif
  cc_wide = found;
#endif
}
