import { join } from 'node:path';
import { starterLauncher } from '../../runner/adapters/transports/starter.js';
import { stdioLauncher } from '../../runner/adapters/transports/stdio.js';
import { execute, ROOT } from './command.js';
import { fuzzHere, runHere } from './in-process.js';
import { scratch } from './scratch.js';

let starter: Promise<string> | undefined;

async function buildStarter() {
  const path = join(scratch(), 'starter');
  const { status, stderr } = await execute(process.env.CC ?? 'cc', [join(ROOT, 'adapters/c/starter.c'), '-o', path]);
  if (status !== 0) throw new Error(stderr);
  return path;
}

/** What `runHere` or `fuzzHere` gives for a C driver that is built already, with these variables in its environment. */
export async function judgeBuilt(driver, env, { command = 'run', ...options }) {
  starter ??= buildStarter();
  const path = await starter;
  const preparer = async (_, workspace) => {
    const own = Object.assign(Object.create(workspace), {
      adopt: (pid) => workspace.adopt(pid),
      endGroup: (pid) => workspace.endGroup(pid),
      environment: (setting) => ({ ...workspace.environment(setting), ...env }),
    });
    return { launcher: starterLauncher(path, driver, own, stdioLauncher(driver, [], own)), workspace, doubts: [] };
  };
  return (command === 'run' ? runHere : fuzzHere)({ command: [driver], pty: true }, options, preparer);
}
