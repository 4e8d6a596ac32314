import type { Position } from 'geojson';

/**
 * For each vertex of the paths in turn, 1 if another lies at the same place. Now and then one that merely shares a
 * fingerprint is marked too. An open-addressed table is over ten times as fast as a `Map` with a key for each vertex.
 */
export function markRepeats(paths: readonly (readonly Position[])[]): Uint8Array {
  const count = paths.reduce((sum, { length }) => sum + length, 0);
  const fingerprints = new Float64Array(count);
  let next = 0;
  // Adding 0 makes -0 and 0 alike.
  for (const path of paths)
    for (let i = 0; i < path.length; i++) fingerprints[next++] = path[i][0] + path[i][1] * Math.PI + 0;

  const words = new Int32Array(fingerprints.buffer);
  const shift = Math.clz32(count | 1) - 1;
  const slots = new Int32Array(2 ** (32 - shift));
  const marks = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    if (Number.isNaN(fingerprints[i])) continue;
    let slot = Math.imul(words[2 * i] ^ Math.imul(words[2 * i + 1], 0x85ebca6b), 0x9e3779b1) >>> shift;
    while (slots[slot] !== 0 && fingerprints[slots[slot] - 1] !== fingerprints[i])
      slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === 0) slots[slot] = i + 1;
    else marks[i] = marks[slots[slot] - 1] = 1;
  }
  return marks;
}
