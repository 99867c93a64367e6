// A compiler runs in a thread, since nothing else can stop a loop that never ends.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { createQueue } from '../../../data/queue.ts';
import { LIMITS } from '../../../tokens/values.ts';
import { compileLess } from './compile-less.ts';
import { compileSass } from './compile-sass.ts';
import type { Language } from './find-import.ts';
import type { Compiled, Failure, Job } from './job.ts';

const COMPILERS = {
  sass: { packages: ['sass-embedded', 'sass'], compile: compileSass },
  less: { packages: ['less'], compile: compileLess },
};

/** The main file of the project's compiler, or of one that is installed beside this package. */
export function findCompiler(language: Language, cwd: string): string | undefined {
  for (const from of [join(cwd, 'package.json'), import.meta.url]) {
    for (const name of COMPILERS[language].packages) {
      try {
        return createRequire(from).resolve(name);
      } catch {
        // It is not installed there.
      }
    }
  }
  return undefined;
}

/** By compiler, a thread that has loaded it. It stays for the next save, and keeps no process alive. */
const threads = new Map<string, Worker>();

/** Starts loading a compiler, which takes longer than most runs of it. */
export function threadFor(language: Language, compiler: string): Worker {
  const known = threads.get(compiler);
  if (known) return known;
  const code = `const { parentPort, workerData } = require('node:worker_threads');
    // Sass wants a real path as the name of the program.
    process.argv[1] = workerData;
    require(workerData);
    const compile = ${String(COMPILERS[language].compile)};
    parentPort.on('message', async (job) => parentPort.postMessage(await compile(job, require)));`;
  const thread = new Worker(code, {
    eval: true,
    workerData: compiler,
    execArgv: [],
    // A compiler makes many short-lived objects.
    resourceLimits: { maxYoungGenerationSizeMb: 192, maxOldGenerationSizeMb: 2048 },
  });
  // A run that is under way reports the error.
  thread
    .on('error', () => {})
    .once('exit', () => threads.get(compiler) === thread && threads.delete(compiler));
  thread.unref();
  threads.set(compiler, thread);
  return thread;
}

function run(language: Language, job: Job): Promise<Compiled | Failure> {
  const thread = threadFor(language, job.compiler);
  return new Promise((resolve) => {
    const finish = (result: Compiled | Failure) => {
      clearTimeout(timer);
      thread.off('message', finish).off('error', stop).unref();
      resolve(result);
    };
    const stop = (cause: unknown) => {
      threads.delete(job.compiler);
      void thread.terminate();
      finish(cause instanceof Error ? { error: cause.message } : { error: '', isLate: true });
    };
    const timer = setTimeout(stop, LIMITS.compileSeconds * 1000);
    thread.on('message', finish).on('error', stop).postMessage(job);
  });
}

const inTurn = createQueue();

/** Runs one job at a time, so that each has the whole of its time limit. */
export function compile(language: Language, job: Job): Promise<Compiled | Failure> {
  return inTurn(() => run(language, job));
}
