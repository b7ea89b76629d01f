// An adapter for curses-conformance, round a toy port. To test your own port, change each place marked EDIT.
// The calls are specified in node_modules/curses-conformance/docs/protocol.md.
// Standard output carries the messages, so print anything else with eprintln!.

use std::collections::HashMap;
use std::io::{self, BufRead};
use std::rc::Rc;

// EDIT 1: delete the toy port, down to "End of the toy port", and use yours.

const OK: i32 = 0;
const ERR: i32 = -1;
const A_REVERSE: usize = 0x100;
const A_UNDERLINE: usize = 0x200;
const A_BOLD: usize = 0x400;
const BLANK: Cell = Cell { ch: ' ', attrs: 0, pair: 0 };

#[derive(Clone, Copy, PartialEq)]
struct Cell {
    ch: char,
    attrs: usize,
    pair: usize,
}

/// A subwindow has its parent's own cells, not copies.
type Shared = Rc<std::cell::Cell<Cell>>;

struct Window {
    top: usize,
    left: usize,
    y: usize,
    x: usize,
    background: Cell,
    repaint: bool,
    touched: Vec<bool>,
    lines: Vec<Vec<Shared>>,
}

impl Window {
    fn of(lines: Vec<Vec<Shared>>, top: usize, left: usize) -> Window {
        Window { top, left, y: 0, x: 0, background: BLANK, repaint: false, touched: vec![true; lines.len()], lines }
    }

    fn new(rows: usize, cols: usize, top: usize, left: usize) -> Window {
        Window::of((0..rows).map(|_| (0..cols).map(|_| Rc::new(BLANK.into())).collect()).collect(), top, left)
    }

    fn derive(&self, rows: usize, cols: usize, y: usize, x: usize) -> Window {
        let lines = self.lines[y..y + rows].iter().map(|line| line[x..x + cols].to_vec());
        Window::of(lines.collect(), self.top + y, self.left + x)
    }

    fn mv(&mut self, y: usize, x: usize) {
        self.y = y;
        self.x = x;
    }

    fn clrtoeol(&mut self) -> i32 {
        self.lines[self.y][self.x..].iter().for_each(|cell| cell.set(self.background));
        self.touched[self.y] = true;
        OK
    }

    fn clrtobot(&mut self) -> i32 {
        self.lines[self.y + 1..].iter().flatten().for_each(|cell| cell.set(self.background));
        self.touched[self.y..].fill(true);
        self.clrtoeol()
    }

    fn erase(&mut self) -> i32 {
        self.mv(0, 0);
        self.clrtobot()
    }

    fn clear(&mut self) -> i32 {
        self.repaint = true;
        self.erase()
    }

    /// The text that brings the terminal up to date with this window.
    fn refresh(&mut self, shown: &mut Screen) -> String {
        let mut text = String::new();
        for (y, line) in self.lines.iter().enumerate().filter(|(y, _)| self.repaint || self.touched[*y]) {
            for (x, cell) in line.iter().enumerate() {
                let place = (self.top + y, self.left + x);
                if shown.insert(place, cell.get()).unwrap_or(BLANK) != cell.get() {
                    text += &look(place, cell.get());
                }
            }
        }
        if self.repaint {
            text = String::from("\x1b[m\x1b[2J");
            text.extend(shown.iter().filter(|(_, cell)| **cell != BLANK).map(|(place, cell)| look(*place, *cell)));
        }
        self.repaint = false;
        self.touched.fill(false);
        text + &format!("\x1b[{};{}H", self.top + self.y + 1, self.left + self.x + 1)
    }
}

/// What the terminal shows, by row and column.
type Screen = HashMap<(usize, usize), Cell>;

/// The protocol gives pair n the background colour n, and the foreground colour n mod 7 + 1.
fn look((y, x): (usize, usize), Cell { ch, attrs, pair }: Cell) -> String {
    let modes = [(A_BOLD, ";1"), (A_UNDERLINE, ";4"), (A_REVERSE, ";7")];
    let modes: String = modes.iter().filter(|(bit, _)| attrs & bit != 0).map(|(_, mode)| *mode).collect();
    let colours = if pair == 0 { String::new() } else { format!(";3{};4{}", pair % 7 + 1, pair) };
    format!("\x1b[{};{}H\x1b[0{}{}m{}", y + 1, x + 1, modes, colours, ch)
}

// End of the toy port.

/// EDIT 2: start your port, and give the size of its stdscr. If that is fixed, ignore the size asked for.
fn start(rows: usize, cols: usize) -> (Window, usize, usize) {
    (Window::new(rows, cols, 0, 0), rows, cols)
}

/// EDIT 3: say what your port has. What you leave out is skipped, not failed.
/// Keep carriesTerminal only if wrefresh sends a terminal's sequences through `draw`.
const HELLO: &str = concat!(
    r#""name":"toy","version":"0.1","attrs":["bold","underline","reverse"],"#,
    r#""pairs":8,"returns":true,"carriesTerminal":true"#
);
const CALLS: &str = "put wmove cursor cells erase clear clrtobot clrtoeol werase wclear wclrtobot wclrtoeol \
                     newwin derwin wbkgdset background clearok touchwin wrefresh mark";
/// The protocol's bit for each of those attributes, and the port's own.
const ATTRIBUTES: [(usize, usize); 3] = [(1, A_BOLD), (2, A_UNDERLINE), (4, A_REVERSE)];

fn cell_of(ch: char, attrs: usize, pair: usize) -> Cell {
    Cell { ch, attrs: ATTRIBUTES.iter().filter(|(wire, _)| attrs & wire != 0).map(|(_, own)| own).sum(), pair }
}

fn run_of(cell: Cell) -> String {
    let attrs: usize = ATTRIBUTES.iter().filter(|(_, own)| cell.attrs & own != 0).map(|(wire, _)| wire).sum();
    format!("[{},{},{}]", string(&cell.ch.to_string()), attrs, cell.pair)
}

/// Makes one call, and gives its result as JSON. `words` are the call's name and then its arguments.
fn call(windows: &mut HashMap<String, Window>, shown: &mut Screen, words: &[String]) -> String {
    let number = |i: usize| words[i].parse::<usize>().expect("a number");
    let created = match words[0].as_str() {
        "newwin" => Some(Window::new(number(2), number(3), number(4), number(5))),
        "derwin" => Some(windows[&words[2]].derive(number(3), number(4), number(5), number(6))),
        _ => None,
    };
    if let Some(window) = created {
        windows.insert(words[1].clone(), window);
        return "null".to_string();
    }
    let name = words.get(1).filter(|_| words[0] != "mark");
    let window = windows.get_mut(name.map_or("stdscr", |name| name)).expect("a window");
    match words[0].as_str() {
        // EDIT 4: the four required calls. None of them may use a routine under test.
        "put" => {
            for (i, ch) in words[4].chars().enumerate() {
                window.lines[number(2)][number(3) + i].set(cell_of(ch, number(5), number(6)));
            }
            window.touched[number(2)] = true;
        }
        "wmove" => window.mv(number(2), number(3)),
        "cursor" => return format!("[{},{}]", window.y, window.x),
        "cells" => return list(window.lines.iter().map(|line| list(line.iter().map(|cell| run_of(cell.get()))))),

        // EDIT 5: the routines under test.
        "erase" | "werase" => return returned(window.erase()),
        "clear" | "wclear" => return returned(window.clear()),
        "clrtobot" | "wclrtobot" => return returned(window.clrtobot()),
        "clrtoeol" | "wclrtoeol" => return returned(window.clrtoeol()),

        // EDIT 6: optional calls, with newwin and derwin above. Keep CALLS in step. A run says which one to add next.
        "wbkgdset" => window.background = cell_of(words[2].chars().next().unwrap_or(' '), number(3), number(4)),
        "background" => return run_of(window.background),
        "clearok" => window.repaint = number(2) == 1,
        "touchwin" => window.touched.fill(true),
        "wrefresh" => draw(&window.refresh(shown)),
        "mark" => draw(&format!("\x1b]7770;{}\x07", number(1))),

        name => panic!("{} is in CALLS, but nothing answers it", name),
    }
    "null".to_string()
}

// The rest speaks the protocol.

/// Writes to the terminal, whose messages have one character for each byte.
fn draw(text: &str) {
    println!(r#"{{"terminal":{}}}"#, string(&text.bytes().map(char::from).collect::<String>()));
}

fn returned(result: i32) -> String {
    match result {
        OK => string("OK"),
        ERR => string("ERR"),
        count => count.to_string(),
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

fn string(text: &str) -> String {
    let mut json = String::from("\"");
    for ch in text.chars() {
        match ch {
            '"' | '\\' | '\0'..='\x1f' => json += &format!("\\u{:04x}", ch as u32),
            _ => json.push(ch),
        }
    }
    json + "\""
}

/// Splits `["wmove","win",1,2],["erase"]` into calls, and each call into words.
fn parse(text: &str) -> Vec<Vec<String>> {
    let mut calls: Vec<Vec<String>> = Vec::new();
    let (mut words, mut word) = (Vec::new(), String::new());
    let mut quoted = false;
    let mut chars = text.chars();
    while let Some(ch) = chars.next() {
        match ch {
            '"' => quoted = !quoted,
            '\\' => word.extend(chars.next().map(|next| if next == 'n' { '\n' } else { next })),
            '[' if !quoted => words.clear(),
            ',' | ']' if !quoted => {
                words.push(std::mem::take(&mut word));
                if ch == ']' {
                    calls.push(std::mem::take(&mut words));
                }
            }
            _ => word.push(ch),
        }
    }
    calls
}

fn main() {
    let size = |name, usual| std::env::var(name).ok().and_then(|text| text.parse().ok()).unwrap_or(usual);
    let (stdscr, rows, cols) = start(size("LINES", 24), size("COLUMNS", 80));
    let (mut windows, mut shown) = (HashMap::new(), Screen::new());
    windows.insert("stdscr".to_string(), stdscr);

    // println! flushes at the end of each line.
    let offered = list(CALLS.split_whitespace().map(string));
    println!(r#"{{"protocol":1,"screen":[{},{}],"calls":{},{}}}"#, rows, cols, offered, HELLO);
    for line in io::stdin().lock().lines() {
        let line = line.expect("a line of UTF-8");
        let request = line.strip_prefix(r#"{"id":"#).and_then(|rest| rest.strip_suffix("]}"));
        let (id, calls) = request.and_then(|rest| rest.split_once(r#","calls":["#)).expect("a request");
        let results = list(parse(calls).iter().map(|words| call(&mut windows, &mut shown, words)));
        windows.retain(|name, _| name == "stdscr");
        println!(r#"{{"id":{},"results":{}}}"#, id, results);
    }
}
