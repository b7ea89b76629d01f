/* A small curses in standard C that draws with VT100 sequences on stdout, so that it builds for any system.
   curses.c lists the faults that it can be built with. */
#ifndef SMALL_CURSES_H
#define SMALL_CURSES_H

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned int chtype;

typedef struct window {
  int rows, cols, top, left, y, x, clear, owns_lines;
  chtype background;
  chtype **lines;
  char *touched;
} WINDOW;

#define OK 0
#define ERR (-1)
#define A_CHARTEXT 0xFFU
#define A_BOLD 0x100U
#define A_REVERSE 0x10000U

extern WINDOW *stdscr;
extern int LINES, COLS;

WINDOW *initscr(void);
int endwin(void);
WINDOW *newwin(int rows, int cols, int top, int left);
WINDOW *derwin(WINDOW *parent, int rows, int cols, int y, int x);
int delwin(WINDOW *win);
int wmove(WINDOW *win, int y, int x);
int waddch(WINDOW *win, chtype ch);
chtype winch(WINDOW *win);
void wbkgdset(WINDOW *win, chtype ch);
int clearok(WINDOW *win, int on);
int touchwin(WINDOW *win);
int wrefresh(WINDOW *win);
int werase(WINDOW *win);
int wclear(WINDOW *win);
int wclrtobot(WINDOW *win);
int wclrtoeol(WINDOW *win);

#define getyx(win, row, col) ((row) = (win)->y, (col) = (win)->x)
#define getmaxyx(win, row, col) ((row) = (win)->rows, (col) = (win)->cols)
#define getbkgd(win) ((win)->background)
#define erase() werase(stdscr)
#define clear() wclear(stdscr)
#define clrtobot() wclrtobot(stdscr)
#define clrtoeol() wclrtoeol(stdscr)

#ifdef __cplusplus
}
#endif
#endif
