import type { Position } from 'geojson';
import { isSamePlace } from '../plane/position';
import { fingerprint } from '../plane/repeats';

/** Where positions lie: on the source map, on the globe in degrees, or on the target map. */
export type View = 'source' | 'globe' | 'target';

/** The same vertices in each view. */
export type Views = Readonly<Record<View, readonly Position[]>>;

interface RunEnd {
  readonly views: Views;
  readonly index: number;
  /** The index of the run's other end. */
  readonly far: number;
}

const VIEWS: readonly View[] = ['source', 'globe', 'target'];

/**
 * Runs of vertices that have been taken out of paths, each leaving one edge between its ends.
 * An end is known by its place, which no other vertex of those paths may share, so it survives being copied.
 */
export class Runs {
  /** By fingerprint. */
  #ends: Record<View, Map<number, RunEnd[]>> | undefined;

  get isEmpty(): boolean {
    return this.#ends === undefined;
  }

  add(views: Views, first: number, last: number): void {
    this.#ends ??= { source: new Map(), globe: new Map(), target: new Map() };
    for (const end of [
      { views, index: first, far: last },
      { views, index: last, far: first },
    ]) {
      for (const view of VIEWS) {
        const key = fingerprint(views[view][end.index]);
        const ends = this.#ends[view].get(key);
        if (ends) ends.push(end);
        else this.#ends[view].set(key, [end]);
      }
    }
  }

  #endAt(position: Position, view: View): RunEnd | undefined {
    return this.#ends?.[view]
      .get(fingerprint(position))
      ?.find(({ views, index }) => isSamePlace(views[view][index], position));
  }

  #startOf(a: Position, b: Position, view: View): RunEnd | undefined {
    const end = this.#endAt(a, view);
    return end && isSamePlace(end.views[view][end.far], b) ? end : undefined;
  }

  /** The end of a run in another view; undefined for any other position. */
  counterpart(position: Position, from: View, to: View): Position | undefined {
    const end = this.#endAt(position, from);
    return end?.views[to][end.index];
  }

  /** Whether an edge stands for a run. */
  standsFor(a: Position, b: Position, view: View): boolean {
    return this.#startOf(a, b, view) !== undefined;
  }

  /** The path with its runs put back, whichever way it goes along them. */
  restored(path: Position[], view: View): Position[] {
    if (this.isEmpty) return path;
    const starts = path.map((position, i) => path[i + 1] && this.#startOf(position, path[i + 1], view));
    const full = new Array<Position>(starts.reduce((sum, end) => sum + (end ? Math.abs(end.far - end.index) : 1), 0));
    let next = 0;
    for (let i = 0; i < path.length; i++) {
      full[next++] = path[i];
      const start = starts[i];
      if (!start) continue;
      const vertices = start.views[view];
      const step = start.far > start.index ? 1 : -1;
      for (let k = start.index + step; k !== start.far; k += step) full[next++] = vertices[k];
    }
    return full;
  }
}
