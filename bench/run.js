// `npm run bench` runs every file in benchmarks/; `npm run bench -- primer` runs one.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';

// Each scratch project removes itself on exit.
process.setMaxListeners(50);

const folder = new URL('benchmarks/', import.meta.url);
/** As in the table of docs/performance.md. The other benchmarks follow these. */
const ORDER = ['save', 'toolbar', 'search', 'page', 'elements', 'payload', 'axes', 'primer'];
const all = [...new Set([...ORDER, ...readdirSync(folder).map((file) => basename(file, '.js'))])];
const { values, positionals } = parseArgs({
  options: { runs: { type: 'string' } },
  allowPositionals: true,
});

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const unknown = positionals.find((name) => !all.includes(name));
if (unknown) refuse(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
const runs = Number(values.runs ?? 5);
if (!Number.isInteger(runs) || runs < 1)
  refuse(`--runs takes a whole number from 1, not "${values.runs}".`);

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, Node ${process.version}`,
);
console.log(`Medians over ${runs} runs`);

const verdicts = [];

async function report(name) {
  const benchmark = await import(new URL(`${name}.js`, folder).href);
  console.log(`\n${name}: ${benchmark.title}`);
  const { rows, targets } = await benchmark.run({ runs });
  console.table(rows);
  for (const { label, value, limit } of targets) {
    const met = value <= limit;
    const figure = `${Number(value.toPrecision(4))} (at most ${limit})`;
    verdicts.push(`${met ? 'met   ' : 'MISSED'} ${name}, ${label}: ${figure}`);
    if (!met) process.exitCode = 1;
  }
}

for (const name of positionals.length ? positionals : all) {
  await report(name).catch((error) => {
    console.error(error);
    verdicts.push(`FAILED ${name}`);
    process.exitCode = 1;
  });
}
console.log(`\n${verdicts.join('\n')}`);
