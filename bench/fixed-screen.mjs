import { pathToFileURL } from 'node:url';

/** The JavaScript port at `?port=`, kept to 24x80. */
export default async function open({ options: { port }, ...setting }) {
  const { default: openPort } = await import(pathToFileURL(port).href);
  return { ...openPort({ ...setting, rows: 24, cols: 80, options: {} }), screen: [24, 80] };
}
