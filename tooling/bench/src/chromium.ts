import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { missingUnless, runProcess } from './processes';

const CHROMIUM_FLAGS = [
  '--headless',
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The report of a script from `browser/`, which finds `input` in the global INPUT. */
export function inChromium(script: string, input: unknown = null): string {
  const missing = missingUnless('chromium', ['--version'], 'chromium');
  if (missing) return `  skipped: ${missing}`;
  const folder = mkdtempSync(join(tmpdir(), 'geo-bench-'));
  try {
    const page = join(folder, 'index.html');
    writeFileSync(join(folder, 'input.js'), `const INPUT = ${JSON.stringify(input)};`);
    const address = new URL(`browser/${script}.global.js`, import.meta.url).href;
    writeFileSync(
      page,
      `<meta charset="utf-8"><body><script src="input.js"></script><script src="${address}"></script>`,
    );
    const flags = [
      ...CHROMIUM_FLAGS,
      `--user-data-dir=${join(folder, 'profile')}`,
      '--dump-dom',
      pathToFileURL(page).href,
    ];
    const report = /<body>(.*)<\/body>/s.exec(runProcess('chromium', flags).stdout)?.[1].replaceAll('&gt;', '>');
    if (!report?.includes('× our time')) throw new Error(`The page did not finish: ${report}`);
    return report;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
