/** The port to test, in one of the ways in that the command line has. */
export type AdapterChoice =
  /** Compiler and linker words for the bundled C driver, and the words of a command to start it through. */
  | { readonly cc: string; readonly header?: string | undefined; readonly exec?: string | undefined }
  /** A bundled adapter's name, or the path of a JavaScript module. Either may end in `?key=value&...`. */
  | { readonly module: string }
  /** A program that speaks the protocol. */
  | { readonly command: readonly string[]; readonly pty?: boolean | undefined };
