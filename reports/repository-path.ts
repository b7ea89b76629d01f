import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** A file's path from the top of the repository, which is how GitHub finds it, whatever folder the step ran in. */
export function repositoryPath(path: string): string {
  const file = real(resolve(path));
  const workspace = process.env.GITHUB_WORKSPACE;
  for (const top of [checkoutAbove(dirname(file)), workspace && real(resolve(workspace))]) {
    const inside = top && relative(top, file);
    if (inside && !inside.startsWith(`..${sep}`) && !isAbsolute(inside)) return inside.split(sep).join('/');
  }
  return path;
}

function checkoutAbove(folder: string): string | undefined {
  // A submodule has a .git file and no folder, and its files belong to the repository above it.
  if (existsSync(join(folder, '.git/HEAD'))) return folder;
  const above = dirname(folder) === folder ? undefined : checkoutAbove(dirname(folder));
  return above ?? (existsSync(join(folder, '.git')) ? folder : undefined);
}

function real(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}
