/** A small correct port. `only` keeps just the methods named, and `fixed` gives it a 24x80 screen whatever is asked. */
export function toyPort({ rows, cols, only, fixed }) {
  const create = (height, width) => ({
    y: 0,
    x: 0,
    lines: Array.from({ length: height }, () => new Array(width).fill(' ')),
  });
  const stdscr = fixed ? create(24, 80) : create(rows, cols);
  const methods = {
    newwin: create,
    werase(window) {
      window.y = window.x = 0;
      return methods.wclrtobot(window);
    },
    wclrtobot(window) {
      for (const line of window.lines.slice(window.y + 1)) line.fill(' ');
      return methods.wclrtoeol(window);
    },
    wclrtoeol(window) {
      window.lines[window.y].fill(' ', window.x);
      return 0;
    },
    wclear: (window) => methods.werase(window),
    erase: () => methods.werase(stdscr),
    clear: () => methods.werase(stdscr),
    clrtobot: () => methods.wclrtobot(stdscr),
    clrtoeol: () => methods.wclrtoeol(stdscr),
  };
  return {
    name: 'toy',
    version: '1',
    screen: [stdscr.lines.length, stdscr.lines[0].length],
    returns: true,
    stdscr,
    put: (window, y, x, text) => window.lines[y].splice(x, text.length, ...text),
    wmove: (window, y, x) => Object.assign(window, { y, x }),
    cursor: ({ y, x }) => [y, x],
    cells: ({ lines }) => lines.map((line) => [[line.join(''), 0, 0]]),
    ...Object.fromEntries(Object.entries(methods).filter(([name]) => !only || only.split(',').includes(name))),
  };
}

/** The scenario at which an adapter misbehaves is the one that clears a window with this text. */
export function isTrigger(window) {
  return window.lines[0].join('') === 'BOOM';
}
