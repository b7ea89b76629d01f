import { setFlagsFromString } from 'node:v8';

// Scenarios in flight survive a collection or two. V8 would take them for long-lived, and allocate all later ones so.
setFlagsFromString('--no-allocation-site-pretenuring');
