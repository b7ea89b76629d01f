/* The adapter for any C curses. It makes the calls it is sent and reports what it sees, through the
   public API alone.

   Each optional part is a function named cc_do_NAME inside `#ifndef NO_NAME`. The runner defines
   NO_NAME for each part that does not build against the library (runner/adapters/cc/features.ts). */
/* Here and not among the flags, which the library's own sources get too. */
#pragma GCC diagnostic error "-Wimplicit-function-declaration"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"

#undef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#define _DARWIN_C_SOURCE 1
#if !defined(NO_wide) && !defined(_XOPEN_SOURCE_EXTENDED)
#define _XOPEN_SOURCE_EXTENDED 1
#endif

#include <locale.h>
#include <wchar.h>
#include "wire.h"
#include CURSES_HEADER

#ifdef OK
#define CC_OK OK
#else
#define CC_OK 0
#endif

#include "styles.h"
#include "windows.h"
#include "cells.h"
#include "routines.h"
#include "calls.h"

static void cc_do_mark(cc_arg *a) {
  char marker[32];
  fflush(stdout);
  cc_write_all(1, marker, (size_t)sprintf(marker, "\033]7770;%d\007", a[0].number));
}

static struct {
  const char *name;
  void (*run)(cc_arg *);
} cc_calls[64];
static int cc_call_count;

static void cc_offer(const char *name, void (*run)(cc_arg *)) {
  cc_calls[cc_call_count].name = name;
  cc_calls[cc_call_count++].run = run;
}

#ifndef NO_version
static void cc_do_version(void) { cc_emit_string(curses_version()); }
#endif

static void cc_hello(void) {
  int i;
  cc_emit("{\"protocol\":1,\"name\":");
#if defined(NCURSES_VERSION)
  cc_emit_string(cc_wide ? "ncursesw" : "ncurses");
#elif defined(__PDCURSESMOD__)
  cc_emit_string("PDCursesMod");
#elif defined(PDCURSES)
  cc_emit_string("PDCurses");
#elif defined(SLANG_VERSION_STRING)
  cc_emit_string("S-Lang");
#else
  cc_emit_string("curses");
#endif
  cc_emit(",\"version\":");
#if defined(SLANG_VERSION_STRING)
  cc_emit_string(SLANG_VERSION_STRING);
#elif !defined(NO_version)
  cc_do_version();
#else
  cc_emit_string("");
#endif
  cc_emit(",\"screen\":[");
  cc_emit_int(LINES);
  cc_emit(",");
  cc_emit_int(COLS);
  cc_emit("],\"calls\":[");
  for (i = 0; i < cc_call_count; i++) {
    cc_emit_separator();
    cc_emit_string(cc_calls[i].name);
  }
  cc_emit("],\"attrs\":");
  cc_emit_attribute_names(~0UL);
  cc_emit(",\"shows\":");
  cc_emit_attribute_names(cc_shown_attributes());
  cc_emit(",\"pairs\":");
  cc_emit_int(cc_pairs);
  cc_emit(cc_wide ? ",\"wide\":true" : ",\"wide\":false");
#ifndef NO_curscr
  cc_emit(",\"curscr\":true");
#endif
  cc_emit(",\"returns\":true,\"nullWindow\":true}\n");
}

static void cc_run_call(cc_arg *args) {
  size_t before;
  int i;
  for (i = 0; i < cc_call_count; i++)
    if (cc_calls[i].name[0] == args[0].text[0] && !strcmp(cc_calls[i].name, args[0].text)) break;
  if (i == cc_call_count) cc_die("unknown call", args[0].text);
  cc_emit_separator();
  before = cc_out.used;
  cc_calls[i].run(args + 1);
  if (cc_out.used == before) cc_emit("null");
}

/* A request is {"id":N,"calls":[[...],...]}, with no white space. */
static void cc_serve(char *request) {
  cc_arg args[CC_MAX_ARGS + 1];
  char *at = strchr(request, '[');
  if (!at) cc_die("bad request", request);
  cc_emit("{\"id\":");
  cc_emit_int(atol(request + strlen("{\"id\":")));
  cc_emit(",\"results\":[");
  for (at++; *at == '['; at += *at == ',') {
    at = cc_parse_call(at + 1, args);
    cc_run_call(args);
  }
  cc_delete_windows();
  cc_emit("]}\n");
}

int main(int argc, char **argv) {
  char *request;
  if (argc == 3) cc_open_files(argv[1], argv[2]);
  else cc_connect();
  setlocale(LC_ALL, "");
  initscr();
  cc_learn_styles();
  cc_learn_plain_pair();
  cc_offer_cells(cc_offer);
  cc_offer_routines(cc_offer);
  cc_offer_windows(cc_offer);
  cc_offer_calls(cc_offer);
  cc_offer("mark", cc_do_mark);
  cc_hello();
  while ((request = cc_read_line())) cc_serve(request);
  endwin();
  return 0;
}
