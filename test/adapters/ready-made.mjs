import { toyPort } from './toy-port.mjs';

/** The toy port with no newwin, and three windows of its own. `?defect=` names what is wrong with it. */
export default function open({ options: { defect } }) {
  const { newwin, ...port } = toyPort({ rows: 8, cols: 12 });
  const windows = [
    { name: 'map', size: [6, 12], at: [1, 0] },
    { name: 'sub', size: [6, 12], at: [1, 0] },
    { name: 'win', size: [1, 12] },
  ].map((entry) => ({ ...entry, window: newwin(...entry.size) }));
  const { wclrtobot } = port;
  if (defect === 'shared') windows[1].window = windows[0].window;
  if (defect === 'too-large') windows[0].at = [3, 0];
  if (defect === 'only-stdscr') port.wclrtobot = () => wclrtobot(port.stdscr);
  return { ...port, windows };
}
