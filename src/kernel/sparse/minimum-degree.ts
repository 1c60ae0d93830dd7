// The approximate minimum degree ordering of Amestoy, Davis and Duff (1996). Eliminating an unknown joins its neighbours
// into a clique. The clique is kept as one list of members, named after that pivot, so the graph never grows. The next
// pivot is an unknown v with the least bound on its degree,
//   |neighbours of v| + |newest clique, without v| + Σ |older clique of v, without the newest|.
// Unknowns with the same neighbours and cliques are merged into one, whose weight is their number.
import type { Pattern } from './compressed.js';
import { DegreeLists, type TieBreak } from './degree-lists.js';
import { requireFillWithinLimit } from './limits.js';

/** An unknown is a hub if it has more than √n neighbours, and this many times the mean. */
const HUB_RATIO = 10;
/** A hash stays a small integer, which engines need not box. */
const HASH_MASK = 0x3fffffff;

const NO_MEMBERS: readonly number[] = [];

class QuotientGraph {
  readonly order: number[] = [];
  /** The total weight of the unknowns that are still in the graph. */
  remaining = 0;
  /** The two lists of v both start at `starts[v]`. It gains a clique only as it loses a clique or a neighbour. */
  private readonly starts: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly cliques: Int32Array;
  private readonly neighbourCounts: Int32Array;
  private readonly cliqueCounts: Int32Array;
  /** It is 0 for an unknown that is eliminated, merged into another, or set aside. */
  private readonly weights: Int32Array;
  /** Links the unknowns that were merged into one ring. */
  private readonly rings: Int32Array;
  /** A clique that a newer one has absorbed has no members and no weight. */
  private readonly members: (readonly number[])[];
  private readonly cliqueWeights: Int32Array;
  /** The last pivot whose clique took in each unknown, or met each older clique. */
  private readonly metBy: Int32Array;
  /** The weight that each clique, or all that adjoins each unknown, has outside the newest clique. */
  private readonly outside: Int32Array;
  /** A hash table of the newest clique, as chains of places in it. */
  private readonly firstOfHash: Int32Array;
  private readonly nextOfHash: Int32Array;
  /** The last unknown whose lists were seen to hold each neighbour or clique, and when. */
  private readonly marks: Float64Array;
  private mark = 0;
  private readonly lists: DegreeLists;

  constructor({ ncols: n, starts, rows }: Pattern, isHub: (v: number) => boolean) {
    const perUnknown = (): Int32Array => new Int32Array(n);
    this.starts = starts;
    this.neighbours = new Int32Array(rows.length);
    this.cliques = new Int32Array(rows.length);
    this.neighbourCounts = perUnknown();
    this.cliqueCounts = perUnknown();
    this.weights = perUnknown().map((_, v) => (isHub(v) ? 0 : 1));
    this.rings = perUnknown().map((_, v) => v);
    this.members = new Array<readonly number[]>(n).fill(NO_MEMBERS);
    this.cliqueWeights = perUnknown();
    this.metBy = perUnknown().fill(-1);
    this.outside = perUnknown();
    this.firstOfHash = perUnknown();
    this.nextOfHash = perUnknown();
    this.marks = new Float64Array(n);
    this.lists = new DegreeLists(n);
    for (let v = n - 1; v >= 0; v--) {
      if (this.weights[v] === 0) continue;
      for (let p = starts[v]; p < starts[v + 1]; p++) {
        if (rows[p] !== v && this.weights[rows[p]]) this.neighbours[starts[v] + this.neighbourCounts[v]++] = rows[p];
      }
      this.lists.insert(v, this.neighbourCounts[v]);
      this.remaining++;
    }
  }

  /** Eliminates an unknown of least degree and all that can go with it, and gives the weight of the clique that is left. */
  eliminateNext(tieBreak: TieBreak): number {
    const { weights, outside, lists } = this;
    const pivot = lists.takeLeast(tieBreak);
    this.retire(pivot);
    const clique = this.gatherClique(pivot);
    this.measureOlderCliques(pivot, clique);
    const hashes = clique.map((v) => this.prune(pivot, v));
    // A member that adjoins nothing else makes no more fill, so it goes at once.
    for (const v of clique) if (outside[v] === 0) this.retire(v);
    this.mergeTwins(clique, hashes);

    const members = clique.filter((v) => weights[v] > 0);
    const weight = members.reduce((total, v) => total + weights[v], 0);
    for (const v of members) {
      lists.insert(v, Math.min(this.remaining, Math.min(outside[v], lists.degrees[v]) + weight) - weights[v]);
    }
    this.members[pivot] = members;
    this.cliqueWeights[pivot] = weight;
    return weight;
  }

  private retire(v: number): void {
    for (let k = 0, u = v; k < this.weights[v]; k++, u = this.rings[u]) this.order.push(u);
    this.remaining -= this.weights[v];
    this.weights[v] = 0;
  }

  private absorb(clique: number): void {
    this.members[clique] = NO_MEMBERS;
    this.cliqueWeights[clique] = 0;
  }

  /** The neighbours of the pivot and the members of its cliques, which the new one absorbs. */
  private gatherClique(pivot: number): number[] {
    const { starts, weights, metBy, members } = this;
    const clique: number[] = [];
    const take = (v: number): void => {
      if (weights[v] === 0 || metBy[v] === pivot) return;
      metBy[v] = pivot;
      this.lists.remove(v);
      clique.push(v);
    };
    for (let k = 0; k < this.cliqueCounts[pivot]; k++) {
      const older = this.cliques[starts[pivot] + k];
      for (const v of members[older]) take(v);
      this.absorb(older);
    }
    for (let k = 0; k < this.neighbourCounts[pivot]; k++) take(this.neighbours[starts[pivot] + k]);
    return clique;
  }

  /** Each member of the new clique takes its own weight from the older cliques that it is in. */
  private measureOlderCliques(pivot: number, clique: readonly number[]): void {
    const { starts, cliques, metBy, outside } = this;
    for (const v of clique) {
      for (let p = starts[v], end = p + this.cliqueCounts[v]; p < end; p++) {
        const older = cliques[p];
        if (metBy[older] !== pivot) outside[older] = this.cliqueWeights[older];
        metBy[older] = pivot;
        outside[older] -= this.weights[v];
      }
    }
  }

  /** Drops from the lists of v all that the new clique covers, measures the rest, and gives a hash of that. */
  private prune(pivot: number, v: number): number {
    const { cliques, neighbours, weights, outside } = this;
    const start = this.starts[v];
    let weight = 0;
    let hash = 0;
    let kept = start;
    for (let p = start, end = p + this.cliqueCounts[v]; p < end; p++) {
      const older = cliques[p];
      if (outside[older] === 0) this.absorb(older);
      if (outside[older] <= 0) continue;
      cliques[kept++] = older;
      weight += outside[older];
      hash = (hash + older) | 0;
    }
    cliques[kept++] = pivot;
    this.cliqueCounts[v] = kept - start;
    kept = start;
    for (let p = start, end = p + this.neighbourCounts[v]; p < end; p++) {
      const u = neighbours[p];
      if (weights[u] === 0 || this.metBy[u] === pivot) continue;
      neighbours[kept++] = u;
      weight += weights[u];
      hash = (hash + u) | 0;
    }
    this.neighbourCounts[v] = kept - start;
    outside[v] = Math.min(weight, weights.length);
    return hash & HASH_MASK;
  }

  private mergeTwins(clique: readonly number[], hashes: readonly number[]): void {
    const { weights, rings, firstOfHash, nextOfHash } = this;
    for (let k = 0; k < clique.length; k++) firstOfHash[k] = -1;
    for (let k = 0; k < clique.length; k++) {
      const v = clique[k];
      if (weights[v] === 0) continue;
      const chain = hashes[k] % clique.length;
      let other = firstOfHash[chain];
      while (other >= 0 && !(hashes[other] === hashes[k] && this.areTwins(clique[other], v))) other = nextOfHash[other];
      if (other < 0) {
        nextOfHash[k] = firstOfHash[chain];
        firstOfHash[chain] = k;
      } else {
        const twin = clique[other];
        [rings[twin], rings[v]] = [rings[v], rings[twin]];
        weights[twin] += weights[v];
        weights[v] = 0;
      }
    }
  }

  private areTwins(u: number, v: number): boolean {
    return (
      this.outside[u] === this.outside[v] &&
      this.listsAgree(this.cliques, this.cliqueCounts, u, v) &&
      this.listsAgree(this.neighbours, this.neighbourCounts, u, v)
    );
  }

  private listsAgree(items: Int32Array, counts: Int32Array, u: number, v: number): boolean {
    if (counts[u] !== counts[v]) return false;
    const { starts, marks } = this;
    const mark = ++this.mark;
    for (let k = 0; k < counts[u]; k++) marks[items[starts[u] + k]] = mark;
    for (let k = 0; k < counts[v]; k++) if (marks[items[starts[v] + k]] !== mark) return false;
    return true;
  }
}

/**
 * An order of elimination with little fill, for a symmetric pattern. Hubs are set aside and come last, since the lists of
 * one would be read again for each of its neighbours.
 */
export function minimumDegreeOrder(op: string, pattern: Pattern, tieBreak: TieBreak): number[] {
  const { ncols: n, starts, rows } = pattern;
  const hubDegree = Math.max(Math.sqrt(n), (HUB_RATIO * rows.length) / n);
  const isHub = (v: number): boolean => starts[v + 1] - starts[v] > hubDegree;
  const graph = new QuotientGraph(pattern, isHub);
  const { order } = graph;
  for (let fill = 0; graph.remaining > 0;) {
    const before = order.length;
    const weight = graph.eliminateNext(tieBreak);
    fill += (order.length - before) * weight;
    // The clique will be a dense block one day, so a hopeless matrix shows early.
    requireFillWithinLimit(op, Math.max(fill, weight * weight));
  }
  for (let v = 0; v < n; v++) if (isHub(v)) order.push(v);
  return order;
}
