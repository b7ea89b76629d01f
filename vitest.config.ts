import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

/** A test that imports a source file gets its build. That is what ships, and Node runs it faster than vitest would. */
const fromBuild: Plugin = {
  name: 'from-build',
  enforce: 'pre',
  resolveId(name, importer) {
    if (!importer || !name.startsWith('.')) return undefined;
    const built = join(root, 'dist', relative(root, join(dirname(importer), name)));
    return existsSync(built) ? built : undefined;
  },
};

function project(name: string, include: string) {
  return {
    plugins: [fromBuild],
    test: {
      name,
      include: [include],
      server: { deps: { external: [/\/dist\//] } },
      setupFiles: ['test/support/coverage.ts'],
      // Many tests start real processes. None measures time, so the limit only ends a hang.
      testTimeout: 240_000,
      hookTimeout: 240_000,
    },
  };
}

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    maxWorkers: 2,
    projects: [project('quick', 'test/*.test.ts'), project('slow', 'test/slow/*.test.ts')],
  },
});
