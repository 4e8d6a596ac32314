import type { Position } from 'geojson';

/** Keeps the time linear even for places that were chosen to collide. */
const MOST_PROBES = 64;
/** Up to this many vertices, comparing each two is quicker than making a table. */
const FEW = 24;

/** One number for a place, which others seldom share. Adding 0 gives -0 the bits of 0. */
export function fingerprint(position: Position): number {
  return position[0] + position[1] * Math.PI + 0;
}

/**
 * For each vertex of the paths in turn, 1 if another lies at the same place. Rarely, one that is alone is marked too.
 * An open-addressed table is far quicker than a `Map` with a key for each vertex.
 */
export function markRepeats(paths: readonly (readonly Position[])[]): Uint8Array {
  const count = paths.reduce((sum, { length }) => sum + length, 0);
  const marks = new Uint8Array(count);
  if (count <= FEW) {
    const all = ([] as Position[]).concat(...paths).map(fingerprint);
    for (let i = 0; i < count; i++) marks[i] = Number(all.indexOf(all[i]) !== all.lastIndexOf(all[i]));
    return marks;
  }

  const fingerprints = new Float64Array(count);
  let next = 0;
  for (const path of paths) for (let i = 0; i < path.length; i++) fingerprints[next++] = fingerprint(path[i]);
  const words = new Int32Array(fingerprints.buffer);
  const shift = Math.clz32(count | 1) - 1;
  // A slot holds the index of a vertex plus one, or 0 while it is free.
  const slots = new Int32Array(2 ** (32 - shift) + MOST_PROBES);
  for (let i = 0; i < count; i++) {
    let slot = Math.imul(words[2 * i] ^ Math.imul(words[2 * i + 1], 0x85ebca6b), 0x9e3779b1) >>> shift;
    const end = slot + MOST_PROBES;
    while (slot < end && slots[slot] !== 0 && fingerprints[slots[slot] - 1] !== fingerprints[i]) slot++;
    if (slot === end) marks[i] = 1;
    else if (slots[slot] === 0) slots[slot] = i + 1;
    else marks[i] = marks[slots[slot] - 1] = 1;
  }
  return marks;
}
