// Runs one file of jobs/ and prints its cost: its imports and its work, without Node's start-up.
const [job, ...args] = process.argv.slice(2);

const start = { cpu: process.cpuUsage(), time: performance.now(), rss: process.memoryUsage.rss() };
const { run } = await import(`./jobs/${job}.js`);
const counts = await run(...args);
const { user, system } = process.cpuUsage(start.cpu);

console.log(
  JSON.stringify({
    cpuMs: (user + system) / 1000,
    wallMs: performance.now() - start.time,
    peakMiB: (process.resourceUsage().maxRSS * 1024 - start.rss) / 2 ** 20,
    ...counts,
  }),
);
