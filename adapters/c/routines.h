/* The eight routines, each as the header gives it and, where that is a macro, as the function too.
   Each call is a statement of its own, so that a macro of two statements still runs whole. */

void cc_emit_returned(int returned);
void cc_emit_returned(int returned) {
  if (returned == CC_OK) cc_emit("\"OK\"");
  else if (returned == ERR) cc_emit("\"ERR\"");
  else cc_emit_int(returned);
}

static int cc_evaluations;

WINDOW *cc_counted(const cc_arg *name);
WINDOW *cc_counted(const cc_arg *name) {
  cc_evaluations++;
  return cc_window(name);
}

/* How often the routines have evaluated their argument since this was last asked. */
static void cc_do_evaluations(cc_arg *a) {
  (void)a;
  cc_emit_int(cc_evaluations);
  cc_evaluations = 0;
}

#define CC_ROUTINE(function, call) \
  static void function(cc_arg *a) { \
    int returned; \
    (void)a; \
    returned = call; \
    cc_emit_returned(returned); \
  }

#ifndef NO_erase
CC_ROUTINE(cc_do_erase, erase())
#endif
#if defined(erase) && !defined(NO_function_erase)
CC_ROUTINE(cc_do_function_erase, (erase)())
#endif
#ifndef NO_werase
CC_ROUTINE(cc_do_werase, werase(cc_counted(a)))
#endif
#if defined(werase) && !defined(NO_function_werase)
CC_ROUTINE(cc_do_function_werase, (werase)(cc_counted(a)))
#endif
#ifndef NO_clear
CC_ROUTINE(cc_do_clear, clear())
#endif
#if defined(clear) && !defined(NO_function_clear)
CC_ROUTINE(cc_do_function_clear, (clear)())
#endif
#ifndef NO_wclear
CC_ROUTINE(cc_do_wclear, wclear(cc_counted(a)))
#endif
#if defined(wclear) && !defined(NO_function_wclear)
CC_ROUTINE(cc_do_function_wclear, (wclear)(cc_counted(a)))
#endif
#ifndef NO_clrtobot
CC_ROUTINE(cc_do_clrtobot, clrtobot())
#endif
#if defined(clrtobot) && !defined(NO_function_clrtobot)
CC_ROUTINE(cc_do_function_clrtobot, (clrtobot)())
#endif
#ifndef NO_wclrtobot
CC_ROUTINE(cc_do_wclrtobot, wclrtobot(cc_counted(a)))
#endif
#if defined(wclrtobot) && !defined(NO_function_wclrtobot)
CC_ROUTINE(cc_do_function_wclrtobot, (wclrtobot)(cc_counted(a)))
#endif
#ifndef NO_clrtoeol
CC_ROUTINE(cc_do_clrtoeol, clrtoeol())
#endif
#if defined(clrtoeol) && !defined(NO_function_clrtoeol)
CC_ROUTINE(cc_do_function_clrtoeol, (clrtoeol)())
#endif
#ifndef NO_wclrtoeol
CC_ROUTINE(cc_do_wclrtoeol, wclrtoeol(cc_counted(a)))
#endif
#if defined(wclrtoeol) && !defined(NO_function_wclrtoeol)
CC_ROUTINE(cc_do_function_wclrtoeol, (wclrtoeol)(cc_counted(a)))
#endif

static void cc_offer_routines(cc_offerer offer) {
#ifndef NO_erase
  offer("erase", cc_do_erase);
#endif
#if defined(erase) && !defined(NO_function_erase)
  offer("(erase)", cc_do_function_erase);
#endif
#ifndef NO_werase
  offer("werase", cc_do_werase);
#endif
#if defined(werase) && !defined(NO_function_werase)
  offer("(werase)", cc_do_function_werase);
#endif
#ifndef NO_clear
  offer("clear", cc_do_clear);
#endif
#if defined(clear) && !defined(NO_function_clear)
  offer("(clear)", cc_do_function_clear);
#endif
#ifndef NO_wclear
  offer("wclear", cc_do_wclear);
#endif
#if defined(wclear) && !defined(NO_function_wclear)
  offer("(wclear)", cc_do_function_wclear);
#endif
#ifndef NO_clrtobot
  offer("clrtobot", cc_do_clrtobot);
#endif
#if defined(clrtobot) && !defined(NO_function_clrtobot)
  offer("(clrtobot)", cc_do_function_clrtobot);
#endif
#ifndef NO_wclrtobot
  offer("wclrtobot", cc_do_wclrtobot);
#endif
#if defined(wclrtobot) && !defined(NO_function_wclrtobot)
  offer("(wclrtobot)", cc_do_function_wclrtobot);
#endif
#ifndef NO_clrtoeol
  offer("clrtoeol", cc_do_clrtoeol);
#endif
#if defined(clrtoeol) && !defined(NO_function_clrtoeol)
  offer("(clrtoeol)", cc_do_function_clrtoeol);
#endif
#ifndef NO_wclrtoeol
  offer("wclrtoeol", cc_do_wclrtoeol);
#endif
#if defined(wclrtoeol) && !defined(NO_function_wclrtoeol)
  offer("(wclrtoeol)", cc_do_function_wclrtoeol);
#endif
  offer("evaluations", cc_do_evaluations);
}
