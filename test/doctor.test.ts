import { describe, expect, it } from 'vitest';
import { doctor } from '../runner/doctor.js';
import { cli } from './support/command.js';
import { quirky } from './support/quirky.js';
import { requires } from './support/requires.js';
import { ncursesBehind, toy, toyCommand, toyModule, toyProgram } from './support/samples.js';

const WITHOUT_FAULT = ['ok', 'absent', 'untried'];

/** What doctor says of each thing, and the calls that it sent with more than the zeros that reset a window. */
async function examine(adapter) {
  const [all, sent] = [[], new Set()];
  const trace = (line) => {
    const { calls = [] } = line.startsWith('> ') ? JSON.parse(line.slice(2)) : {};
    for (const [name, , ...values] of calls) if (values.some(Boolean)) sent.add(name);
  };
  await doctor({ adapter, trace, timeout: 60 }, (examined) => all.push(examined));
  return {
    sent,
    faults: all.filter(({ state }) => !WITHOUT_FAULT.includes(state)),
    named: (wanted) => all.filter(({ state }) => state === wanted).map(({ name }) => name),
  };
}

it('finds the bundled port sound, with everything on offer', async () => {
  const { status, stdout } = await cli(['doctor', '--adapter', 'typescript']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('The adapter is sound')]);
  expect(stdout).not.toMatch(/Not on offer|Not tried|PORT/);
});

it('says what a partial port does not offer, and finds no fault in that', async () => {
  const { status, stdout } = await cli(['doctor', ...toyModule('fixed=1&only=clear')]);
  expect(status).toBe(0);
  expect(stdout).toContain('fixed at 24x80');
  expect(stdout).toMatch(/Not on offer.*newwin.*wclrtoeol/);
});

describe("an adapter's slip is named, with its remedy", () => {
  it.each([
    ['swaps-cursor', /WRONG {2}wmove\n.*\n.*expected 0,1, observed 1,0\n.*Positions are y, x[\s\S]*1 slip to mend/],
    ['claims-bold', /EITHER attribute-bold\n[\s\S]*If the fault is the adapter's: Map bit 1/],
  ])('on the console: %s', async (defect, message) => {
    const { status, stdout } = await cli(['doctor', ...toyModule(`defect=${defect}`)]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(message)]);
    expect(stdout).not.toContain('The adapter is sound');
  });

  it.each([
    ['no result', toy('defect=returns-nothing'), [/^wrong wclrtoeol: Its result is null.*set "returns" to false/]],
    [
      'a misspelt hello',
      toyProgram('misspelt-hello'),
      [/^wrong hello: .*"retruns" is not a key of the hello. The nearest is "returns"/, /The nearest is "wclrtoeol"/],
    ],
    ['a crash at every request', toyProgram('always-crashes'), [/^wrong cells: .*SIGSEGV/]],
    [
      'the default pair as 255',
      quirky('default-pair-255'),
      [/^wrong cells: .*default colour pair as 255. It must report 0/],
    ],
  ])('%s', async (_, adapter, messages) => {
    const { faults } = await examine(adapter);
    expect(faults.map(({ state, name, title = '', note = '' }) => `${state} ${name}: ${title} ${note}`)).toEqual(
      messages.map((message) => expect.stringMatching(message)),
    );
  });
});

describe("a port's own bug", () => {
  it('gets no advice on the adapter, which is called sound', async () => {
    const { module } = quirky('never-wraps,refresh-ignores-clearok,wnoutrefresh-draws');
    const { status, stdout } = await cli(['doctor', '--adapter', module]);
    for (const name of ['wrap', 'clearok', 'wnoutrefresh']) expect(stdout).toContain(`PORT   ${name}\n`);
    expect(stdout).not.toMatch(/WRONG|EITHER|If the fault|to mend/);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/Leave the adapter as it is.*\nThe adapter is sound/)]);
  });

  it('that a slip could also explain is put down to neither', async () => {
    const { faults } = await examine(quirky('wbkgdset-repaints,subwindows-unshared'));
    expect(faults.map(({ name }) => name)).toContain('wbkgdset');
    expect(faults.filter(({ state }) => state === 'wrong')).toEqual([]);
    expect(faults.find(({ name }) => name === 'wbkgdset').state).toBe('doubtful');
  });

  describe('under a bundled adapter', () => {
    requires('libncurses-dev');

    it("is never the adapter's", async () => {
      const { faults } = await examine(ncursesBehind('#define wmove(w, y, x) wmove(w, y, (x) == 2 ? 1 : (x))'));
      expect(faults.length).toBeGreaterThan(0);
      expect(faults.filter(({ state, note }) => state !== 'port' || note)).toEqual([]);
    });
  });
});

describe('nothing is called ok that was not tried', () => {
  it('as it rests on something that is wrong', async () => {
    const { named } = await examine(quirky('default-pair-255'));
    expect(named('untried')).toContain('wattrset');
    expect(named('ok').filter((name) => !/^(handshake|screen|\w+-at-rest)$/.test(name))).toEqual([]);
  });

  it('as the adapter has no attribute or colour to try it with', async () => {
    const { named, sent } = await examine(toy('defect=idle-wattrset'));
    expect([...sent]).not.toContain('wattrset');
    expect(named('ok').filter((name) => /^(wattrset|rendition)$/.test(name))).toEqual([]);
  });
});

it('--trace shows the messages in both directions', async () => {
  const { stderr } = await cli(['doctor', '--trace', ...toyCommand('none')]);
  expect(stderr).toMatch(/^< \{"protocol":1/m);
  expect(stderr).toMatch(/^> \{"id":1,"calls":\[\["put"/m);
});
