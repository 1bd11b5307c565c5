import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

/** Runs the named suites of bench/suites, or all of them. Each prints Markdown tables. */
const available = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = wanted.filter((name) => !available.includes(name));
if (unknown.length) {
  console.error(`There is no suite ${unknown.join(', ')}. The suites are: ${available.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.version}`);
for (const name of wanted) {
  console.log(`\n## ${name}\n`);
  const suite: { default: () => Promise<void> } = await import(`./suites/${name}.ts`);
  await suite.default();
}
