import { makeValid, reproject, smooth, transformBounds } from '@geo/geometry';
import type { GeoJSON, Polygon } from 'geojson';
import { createRequire } from 'node:module';
import { inChromium } from '../chromium';
import { compareCountries, type Topology } from '../countries';
import type { Contender } from '../harness';
import { missingUnless, runProcess } from '../processes';
import { compare } from '../report';

const PYTHON = '/usr/bin/python3';

/** A wavy ring around the north pole of a polar map, which crosses itself once if `isKnotted`. */
function coast(count: number, isKnotted = false): Polygon {
  const ring = Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / count, 2e6 + (2e7 / count) * Math.sin(i)];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const knot = isKnotted
    ? [
        [3e6, 1e5],
        [3e6, -1e5],
      ]
    : [];
  return { type: 'Polygon', coordinates: [[...ring, ...knot, ring[0]]] };
}

/** The peer is ourselves at ten times the size: a ratio near 1 means linear time. */
async function growth(
  name: string,
  count: number,
  work: (polygon: Polygon) => GeoJSON,
  isKnotted = false,
): Promise<void> {
  const ofSize = (items: number): Contender<string> => {
    const polygon = coast(items, isKnotted);
    return { name: `${items.toLocaleString('en')} vertices`, run: () => ({ answer: work(polygon).type, items }) };
  };
  await compare({
    name: `Growth of ${name}`,
    item: 'vertex',
    rounds: 3,
    ours: ofSize(count),
    peers: [ofSize(10 * count)],
    disagreement: (small, large) => (small === large ? undefined : `a ${small} against a ${large}`),
  });
}

/** pyproj samples each edge; this many points bring it within a millionth of the span. */
async function bounds(): Promise<void> {
  const [box, repeats] = [[2_200_000, 1_000_000, 7_400_000, 5_700_000], 50];
  const script = `import json, time, pyproj
transformer = pyproj.Transformer.from_crs(3035, 4258, always_xy=True)
start = time.perf_counter()
for _ in range(${repeats}): box = transformer.transform_bounds(${box.join(', ')}, densify_pts=2000)
print(json.dumps([(time.perf_counter() - start) * 1000, *box]))`;
  await compare<number[]>({
    name: 'Bounds of Europe, EPSG:3035 to 4258',
    item: 'box',
    items: repeats,
    ours: {
      name: 'transformBounds',
      run: () => ({ answer: Array.from({ length: repeats }, () => transformBounds(box, 3035, 4258))[0] }),
    },
    peers: [
      {
        name: 'pyproj, 2,000 points an edge',
        missing: missingUnless(PYTHON, ['-c', 'import pyproj'], 'python3-pyproj'),
        rounds: 3,
        run() {
          const [milliseconds, ...answer] = JSON.parse(runProcess(PYTHON, ['-c', script]).stdout) as number[];
          return { answer, milliseconds };
        },
      },
    ],
    disagreement: (ours, peer) =>
      ours.every((value, i) => Math.abs(value - peer[i]) < 5e-5) ? undefined : peer.join(),
  });
}

export async function run(): Promise<void> {
  const topology = createRequire(import.meta.url)('world-atlas/countries-10m.json') as Topology;
  console.log(`## In Chromium\n${inChromium('countries', topology)}\n`);
  console.log(`## In Node\n${await compareCountries(topology)}`);
  await growth('reproject', 100_000, (polygon) => reproject(polygon, 3413, 3995));
  await growth('reproject, closing a ring around the pole', 30_000, (polygon) => reproject(polygon, 3413, 4326));
  await growth('smooth with keepValid', 2000, (polygon) => smooth(polygon, 0, { keepValid: true }));
  await growth('makeValid', 3000, makeValid, true);
  await bounds();
}
