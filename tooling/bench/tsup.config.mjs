import { readdirSync } from 'node:fs';

const probes = readdirSync('src/probes').map((file) => `src/probes/${file}`);

const inNode = {
  entry: ['src/main.ts', ...probes],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Measure the packages as they are built, not a second bundle of them.
  skipNodeModulesBundle: true,
  clean: ['!browser/**'],
  silent: true,
};

const inBrowser = {
  entry: ['src/browser/transforms.ts', 'src/browser/countries.ts'],
  outDir: 'dist/browser',
  format: 'iife',
  platform: 'browser',
  noExternal: [/./],
  silent: true,
};

export default [inNode, inBrowser];
