/* The curses-conformance adapter for any C curses. It makes the calls it is sent and reports what it
   sees, through the public API alone. It is C89, and C++ too.

       cc driver.c -lncursesw -o driver
       curses-conformance run -- ./driver

   -DCURSES_HEADER='"mycurses.h"'   names another header than curses.h.
   -DNO_name                        leaves out a part that the library lacks: -DNO_wide, -DNO_immedok.
                                    Each part is inside `#ifndef NO_name`.
   -DCC_STDIO_ONLY                  uses nothing of the system but standard C. */

#include "library.h"

static void cc_run_call(cc_arg *args) {
  const cc_call *call = cc_call_named(args[0].text);
  size_t before;
  if (!call) cc_die("unknown call", args[0].text);
  cc_emit_separator();
  before = cc_out.used;
  cc_under_way = args[0].text;
  if (!cc_refused || !strcmp(call->name, "mark")) call->run(args + 1);
  if (cc_out.used == before) cc_emit("null");
}

/* A request is {"id":N,"calls":[[...],...]}, with no white space. */
static void cc_serve(char *request) {
  cc_arg args[CC_MAX_ARGS + 1];
  char *at = cc_value_of(request, "\"calls\":[");
  cc_emit("{\"id\":");
  cc_emit_int(atol(cc_value_of(request, "\"id\":")));
  cc_emit(",\"results\":[");
  for (; *at == '['; at += *at == ',') {
    at = cc_parse_call(at + 1, args);
    cc_run_call(args);
  }
  cc_under_way = "delwin";
  cc_delete_windows();
  cc_under_way = NULL;
  cc_emit("]}\n");
}

int main(int argc, char **argv) {
  char *request;
  cc_open_wire(argc, argv);
  cc_choose_locale();
  initscr();
  cc_watch_signals();
  cc_learn_attributes();
  cc_learn_pairs();
#ifdef CC_SIZE_BY_MOVING
  {
    int rows, cols; /* If no size can be found, nothing can be compared, so that is said at once. */
    cc_size_of(stdscr, &rows, &cols);
    wmove(stdscr, 0, 0);
  }
#endif
  cc_hello();
  while ((request = cc_read_line()) != NULL) cc_serve(request);
  endwin();
  return 0;
}
