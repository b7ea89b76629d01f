"""An adapter for curses-conformance, round a toy port. To test your own port, change each place marked EDIT.

The calls are specified in node_modules/curses-conformance/docs/protocol.md.
Standard output carries the messages, so print anything else to sys.stderr.
"""

import json
import os
import sys

# EDIT 1: delete the toy port, down to "End of the toy port", and import yours.

OK, ERR = 0, -1
A_REVERSE, A_UNDERLINE, A_BOLD = 0x100, 0x200, 0x400
BLANK = (" ", 0, 0)


class ToyWindow:
    """A cell is the list [character, attributes, colour pair]."""

    def __init__(self, lines, top, left):
        self.lines, self.top, self.left = lines, top, left
        self.y = self.x = 0
        self.background = BLANK
        self.repaint = False
        self.touch()

    @staticmethod
    def new(rows, cols, top, left):
        return ToyWindow([[list(BLANK) for _ in range(cols)] for _ in range(rows)], top, left)

    def derive(self, rows, cols, y, x):
        """A subwindow has its parent's own cells, not copies."""
        return ToyWindow([line[x : x + cols] for line in self.lines[y : y + rows]], self.top + y, self.left + x)

    def touch(self):
        self.touched = set(range(len(self.lines)))

    def move(self, y, x):
        self.y, self.x = y, x

    def set(self, y, x, cell):
        self.lines[y][x][:] = cell
        self.touched.add(y)

    def blank(self, y, start):
        for x in range(start, len(self.lines[y])):
            self.set(y, x, self.background)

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
        self.repaint = True
        return self.erase()


class ToyTerminal:
    def __init__(self):
        self.shown = {}

    def refresh(self, window):
        """The text that brings the terminal up to date with a window."""
        changed = {}
        if window.repaint:
            window.touch()
        for y in window.touched:
            for x, cell in enumerate(window.lines[y]):
                place = (window.top + y + 1, window.left + x + 1)
                if tuple(cell) != self.shown.get(place, BLANK):
                    changed[place] = self.shown[place] = tuple(cell)
        text, cells = ("\x1b[m\x1b[2J", self.shown) if window.repaint else ("", changed)
        text += "".join("\x1b[%d;%dH" % place + self.look(*cell) for place, cell in cells.items())
        window.repaint, window.touched = False, set()
        return text + "\x1b[%d;%dH" % (window.top + window.y + 1, window.left + window.x + 1)

    def look(self, char, attrs, pair):
        """The protocol gives pair n the background colour n, and the foreground colour n mod 7 + 1."""
        modes = "".join(mode for bit, mode in ((A_BOLD, ";1"), (A_UNDERLINE, ";4"), (A_REVERSE, ";7")) if attrs & bit)
        colours = f";3{pair % 7 + 1};4{pair}" if pair else ""
        return f"\x1b[0{modes}{colours}m{char}"


# End of the toy port.

# EDIT 2: start your port. If its screen has a fixed size, give that size.
SCREEN = int(os.environ.get("LINES", 24)), int(os.environ.get("COLUMNS", 80))
stdscr = ToyWindow.new(*SCREEN, 0, 0)
terminal = ToyTerminal()

# EDIT 3: say what your port has. What you leave out is skipped, not failed.
HELLO = {
    "name": "toy",
    "version": "0.1",
    "attrs": ["bold", "underline", "reverse"],
    "pairs": 8,
    "returns": True,
    "carriesTerminal": True,  # Only if wrefresh sends a terminal's sequences through draw.
}
# The protocol's bit for each of those attributes, and the port's own.
ATTRIBUTES = {1: A_BOLD, 2: A_UNDERLINE, 4: A_REVERSE}


def cell_of(char, attrs, pair):
    return char, sum(own for wire, own in ATTRIBUTES.items() if attrs & wire), pair


def run_of(char, attrs, pair):
    return char, attrs and sum(wire for wire, own in ATTRIBUTES.items() if attrs & own), pair


# EDIT 4: the four required calls. None of them may use a routine under test.
def put(window, y, x, text, attrs, pair):
    for i, char in enumerate(text):
        window.set(y, x + i, cell_of(char, attrs, pair))


REQUIRED = {
    "put": put,
    "wmove": lambda window, y, x: window.move(y, x),
    "cursor": lambda window: [window.y, window.x],
    "cells": lambda window: [[run_of(*cell) for cell in line] for line in window.lines],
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
    window.background = cell_of(char or " ", attrs, pair)


def clearok(window, on):
    window.repaint = bool(on)


CREATIONS = {"newwin": ToyWindow.new, "derwin": ToyWindow.derive}
OPTIONAL = {
    "wbkgdset": wbkgdset,
    "background": lambda window: run_of(*window.background),
    "clearok": clearok,
    "touchwin": lambda window: window.touch(),
    "wrefresh": lambda window: draw(terminal.refresh(window)),
    "mark": lambda number: draw(f"\x1b]7770;{number}\x07"),
}

# The rest speaks the protocol.

CALLS = {**REQUIRED, **ROUTINES, **CREATIONS, **OPTIONAL}
OBSERVATIONS = {"cursor", "cells", "background", "rendition", "touched", "cleared"}


def draw(text):
    """Writes to the terminal, whose messages have one character for each byte."""
    print(json.dumps({"terminal": text.encode().decode("latin-1")}))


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
