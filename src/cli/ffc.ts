#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { runFfc } from './runFfc';
import { processTerminal } from './terminal';

// This file is two folders deep in the package, both as source and when built.
const includeDirectory = fileURLToPath(new URL('../../public', import.meta.url));
process.exitCode = runFfc(process.argv.slice(2), includeDirectory, processTerminal());
