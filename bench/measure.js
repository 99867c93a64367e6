import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function runOnce([job, ...args]) {
  const script = fileURLToPath(new URL('run-job.js', import.meta.url));
  const output = execFileSync(process.execPath, [script, job, ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return JSON.parse(output.trim().split('\n').at(-1));
}

/**
 * Runs each of `{ label: [job, ...args] }` in `runs` fresh processes, and returns the median of
 * every figure by label. The jobs take turns, so that a busy moment hits them alike.
 */
export function measure(jobs, runs) {
  const rounds = Array.from({ length: runs }, () => Object.values(jobs).map(runOnce));
  const medians = (index) =>
    Object.keys(rounds[0][index]).map((figure) => [
      figure,
      Math.round(median(rounds.map((round) => round[index][figure]))),
    ]);
  return Object.fromEntries(
    Object.keys(jobs).map((label, index) => [label, Object.fromEntries(medians(index))]),
  );
}
