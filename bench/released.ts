import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../cases/loader/package-file.js';
import { Refusal } from '../cases/loader/refusal.js';

export const RELEASED = 'fb2ecfc';

/** Builds that commit in out/, once, with its own dependencies. Returns its folder. */
export function buildReleased(): string {
  const folder = packageFile('out', RELEASED);
  if (existsSync(join(folder, 'built'))) return folder;
  const archive = spawnSync('git', ['archive', RELEASED], { cwd: packageFile(), maxBuffer: 2 ** 30 });
  if (archive.status !== 0)
    throw new Refusal(
      `The benchmark measures against commit ${RELEASED}, which git cannot find here. A shallow clone lacks it: run "git fetch --unshallow".\n${archive.error?.message ?? archive.stderr}`,
    );
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: archive.stdout });
  execFileSync('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  writeFileSync(join(folder, 'built'), '');
  return folder;
}
