import { expect, test } from 'vitest';
import { cellsOfText } from '../oracle/cell.js';
import { Emulator, type Picture } from '../runner/terminal/emulator.js';

function drawn(text: string): Promise<Picture> {
  const emulator = new Emulator([2, 12], 'xterm-256color');
  emulator.write(text);
  return new Promise<Picture>((seen) => emulator.look(seen)).finally(() => emulator.dispose());
}

test.for(['🫠a', '漢a', '𝄞a', 'e\u0301\u0302\u0303\u0304a', '漢\u0301a', 'o\u1ac1a', '░a'])(
  'the emulator gives %s the columns that the oracle does',
  async (text) => {
    const cells = cellsOfText(text).map((cell) => (cell.part === 'right' ? '' : cell.text));
    const { looks, cursor } = await drawn(text);
    expect(looks[0].slice(0, cells.length).map(([shown]) => shown)).toEqual(cells);
    expect(cursor).toEqual([0, cells.length]);
  },
);

test('a stray mark replaces one cell, even in insert mode', async () => {
  const emulator = new Emulator([2, 6], 'xterm-256color');
  emulator.write('abcd\r\x1b[4h');
  emulator.stray([0, 1]);
  emulator.write('X');
  const { looks } = await new Promise<Picture>((seen) => emulator.look(seen));
  emulator.dispose();
  expect(looks[0].map(([text]) => text).join('')).toBe('Xa#cd ');
});

test.for(['', '\x1b[?7l'])('erasing takes the last column just after it is written (%j)', async (mode) => {
  const { looks } = await drawn(`${mode}abcdefghijkl\x1b[K`);
  expect(looks[0].map(([text]) => text).join('')).toBe('abcdefghijk ');
});

test.for([
  ['\x1b[2;1H\n', true],
  ['\x1b[L', true],
  ['\x1b[S', true],
  ['\x1b[H\n\x1b[2J', false],
])('after a stray mark, %j counts as scrolling: %s', async ([text, scrolled]) => {
  const emulator = new Emulator([2, 6], 'xterm-256color');
  emulator.write('\x1b[S');
  emulator.stray([0, 1]);
  emulator.write(text);
  const picture = await new Promise<Picture>((seen) => emulator.look(seen));
  emulator.dispose();
  expect(picture.scrolled).toBe(scrolled);
});
