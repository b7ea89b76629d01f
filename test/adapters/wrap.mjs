/** Replaces a method. The replacement gets the old one first. */
export function wrap(port, name, replacement) {
  const old = port[name];
  port[name] = (...args) => replacement(old, ...args);
}
