import picomatch from 'picomatch';

/** Part `index` of `of`, counting from 1. */
export interface Shard {
  readonly index: number;
  readonly of: number;
}

export function inShard(position: number, shard: Shard | undefined): boolean {
  return !shard || position % shard.of === shard.index - 1;
}

/** An id matches a glob, or is the very text given, or lies under it as under a folder. No globs: every id matches. */
export function matcherFor(globs: readonly string[]): (id: string) => boolean {
  if (globs.length === 0) return () => true;
  // With `bash`, a single star crosses slashes, so that `*wrap*` finds what it looks as if it should.
  const matches = globs.filter(Boolean).map((glob) => picomatch(glob, { dot: true, bash: true }));
  return (id) =>
    globs.some((glob) => id === glob || id.startsWith(`${glob.replace(/\/$/, '')}/`)) ||
    matches.some((match) => match(id));
}
