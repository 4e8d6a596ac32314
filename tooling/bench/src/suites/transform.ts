// A million points through each of six transforms, in every way that the package can run them.
import { inChromium } from '../chromium';
import type { Contender, Outcome } from '../harness';
import { runProbe } from '../processes';
import { compare } from '../report';
import { arrayContender, converterContender } from '../transform/cases';
import { compareSix } from '../transform/compare-six';
import { nativeProjContender, projWasmContender } from '../transform/proj-peers';

function manyPoints(millions: number): Contender<number[]> {
  const run = (): Outcome<number[]> =>
    JSON.parse(runProbe('many-points', [`${millions}e6`]).stdout) as Outcome<number[]>;
  return { name: `${millions} million`, rounds: 3, run };
}

export async function run(): Promise<void> {
  console.log(`## transform.array\n${await compareSix(arrayContender, projWasmContender, nativeProjContender)}`);
  console.log(`\n## One point at a time\n${await compareSix(converterContender)}`);
  console.log(`\n## WebAssembly off\n${runProbe('without-webassembly', [], ['--no-expose-wasm']).stdout}`);
  console.log(`## In Chromium\n${inChromium('transforms')}\n`);
  await compare({
    name: '4326 to 32632 in place; memory beyond the points themselves',
    ours: manyPoints(1),
    peers: [manyPoints(10)],
    item: 'point',
    disagreement: (a, b) => (a.join() === b.join() ? undefined : `${a.join()} against ${b.join()}`),
  });
}
