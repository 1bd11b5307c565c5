import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { compare } from './against/compare';

/** Runs the named suites of bench/suites, or all of them. Each prints Markdown tables. */
async function runSuites(names: readonly string[]): Promise<void> {
  const available = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
  const wanted = names.length > 0 ? names : available;
  const unknown = wanted.filter((name) => !available.includes(name));
  if (unknown.length) {
    console.error(`There is no suite ${unknown.join(', ')}. The suites are: ${available.join(', ')}.`);
    process.exit(1);
  }

  for (const name of wanted) {
    console.log(`\n## ${name}\n`);
    const suite: { default: () => Promise<void> } = await import(`./suites/${name}.ts`);
    await suite.default();
  }
}

const words = process.argv.slice(2);
console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.version}`);
await (words[0] === 'against' ? compare(words.slice(1)) : runSuites(words));
