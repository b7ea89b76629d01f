"""An adapter for curses-conformance, round a toy port. To test your own port, change each place marked EDIT.

The calls are specified in node_modules/curses-conformance/docs/protocol.md.
Standard output carries the messages, so print anything else to sys.stderr.
"""

import json
import os
import sys

# EDIT 1: delete the toy port, down to "End of the toy port", and import yours.

OK, ERR = 0, -1


class ToyWindow:
    """A cell is (character, attributes, colour pair)."""

    def __init__(self, rows, cols):
        self.y = self.x = 0
        self.background = (" ", 0, 0)
        self.lines = [[self.background] * cols for _ in range(rows)]

    def move(self, y, x):
        self.y, self.x = y, x

    def blank(self, y, start):
        self.lines[y][start:] = [self.background] * (len(self.lines[y]) - start)

    def clrtoeol(self):
        self.blank(self.y, self.x)
        return OK

    def clrtobot(self):
        for y in range(self.y + 1, len(self.lines)):
            self.blank(y, 0)
        return self.clrtoeol()

    def erase(self):
        self.move(0, 0)
        return self.clrtobot()

    def clear(self):
        """A port that draws must also repaint from scratch on the next refresh."""
        return self.erase()


# End of the toy port.

# EDIT 2: start your port. If its screen has a fixed size, give that size.
SCREEN = int(os.environ.get("LINES", 24)), int(os.environ.get("COLUMNS", 80))
stdscr = ToyWindow(*SCREEN)

# EDIT 3: say what your port has. What you leave out is skipped, not failed.
HELLO = {
    "name": "toy",
    "version": "0.1",
    "attrs": ["bold", "underline", "reverse"],  # In the calls, these are the bits 1, 2 and 4.
    "pairs": 8,
    "returns": True,
}


# EDIT 4: the four required calls. None of them may use a routine under test.
def put(window, y, x, text, attrs, pair):
    window.lines[y][x : x + len(text)] = [(char, attrs, pair) for char in text]


REQUIRED = {
    "put": put,
    "wmove": lambda window, y, x: window.move(y, x),
    "cursor": lambda window: [window.y, window.x],
    "cells": lambda window: [list(line) for line in window.lines],
}

# EDIT 5: the routines under test.
ROUTINES = {
    "erase": lambda: stdscr.erase(),
    "clear": lambda: stdscr.clear(),
    "clrtobot": lambda: stdscr.clrtobot(),
    "clrtoeol": lambda: stdscr.clrtoeol(),
    "werase": lambda window: window.erase(),
    "wclear": lambda window: window.clear(),
    "wclrtobot": lambda window: window.clrtobot(),
    "wclrtoeol": lambda window: window.clrtoeol(),
}


# EDIT 6: optional calls. Delete those that your port lacks. A run says which one to add next.
def wbkgdset(window, char, attrs, pair):
    window.background = (char or " ", attrs, pair)


CREATIONS = {"newwin": lambda rows, cols, y, x: ToyWindow(rows, cols)}
OPTIONAL = {"wbkgdset": wbkgdset, "background": lambda window: window.background}

# The rest speaks the protocol.

CALLS = {**REQUIRED, **ROUTINES, **CREATIONS, **OPTIONAL}
OBSERVATIONS = {"cursor", "cells", "background", "rendition", "touched", "cleared"}


def call(windows, name, *args):
    created, args = (args[0], args[1:]) if name in CREATIONS else (None, args)
    if args and isinstance(args[0], str):
        args = (windows[args[0]], *args[1:])
    result = CALLS[name](*args)
    if created is not None:
        windows[created] = result
    if name in ROUTINES:
        return "OK" if result == OK else "ERR" if result == ERR else result
    return result if name in OBSERVATIONS else None


print(json.dumps({"protocol": 1, "screen": SCREEN, "calls": list(CALLS), **HELLO}), flush=True)
for message in sys.stdin.buffer:
    request = json.loads(message)
    windows = {"stdscr": stdscr}
    results = [call(windows, *words) for words in request["calls"]]
    # If your port has delwin, call it here on the windows that the request created, newest first.
    print(json.dumps({"id": request["id"], "results": results}), flush=True)
