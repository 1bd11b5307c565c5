#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runPlayground } from './runPlayground';
import { processTerminal } from './terminal';

// This file is two folders deep in the package, both as source and when built.
const site = fileURLToPath(new URL('../../dist/site', import.meta.url));
void runPlayground(process.argv.slice(2), site, processTerminal()).then((outcome) => {
  if (typeof outcome === 'number') process.exitCode = outcome;
});
