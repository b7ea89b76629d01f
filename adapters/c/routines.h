/* What the calls of the routines under test share. */

#ifdef OK
#define CC_OK OK
#else
#define CC_OK 0
#endif

static void cc_emit_returned(int returned) {
  if (returned == CC_OK) cc_emit("\"OK\"");
  else if (returned == ERR) cc_emit("\"ERR\"");
  else cc_emit_int(returned);
}

static int cc_evaluations;

static WINDOW *cc_counted(const cc_arg *name) {
  cc_evaluations++;
  return cc_window(name);
}

#ifndef NO_wide
/* The cchar_t of three arguments: a character, attributes and a pair. */
static cchar_t *cc_cchar(const cc_arg *a) {
  static cchar_t wide;
  /* Character 0 is all zeroes. Not every setcchar can be given an empty string. */
  memset(&wide, 0, sizeof wide);
  if (a[0].text[0]) cc_take_cchar(a[0].text, &wide, a[1].number, a[2].number);
  return &wide;
}
#endif

/* How often the routines have evaluated their argument since this was last asked. */
static void cc_do_evaluations(cc_arg *a) {
  cc_emit_int(cc_evaluations);
  cc_evaluations = 0;
}
