import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Tests talk to local servers only, and so should their browser. */
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** Launch options for the first Chromium in: `CHROMIUM_PATH`, PATH, Playwright's cache, npm. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const executablePath = fromSetting() ?? fromPath() ?? fromPlaywright();
  return { ...(executablePath ? { executablePath } : await fromNpm()), args: OFFLINE };
}

function fromSetting(): string | undefined {
  const path = process.env.CHROMIUM_PATH;
  if (!path) return undefined;
  if (existsSync(path)) return path;
  throw new Error(`CHROMIUM_PATH is "${path}", which does not exist. Correct it, or unset it.`);
}

function fromPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const candidates = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return candidates.find((path) => existsSync(path));
}

function fromPlaywright(): string | undefined {
  const path = chromium.executablePath();
  return existsSync(path) ? path : undefined;
}

async function fromNpm(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'No Chromium was found, and the one from npm runs on x64 Linux only. ' +
        'Set CHROMIUM_PATH, or run "npx playwright install chromium".',
    );
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();

  // A bare system has no NSS. The package brings it, but unpacks it only on AWS Lambda.
  const archive = new URL('../../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'));
  const unpacked = join(dirname(executablePath), 'al2023');
  const libraries = join(unpacked, 'lib');
  if (!existsSync(libraries)) {
    mkdirSync(unpacked, { recursive: true });
    execFileSync('tar', ['-x'], {
      cwd: unpacked,
      input: brotliDecompressSync(readFileSync(archive)),
    });
  }

  // Nor has it fonts, without which no text is drawn: add the packaged ones to the system's.
  const fonts = join(dirname(executablePath), 'fonts');
  const fontConfig = join(fonts, 'with-system.conf');
  if (!existsSync(fontConfig)) {
    writeFileSync(
      fontConfig,
      `<fontconfig>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
        <dir prefix="relative">fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
      </fontconfig>`,
    );
  }

  const LD_LIBRARY_PATH = [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_FILE: fontConfig } };
}
