import { setFlagsFromString } from 'node:v8';

// Scenarios in flight survive a collection or two. V8 would take them for long-lived, and allocate all later ones so.
setFlagsFromString('--no-allocation-site-pretenuring');

// A run lasts seconds. With its usual inlining, V8 spends as long compiling as the code runs, on a core that a job needs.
setFlagsFromString('--max-inlined-bytecode-size=80');
setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');

// What lives is small and steady. V8 would let garbage grow to four times that before it collects any.
setFlagsFromString('--heap-growing-percent=60');
