import { execFileSync } from 'node:child_process';

/** The tests run the build, so it must not be stale. The scripts of package.json have made it already. */
export default function build() {
  if (/^(test|coverage)/.test(process.env.npm_lifecycle_event ?? '')) return;
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
