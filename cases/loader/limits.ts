/** The most that the runner accepts. docs/cases.md and docs/protocol.md state these. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  nesting: 32,
  windowSide: 1000,
  windowsInCase: 32,
  callsInCase: 1000,
  replyBytes: 64 * 1024 * 1024,
  terminalBytes: 8 * 1024 * 1024,
} as const;

export const TERM_NAME = /^[A-Za-z0-9][\w.+-]{0,63}$/;
