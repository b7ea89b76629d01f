/* The driver's end of the protocol (docs/protocol.md), over whatever the host above offers. */

static cc_buffer cc_in;
static size_t cc_consumed;

static void cc_send(void) {
  cc_host_write(cc_out.bytes, cc_out.used);
  cc_out.used = 0;
}

/* The next message, or NULL at the end. Replies are sent in bulk, and always before waiting. */
static char *cc_read_line(void) {
  if (cc_out.used > 16384) cc_send();
  for (;;) {
    size_t count, left = cc_in.used - cc_consumed;
    char *start = left ? cc_in.bytes + cc_consumed : NULL;
    char *end = left ? (char *)memchr(start, '\n', left) : NULL;
    if (end) {
      *end = 0;
      cc_consumed += (size_t)(end - start) + 1;
      return start;
    }
    cc_send();
    if (left) memmove(cc_in.bytes, start, left);
    cc_in.used = left;
    cc_consumed = 0;
    cc_reserve(&cc_in, 16384);
    count = cc_host_read(cc_in.bytes + cc_in.used, 16384);
    if (!count) return NULL;
    cc_in.used += count;
  }
}

static void cc_set_number(const char *name, int value) {
  char digits[24];
  sprintf(digits, "%d", value);
  cc_host_set(name, digits);
}

/* The environment does not get through ssh or into a container, so the runner is asked instead. */
static void cc_take_setting(void) {
  char *setting, *at, *term, *unset;
  int rows, cols;
  cc_emit("{\"protocol\":1,\"ask\":\"setting\"}\n");
  if ((setting = cc_read_line()) == NULL) cc_die("no setting came", "start the driver with curses-conformance run -- DRIVER");
  cc_parse_number(cc_parse_number(cc_value_of(setting, "\"screen\":["), &rows) + 1, &cols);
  term = cc_value_of(setting, "\"term\":\"");
  unset = cc_value_of(setting, "\"unset\":[");
  cc_parse_string(term);
  for (at = unset; *at == '"'; at += *at == ',') {
    char *name = at + 1;
    at = cc_parse_string(name);
    cc_host_set(name, NULL);
  }
  cc_set_number("LINES", rows);
  cc_set_number("COLUMNS", cols);
  cc_host_set("TERM", term);
  cc_host_set("NCURSES_NO_UTF8_ACS", "0");
  cc_host_make_terminal(rows, cols);
}

static void cc_open_wire(int argc, char **argv) {
  if (cc_host_open(argc, argv)) cc_take_setting();
}

static void cc_do_mark(cc_arg *a) {
  char marker[32];
  fflush(stdout);
  cc_host_draw(marker, (size_t)sprintf(marker, "\033]7770;%d\007", a[0].number));
}
