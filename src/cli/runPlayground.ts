import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { reasonOf } from './files';
import { serveFolder } from './siteServer';
import type { Terminal } from './terminal';

const DEFAULT_PORT = 8009;

const HELP = `Usage: ffc-playground [--port N]

Serves FFC Playground on localhost until you press Ctrl+C.

  -p, --port N    The port (default: ${DEFAULT_PORT}, or another if that is taken). 0 takes any that is free.
  -h, --help      Show this text.
  -v, --version   Show the version.`;

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The `ffc-playground` command. It gives the running server, or else the exit status. */
export async function runPlayground(
  words: string[],
  site: string,
  terminal: Terminal,
): Promise<Server | number> {
  try {
    const { values } = parseArgs({ args: words, options: OPTIONS });
    if (values.help || values.version) {
      terminal.out(values.help ? HELP : `FFC Playground ${version}`);
      return 0;
    }
    if (!existsSync(join(site, 'index.html')))
      throw new Error('The app has not been built. Run `npm run build` first.');
    const server = await listen(site, values.port);
    terminal.out(
      `FFC Playground is at http://localhost:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it).`,
    );
    return server;
  } catch (error) {
    terminal.error(`ffc-playground: error: ${(error as Error).message}\n  See \`ffc-playground --help\`.`);
    return 1;
  }
}

async function listen(site: string, port?: string): Promise<Server> {
  if (port === undefined) return serveFolder(site, DEFAULT_PORT).catch(() => serveFolder(site, 0));
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new Error(`The port is a number from 0 to 65535, not \`${port}\`.`);
  return serveFolder(site, Number(port)).catch((cause: unknown) => {
    throw new Error(`Port ${port} cannot be used: ${reasonOf(cause)}. Choose another with \`--port\`.`, {
      cause,
    });
  });
}
