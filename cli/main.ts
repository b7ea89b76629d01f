#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { entryPoint } from '../cases/loader/package-file.js';

await import(pathToFileURL(entryPoint('cli/program')).href);
