import { packageFile } from '../cases/loader/package-file.js';
import { writeAtomically } from '../runner/results/write-atomically.js';
import { generatedFiles } from './generated-files.js';

for (const [path, text] of generatedFiles()) {
  writeAtomically(packageFile(path), text);
  console.log(`Wrote ${path}`);
}
