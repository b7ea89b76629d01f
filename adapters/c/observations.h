/* The optional observations. */

#ifndef NO_rendition
static void cc_do_rendition(cc_arg *a) {
  WINDOW *window = cc_window(a);
  attr_t attributes = 0;
  short pair = 0;
  int extended = -1;
  void *through = cc_extended_pairs ? &extended : NULL;
  (void)wattr_get(window, &attributes, &pair, through);
  cc_emit("[");
  cc_emit_style(cc_attributes_of(attributes, cc_in_attr_t), extended > 32767 ? extended : pair);
  cc_emit("]");
}
#endif

#ifndef NO_background
static void cc_read_background(WINDOW *window, cc_cell *cell) {
#ifndef NO_wide
  if (cc_cchar_is_sound) {
    cchar_t wide;
    memset(&wide, 0, sizeof wide);
    (void)wgetbkgrnd(window, &wide);
    cc_cell_from_cchar(cell, &wide);
    return;
  }
#endif
  cc_cell_from_chtype(cell, getbkgd(window));
}

static void cc_do_background(cc_arg *a) {
  cc_cell cell;
  cc_read_background(cc_window(a), &cell);
  cc_emit("[\"");
  cc_emit_cell_text(&cell);
  cc_end_run(cell.attributes, cell.pair);
}
#endif

#ifndef NO_touched
static void cc_do_touched(cc_arg *a) {
  WINDOW *window = cc_window(a);
  int rows, cols, y;
  cc_size_of(window, &rows, &cols);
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
