import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from './limits.js';
import { causeOf, Refusal } from './refusal.js';

/** Reads a file in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readTextFile(path: string): string {
  const bytes = readWithinLimit(path);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Refusal(`${path}:1: this file is in UTF-32. Save it as UTF-8.`);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    throw new Refusal(`${path}:${line}: this is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

function readWithinLimit(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice()) throw new Error('it is a device, not a file');
    if (stats.size > LIMITS.fileBytes)
      throw new Error(`it is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Split it`);
    return readFileSync(path);
  } catch (error) {
    throw new Refusal(`${path}: cannot be read: ${causeOf(error)}.`);
  }
}

/** JSON starts with an ASCII character, so without a mark its zero bytes tell the encoding. */
function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}
