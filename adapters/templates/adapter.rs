// An adapter for curses-conformance, round a toy port. To test your own port, change each place marked EDIT.
// The calls are specified in node_modules/curses-conformance/docs/protocol.md.
// Standard output carries the messages, so print anything else with eprintln!.

use std::collections::HashMap;
use std::io::{self, BufRead};

// EDIT 1: delete the toy port, down to "End of the toy port", and use yours.

const OK: i32 = 0;
const ERR: i32 = -1;

#[derive(Clone, Copy)]
struct Cell {
    ch: char,
    attrs: usize,
    pair: usize,
}

struct Window {
    y: usize,
    x: usize,
    background: Cell,
    lines: Vec<Vec<Cell>>,
}

impl Window {
    fn new(rows: usize, cols: usize) -> Window {
        let background = Cell { ch: ' ', attrs: 0, pair: 0 };
        Window { y: 0, x: 0, background, lines: vec![vec![background; cols]; rows] }
    }

    fn mv(&mut self, y: usize, x: usize) {
        self.y = y;
        self.x = x;
    }

    fn clrtoeol(&mut self) -> i32 {
        self.lines[self.y][self.x..].fill(self.background);
        OK
    }

    fn clrtobot(&mut self) -> i32 {
        for line in &mut self.lines[self.y + 1..] {
            line.fill(self.background);
        }
        self.clrtoeol()
    }

    fn erase(&mut self) -> i32 {
        self.mv(0, 0);
        self.clrtobot()
    }

    /// A port that draws must also repaint from scratch on the next refresh.
    fn clear(&mut self) -> i32 {
        self.erase()
    }
}

// End of the toy port.

/// EDIT 2: start your port, and give the size of its stdscr. If that is fixed, ignore the size asked for.
fn start(rows: usize, cols: usize) -> (Window, usize, usize) {
    (Window::new(rows, cols), rows, cols)
}

/// EDIT 3: say what your port has. What you leave out is skipped, not failed.
/// In the calls, bold, underline and reverse are the bits 1, 2 and 4.
const HELLO: &str = r#""name":"toy","version":"0.1","attrs":["bold","underline","reverse"],"pairs":8,"returns":true"#;
const CALLS: &str = "put wmove cursor cells erase clear clrtobot clrtoeol werase wclear wclrtobot wclrtoeol \
                     newwin wbkgdset background";

/// Makes one call, and gives its result as JSON. `words` are the call's name and then its arguments.
fn call(windows: &mut HashMap<String, Window>, words: &[String]) -> String {
    let number = |i: usize| words[i].parse::<usize>().expect("a number");
    if words[0] == "newwin" {
        windows.insert(words[1].clone(), Window::new(number(2), number(3)));
        return "null".to_string();
    }
    let window = windows.get_mut(words.get(1).map_or("stdscr", |name| name)).expect("a window");
    match words[0].as_str() {
        // EDIT 4: the four required calls. None of them may use a routine under test.
        "put" => {
            for (i, ch) in words[4].chars().enumerate() {
                window.lines[number(2)][number(3) + i] = Cell { ch, attrs: number(5), pair: number(6) };
            }
        }
        "wmove" => window.mv(number(2), number(3)),
        "cursor" => return format!("[{},{}]", window.y, window.x),
        "cells" => return list(window.lines.iter().map(|line| list(line.iter().map(run)))),

        // EDIT 5: the routines under test.
        "erase" | "werase" => return returned(window.erase()),
        "clear" | "wclear" => return returned(window.clear()),
        "clrtobot" | "wclrtobot" => return returned(window.clrtobot()),
        "clrtoeol" | "wclrtoeol" => return returned(window.clrtoeol()),

        // EDIT 6: optional calls, with newwin above. Keep CALLS in step. A run says which one to add next.
        "wbkgdset" => {
            window.background = Cell { ch: words[2].chars().next().unwrap_or(' '), attrs: number(3), pair: number(4) }
        }
        "background" => return run(&window.background),

        name => panic!("{} is in CALLS, but nothing answers it", name),
    }
    "null".to_string()
}

fn run(cell: &Cell) -> String {
    format!("[{},{},{}]", string(&cell.ch.to_string()), cell.attrs, cell.pair)
}

// The rest speaks the protocol.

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
    let mut windows = HashMap::new();
    windows.insert("stdscr".to_string(), stdscr);

    // println! flushes at the end of each line.
    let offered = list(CALLS.split_whitespace().map(string));
    println!(r#"{{"protocol":1,"screen":[{},{}],"calls":{},{}}}"#, rows, cols, offered, HELLO);
    for line in io::stdin().lock().lines() {
        let line = line.expect("a line of UTF-8");
        let request = line.strip_prefix(r#"{"id":"#).and_then(|rest| rest.strip_suffix("]}"));
        let (id, calls) = request.and_then(|rest| rest.split_once(r#","calls":["#)).expect("a request");
        let results = list(parse(calls).iter().map(|words| call(&mut windows, words)));
        windows.retain(|name, _| name == "stdscr");
        println!(r#"{{"id":{},"results":{}}}"#, id, results);
    }
}
