import Flatbush from 'flatbush';
import type { Position } from 'geojson';

export type Box = [minX: number, minY: number, maxX: number, maxY: number];

export function boxOf(path: readonly Position[]): Box {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < path.length; i++) {
    const x = path[i][0];
    const y = path[i][1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return [minX, minY, maxX, maxY];
}

/** A search for the indices of the boxes that meet a given one. */
export function indexBoxes(boxes: readonly Box[]): (box: Box) => number[] {
  if (boxes.length === 0) return () => [];
  const index = new Flatbush(boxes.length);
  for (const box of boxes) index.add(box[0], box[1], box[2], box[3]);
  index.finish();
  return (box) => index.search(box[0], box[1], box[2], box[3]);
}

/** Calls `visit` once for each two paths whose boxes come within `margin`, the lower index first. */
export function forEachNearPair(
  paths: readonly (readonly Position[])[],
  visit: (i: number, j: number) => void,
  margin = 0,
): void {
  const boxes = paths.map(boxOf);
  const search = indexBoxes(boxes);
  boxes.forEach(([x1, y1, x2, y2], i) => {
    for (const j of search([x1 - margin, y1 - margin, x2 + margin, y2 + margin])) if (j > i) visit(i, j);
  });
}
