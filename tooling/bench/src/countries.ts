// Natural Earth's countries through `reproject` and through proj4js, in Node or in a page.
import { reproject } from '@geo/geometry';
import type { FeatureCollection, MultiPolygon, Polygon, Position } from 'geojson';
import proj4 from 'proj4';
import { feature } from 'topojson-client';
import { measure } from './harness';
import { formatResult } from './report';

export type Topology = Parameters<typeof feature>[0];
type Area = Polygon | MultiPolygon;
type Countries = FeatureCollection<Area>;
type Nested = Position | Nested[];

const TARGETS = {
  'EPSG:3857': 'EPSG:3857',
  'EPSG:3035': '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80 +towgs84=0,0,0,0,0,0,0',
  'EPSG:8857': '+proj=eqearth +datum=WGS84',
};

function positionsOf({ type, coordinates }: Area): Position[] {
  return type === 'Polygon' ? coordinates.flat() : coordinates.flat(2);
}

function countOf({ features }: Countries): number {
  return features.reduce((sum, { geometry }) => sum + positionsOf(geometry).length, 0);
}

/** What users of proj4js write. */
function walked(input: Countries, convert: (position: Position) => Position): Countries {
  const walk = (items: Nested): Nested =>
    typeof items[0] === 'number' ? convert(items as Position) : (items as Nested[]).map(walk);
  const features = input.features.map((each) => ({
    ...each,
    geometry: { ...each.geometry, coordinates: walk(each.geometry.coordinates) } as Area,
  }));
  return { ...input, features };
}

/** Only we mend the countries on the antimeridian, so those alone may differ. */
function differingCountries(ours: Countries, peer: Countries): string | undefined {
  const differing = ours.features.filter(({ geometry }, i) => {
    const [a, b] = [geometry, peer.features[i].geometry].map(positionsOf);
    return a.length !== b.length || a.some(([x, y], j) => !(Math.hypot(x - b[j][0], y - b[j][1]) < 0.01));
  });
  const names = differing.map(({ properties }) => String(properties?.name));
  return names.filter((name) => !['Russia', 'Fiji', 'Antarctica'].includes(name)).join(', ') || undefined;
}

export async function compareCountries(topology: Topology): Promise<string> {
  const world = feature(topology, topology.objects.countries) as Countries;
  const reports: string[] = [];
  for (const [code, definition] of Object.entries(TARGETS)) {
    const converter = proj4('EPSG:4326', definition);
    const result = await measure<Countries>({
      name: `Natural Earth's 10m countries to ${code}`,
      item: 'vertex',
      items: countOf(world),
      rounds: 21,
      ours: { name: 'reproject', run: () => ({ answer: reproject(world, 4326, code) }) },
      peers: [
        { name: 'reproject, cut: false', run: () => ({ answer: reproject(world, 4326, code, { cut: false }) }) },
        {
          name: 'walking with proj4js',
          run: () => ({ answer: walked(world, (position) => converter.forward(position)) }),
        },
        // What the same walk costs with no projection in it.
        { name: 'only copying each position', run: () => ({ answer: walked(world, (p) => [p[0], p[1]]) }) },
      ],
      disagreement: (ours, peer, name) => (name.startsWith('only') ? undefined : differingCountries(ours, peer)),
    });
    reports.push(formatResult(result));
  }
  return reports.join('\n');
}
