import { describeIssue } from '../../../cases/loader/check-shape.js';
import { quoted } from '../../../cases/loader/nearest.js';
import { type Hello, helloSchema, PROTOCOL, REQUIRED_CALLS } from './messages.js';

/** Reads an adapter's first message. A string completes "The adapter ..." with what is wrong. */
export function readHello(message: object): Hello | string {
  if (!('protocol' in message)) {
    return `began with ${quoted(message)}. Its first line must be the hello, with "protocol": ${PROTOCOL}`;
  }
  if (message.protocol !== PROTOCOL) {
    return `speaks protocol ${quoted(message.protocol)}, and this release speaks ${PROTOCOL}. Upgrade curses-conformance, or send "protocol": ${PROTOCOL}`;
  }
  const parsed = helloSchema.safeParse(message, { reportInput: true });
  if (!parsed.success)
    return `sent a wrong hello: ${parsed.error.issues.map(describeIssue).join(' ').replace(/\.$/, '')}`;
  const missing = REQUIRED_CALLS.filter((name) => !parsed.data.calls.includes(name));
  if (missing.length > 0)
    return `does not offer ${missing.join(', ')}. Every adapter needs ${REQUIRED_CALLS.join(', ')}`;
  const { windows, screen } = parsed.data;
  const twin = windows.find(({ name }, index) => windows.findIndex((other) => other.name === name) < index);
  if (twin) return `offers two windows named ${twin.name}. Give each its own name`;
  const outside = windows.find(({ size, at }) => at[0] + size[0] > screen[0] || at[1] + size[1] > screen[1]);
  if (outside) return `offers the window ${outside.name}, which does not fit on its screen. Check "size" and "at"`;
  return parsed.data;
}
