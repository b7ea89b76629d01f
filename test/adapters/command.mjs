// The toy port as a command, on standard streams or under --pty. Its first argument names a defect.
import { spawn } from 'node:child_process';
import { appendFileSync, existsSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { isTrigger, toyPort } from './toy-port.mjs';

const [defect, notes] = process.argv.slice(2);
const socketPath = process.env.CURSES_CONFORMANCE_SOCKET;
const note = (value) => notes && appendFileSync(notes, `${JSON.stringify(value)}\n`);
const mode = (path) => statSync(path).mode & 0o777;
note({
  pid: process.pid,
  ...(socketPath && { folder: dirname(socketPath), modes: [mode(dirname(socketPath)), mode(socketPath)] }),
});

const socket = socketPath && connect(socketPath);
const output = socket || process.stdout;
const send = (message) => output.write(`${JSON.stringify(message)}\n`);
const port = toyPort({ rows: Number(process.env.LINES), cols: Number(process.env.COLUMNS) });
const calls = Object.keys(port).filter((name) => typeof port[name] === 'function');
const hello = { protocol: 1, name: 'toy', version: '1', screen: port.screen, calls, returns: true };
const forever = () => new Promise(() => setInterval(() => undefined, 1000));

async function flood(stream) {
  for (;;) await new Promise((resolve) => stream.write('x'.repeat(1 << 16), resolve));
}

function crash() {
  writeSync(2, 'last words \x1b[31m\n');
  process.kill(process.pid, 'SIGSEGV');
  return forever();
}

/** What to do in place of sending the reply to the trigger. */
const AT_TRIGGER = {
  crashes: crash,
  'buffers-and-crashes': crash,
  hangs: forever,
  'exits-early': () => process.exit(0),
  'floods-output': () => flood(output),
  'floods-terminal': () => flood(process.stdout),
  'floods-stderr': () => flood(process.stderr),
  logs: (reply) => [output.write('debug: clearing\n'), send(reply)],
  'logs-after': (reply) => [send(reply), output.write('debug: cleared\n')],
  'half-line': (reply) => [output.write(JSON.stringify(reply).slice(0, 20)), forever()][1],
  'half-line-exits': (reply) =>
    new Promise(() => output.write(JSON.stringify(reply).slice(0, 20), () => process.exit(0))),
  'wrong-cells': (reply) => send({ ...reply, results: reply.results.with(-1, ['    ']) }),
  'null-cursor': (reply) => send({ ...reply, results: reply.results.with(-2, null) }),
  'not-a-reply': () => send([1, 2]),
  'deep-reply': ({ id }) => output.write(`{"id":${id},"results":{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}}\n`),
  'too-few-results': (reply) => send({ ...reply, results: reply.results.slice(1) }),
  'no-reply': () => undefined,
  'two-replies': (reply) => [send(reply), send(reply)],
};

if (defect === 'leaves-children') {
  for (const detached of [false, true]) note({ pid: spawn('sleep', ['600'], { detached, stdio: 'inherit' }).pid });
}
if (defect === 'starts-once') {
  if (existsSync(`${notes}.started`)) process.exit(9);
  writeFileSync(`${notes}.started`, '');
}
if (defect === 'refuses-small-screens' && port.screen[0] < 2) process.exit(1);
if (defect === 'banner') output.write('toy port starting\n');
if (defect === 'no-hello') await forever();
send({
  ...hello,
  ...(defect === 'newer-protocol' && { protocol: 2 }),
  ...(defect === 'no-cells' && { calls: calls.filter((name) => name !== 'cells') }),
  ...(defect === 'misspelt-hello' && { calls: [...calls, 'wclrtoeoll'], retruns: true }),
  ...(defect === 'hostile-name' && { name: '\x1b]0;title\x07toy\n::error::x' }),
});
if (defect === 'never-reads') await forever();

let served = 0;
let held = [];
for await (const line of createInterface({ input: socket || process.stdin })) {
  const { id, calls: requested } = JSON.parse(line);
  const windows = { stdscr: port.stdscr };
  let triggered = false;
  const results = requested.map(([name, window, ...args]) => {
    if (name === 'newwin') windows[window] = port.newwin(...args);
    if (name === 'wclrtoeol') triggered ||= isTrigger(windows[window]);
    const result = name === 'newwin' ? null : port[name](windows[window], ...args);
    return name === 'cells' || name === 'cursor' ? result : result === 0 ? 'OK' : null;
  });
  if (requested.length > 0) served++;
  if (defect === 'always-crashes' || (defect === 'crashes-when-tired' && served > 50)) await crash();
  if (triggered && defect in AT_TRIGGER) await AT_TRIGGER[defect]({ id, results });
  else held.push({ id, results });
  if (defect === 'buffers-and-crashes' && requested.length > 0) continue;
  for (const reply of held) send(reply);
  held = [];
}
if (defect === 'leaves-children') await forever();
