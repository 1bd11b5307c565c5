#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runFfc } from './runFfc';
import { processTerminal } from './terminal';

/** From dist/bin, where the build puts this file. */
const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

void Promise.resolve(runFfc(process.argv.slice(2), pathOf('../../public'), processTerminal())).then(
  (status) => (process.exitCode = status),
);
