"""The adapter for Python's curses module. It runs under --pty.

The module drops the routines' return values, and has no curscr, no is_cleared, no way to read the current
rendition, and no wide backgrounds. So none of these is offered. Nor is "background": getbkgd in wide ncurses can
give the current rendition's colour pair for the background's, and the module has no wgetbkgrnd.
"""

import contextlib
import curses
import functools
import itertools
import json
import locale
import os
import platform
import socket

ATTRIBUTES = ["bold", "underline", "reverse", "blink", "dim", "standout", "invis", "protect", "altcharset", "italic"]
SGR = {"dim": ("dim", 2), "italic": ("sitm", 3), "blink": ("blink", 5), "standout": ("smso", 7)}

# The runner asks for C.UTF-8, which not every system has.
for locale_name in ("", "en_US.UTF-8", "C"):
    with contextlib.suppress(locale.Error):
        locale.setlocale(locale.LC_ALL, locale_name)
        break
stdscr = curses.initscr()
bits = [getattr(curses, "A_" + name.upper(), 0) for name in ATTRIBUTES]
pairs = 1
if curses.has_colors():
    curses.start_color()
    pairs = min(curses.COLOR_PAIRS, 256)  # The module passes a pair inside a chtype, which has 8 bits for it.
    for n in range(1, min(pairs, 8)):
        curses.init_pair(n, n % 7 + 1, n)


def style(attrs, pair):
    return sum(bit for i, bit in enumerate(bits) if attrs >> i & 1) | (pair and curses.color_pair(pair))


def run_of(chtypes):
    attrs = sum(1 << i for i, bit in enumerate(bits) if chtypes[0] & bit)
    pair = curses.pair_number(chtypes[0] & curses.A_COLOR) if pairs > 1 else 0
    return ["".join(chr(ch & curses.A_CHARTEXT) for ch in chtypes), attrs, pair]


def cells(win):
    rows, cols = win.getmaxyx()
    lines = ([win.inch(y, x) for x in range(cols)] for y in range(rows))
    return [[run_of(list(run)) for _, run in itertools.groupby(line, curses.A_ATTRIBUTES.__and__)] for line in lines]


def addstr(win, *args):
    try:
        win.addstr(*args)
    except curses.error:
        pass  # Writing the lower right cell raises, though the cell is written.


def character(text, attrs, pair):
    return (ord(text) if text else 0) | style(attrs, pair)


def quiet(method):
    """The module raises for ERR. No return value is reported, so that is dropped too."""

    def routine(win, *args):
        if any(isinstance(arg, str) for arg in args):
            args = (*args[:-3], character(*args[-3:]))
        with contextlib.suppress(curses.error):
            method(win, *args)

    return routine


def mark(n):
    os.write(1, b"\033]7770;%d\007" % n)


Window = type(stdscr)
CREATIONS = {
    "newwin": curses.newwin,
    "newpad": curses.newpad,
    "subwin": Window.subwin,
    "derwin": Window.derwin,
    "subpad": Window.subpad,
}
# An mv form is the same method, given a position first. scroll(win) is scroll(), and wscrl(win, n) is scroll(n).
EDITS = {name: quiet(getattr(Window, name)) for name in ["delch", "insch", "addch", "deleteln", "insertln", "insdelln", "bkgd"]}
EDITS["scrl"] = quiet(Window.scroll)
MOVING = ["delch", "insch", "addch"]
ON_STDSCR = {
    **{name: functools.partial(edit, stdscr) for name, edit in EDITS.items()},
    **{"mv" + name: functools.partial(EDITS[name], stdscr) for name in MOVING},
}
CALLS = {
    **ON_STDSCR,
    **{"w" + name: edit for name, edit in EDITS.items()},
    **{"mvw" + name: EDITS[name] for name in MOVING},
    "scroll": EDITS["scrl"],
    "wresize": quiet(Window.resize),
    # Python has one method for both forms of a routine: erase() is spelt stdscr.erase().
    **{name: getattr(stdscr, name) for name in ["erase", "clear", "clrtobot", "clrtoeol"]},
    **{"w" + name: getattr(Window, name) for name in ["erase", "clear", "clrtobot", "clrtoeol"]},
    **{"w" + name: getattr(Window, name) for name in ["move", "setscrreg", "refresh", "noutrefresh"]},
    **{name: getattr(Window, name) for name in ["scrollok", "clearok", "immedok", "syncok", "touchwin", "untouchwin"]},
    **{name: getattr(Window, name) for name in ["leaveok", "keypad", "nodelay", "notimeout", "idlok", "idcok"]},
    **{name: getattr(Window, name) for name in ["mvwin", "mvderwin", "redrawwin"]},
    **{name: getattr(curses, name) for name in ["init_pair", "use_default_colors"] if pairs > 1},
    "prefresh": Window.refresh,
    "pnoutrefresh": Window.noutrefresh,
    "doupdate": curses.doupdate,
    "put": lambda win, y, x, text, attrs, pair: addstr(win, y, x, text, style(attrs, pair)),
    "waddstr": addstr,
    "wattrset": lambda win, attrs, pair: win.attrset(style(attrs, pair)),
    "wbkgdset": lambda win, char, attrs, pair: win.bkgdset(char or 0, style(attrs, pair)),
    "cursor": Window.getyx,
    "cells": cells,
    "touched": lambda win: [y for y in range(win.getmaxyx()[0]) if win.is_linetouched(y)],
    "mark": mark,
    **CREATIONS,
}


def call(windows, name, *args):
    created, args = (args[0], args[1:]) if name in CREATIONS else (None, args)
    if args and isinstance(args[0], str) and name not in ON_STDSCR:
        args = (windows[args[0]], *args[1:])
    if created is None:
        return CALLS[name](*args)
    windows[created] = CALLS[name](*args)


def serve(request):
    windows = {"stdscr": stdscr}
    results = [call(windows, *words) for words in request["calls"]]
    while windows:
        windows.popitem()  # Dropping the last reference is delwin, and a subwindow must go before its parent.
    return {"id": request["id"], "results": results}


def hello():
    library = getattr(curses, "ncurses_version", None)
    # terminfo's ncv has the attributes that cannot be shown together with colour, in the order of curses's own bits.
    shown = curses.termattrs() & ~(max(curses.tigetnum("ncv"), 0) * curses.A_STANDOUT)
    return {
        "protocol": 1,
        "name": "Python curses",
        "version": platform.python_version() + (" on ncurses %d.%d.%d" % library if library else ""),
        "screen": stdscr.getmaxyx(),
        "calls": list(CALLS),
        "attrs": [name for name, bit in zip(ATTRIBUTES, bits) if bit],
        "shows": [name for name, bit in zip(ATTRIBUTES, bits) if bit & shown],
        "exact": [name for name, (key, code) in SGR.items() if (curses.tigetstr(key) or b"").startswith(b"\033[%dm" % code)],
        "colours": 256 if pairs > 1 and curses.COLORS == 256 else 8,
        "pairs": pairs,
    }


with socket.socket(socket.AF_UNIX) as runner:
    runner.connect(os.environ["CURSES_CONFORMANCE_SOCKET"])
    replies = (serve(json.loads(line)) for line in runner.makefile("rb"))
    for message in itertools.chain([hello()], replies):
        runner.sendall(json.dumps(message).encode() + b"\n")
curses.endwin()
