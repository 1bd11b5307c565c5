import { BucketQueue } from './bucketQueue';
import type { Lists } from './sparseMatrix';

const NONE = -1;

/** An order of elimination that keeps the fill of the factors low, by approximate minimum degree. */
export function minimumDegreeOrder(graph: Lists): Int32Array {
  return new QuotientGraph(graph).eliminateAll();
}

/**
 * The graph of what is left to eliminate. An eliminated unknown becomes a clique, which is stored as the list
 * of its members, so the graph never grows. Unknowns with the same neighbours merge into one weighted variable.
 */
class QuotientGraph {
  /** Holds every list: for a clique its members; for a variable its cliques, then its other neighbours. */
  private pool: Int32Array;
  private poolSize: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly cliqueCount: Int32Array;
  /** How many unknowns a variable stands for: 0 once it is merged, eliminated or set aside. */
  private readonly weight: Int32Array;
  /** A bound on the weight of a variable's neighbours. */
  private readonly degree: Int32Array;
  /** The weight of a clique's members: 0 once a larger clique has absorbed it. */
  private readonly cliqueWeight: Int32Array;
  /** The weight of a clique's members outside the newest clique. */
  private readonly outside: Int32Array;
  /** The last pivot that reached a variable or a clique. */
  private readonly reachedBy: Int32Array;
  /** The unknowns of a variable form a ring. */
  private readonly nextTwin: Int32Array;
  private readonly hash: Int32Array;
  private readonly firstWithHash: Int32Array;
  private readonly nextWithHash: Int32Array;
  private readonly comparedIn: Int32Array;
  private comparison = 0;
  private readonly queue: BucketQueue;
  private readonly order: Int32Array;
  private done = 0;
  private remaining: number;

  constructor({ starts, items }: Lists) {
    const size = starts.length - 1;
    const array = (value: number): Int32Array => new Int32Array(size).fill(value);
    this.pool = items.slice();
    this.poolSize = items.length;
    this.start = starts.slice(0, size);
    this.length = this.start.map((start, v) => starts[v + 1] - start);
    this.degree = this.length.slice();
    this.cliqueCount = array(0);
    this.weight = array(1);
    this.cliqueWeight = array(0);
    this.outside = array(0);
    this.reachedBy = array(NONE);
    this.nextTwin = array(0).map((_, v) => v);
    this.hash = array(0);
    this.firstWithHash = array(NONE);
    this.nextWithHash = array(NONE);
    this.comparedIn = array(0);
    this.queue = new BucketQueue(size);
    this.order = array(0);
    this.remaining = size;
    // An unknown that touches most others, such as a Lagrange multiplier, would slow every step: it goes last.
    const dense = Math.max(10 * Math.sqrt(size), (10 * items.length) / size);
    for (let v = 0; v < size; v++) {
      if (this.degree[v] <= dense) {
        this.queue.insert(v, this.degree[v]);
      } else {
        this.weight[v] = 0;
        this.order[--this.remaining] = v;
      }
    }
  }

  eliminateAll(): Int32Array {
    while (this.remaining > 0) {
      const pivot = this.queue.takeLeast();
      this.emit(pivot);
      this.formClique(pivot);
      this.weighOtherCliques(pivot);
      const [first, end] = [this.start[pivot], this.start[pivot] + this.length[pivot]];
      for (let k = first; k < end; k++) this.prune(this.pool[k], pivot);
      for (let k = first; k < end; k++) this.mergeTwins(this.hash[this.pool[k]]);
      this.requeueMembers(pivot);
    }
    return this.order;
  }

  private emit(variable: number): void {
    let unknown = variable;
    do {
      this.order[this.done++] = unknown;
      unknown = this.nextTwin[unknown];
    } while (unknown !== variable);
    this.remaining -= this.weight[variable];
    this.weight[variable] = 0;
  }

  /** The pivot's neighbours become one clique, which absorbs those that the pivot was in. */
  private formClique(pivot: number): void {
    if (this.poolSize + this.remaining > this.pool.length) {
      const larger = new Int32Array(2 * (this.poolSize + this.remaining));
      larger.set(this.pool);
      this.pool = larger;
    }
    const { pool, start, length, cliqueWeight } = this;
    const first = this.poolSize;
    const firstNeighbour = start[pivot] + this.cliqueCount[pivot];
    for (let k = start[pivot]; k < firstNeighbour; k++) {
      const clique = pool[k];
      if (cliqueWeight[clique] > 0) this.addMembers(pivot, start[clique], start[clique] + length[clique]);
      cliqueWeight[clique] = 0;
    }
    this.addMembers(pivot, firstNeighbour, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.poolSize - first;
  }

  private addMembers(pivot: number, first: number, end: number): void {
    const { pool, weight, reachedBy } = this;
    for (let k = first; k < end; k++) {
      const v = pool[k];
      if (weight[v] === 0 || reachedBy[v] === pivot) continue;
      reachedBy[v] = pivot;
      pool[this.poolSize++] = v;
      this.cliqueWeight[pivot] += weight[v];
      this.queue.remove(v);
    }
  }

  private weighOtherCliques(pivot: number): void {
    const { pool, start, outside, reachedBy } = this;
    for (let k = start[pivot]; k < start[pivot] + this.length[pivot]; k++) {
      const v = pool[k];
      for (let j = start[v], end = j + this.cliqueCount[v]; j < end; j++) {
        const clique = pool[j];
        if (reachedBy[clique] !== pivot) outside[clique] = this.cliqueWeight[clique];
        reachedBy[clique] = pivot;
        outside[clique] -= this.weight[v];
      }
    }
  }

  /** Drops from a member's list what the new clique covers, and bounds its degree outside that clique. */
  private prune(v: number, pivot: number): void {
    const { pool, weight, cliqueWeight, outside } = this;
    const first = this.start[v];
    const firstNeighbour = first + this.cliqueCount[v];
    let kept = first;
    let degree = 0;
    let sum = 0;
    for (let k = first; k < firstNeighbour; k++) {
      const clique = pool[k];
      if (outside[clique] === 0) cliqueWeight[clique] = 0;
      if (cliqueWeight[clique] === 0) continue;
      degree += outside[clique];
      sum = (sum + clique) | 0;
      pool[kept++] = clique;
    }
    const cliquesEnd = kept;
    for (let k = firstNeighbour, end = first + this.length[v]; k < end; k++) {
      const neighbour = pool[k];
      if (weight[neighbour] === 0 || this.reachedBy[neighbour] === pivot) continue;
      degree += weight[neighbour];
      sum = (sum + neighbour) | 0;
      pool[kept++] = neighbour;
    }
    if (degree === 0) {
      // It has no neighbour outside the clique, so eliminating it now causes no fill.
      cliqueWeight[pivot] -= weight[v];
      return this.emit(v);
    }
    // There is room for the new clique: the pivot, or a clique that it absorbed, has left the list.
    pool[kept] = pool[cliquesEnd];
    pool[cliquesEnd] = pool[first];
    pool[first] = pivot;
    this.cliqueCount[v] = cliquesEnd - first + 1;
    this.length[v] = kept - first + 1;
    this.degree[v] = Math.min(this.degree[v], degree);
    const hash = (sum >>> 0) % weight.length;
    this.hash[v] = hash;
    this.nextWithHash[v] = this.firstWithHash[hash];
    this.firstWithHash[hash] = v;
  }

  /** Merges the variables with this hash whose lists are equal. */
  private mergeTwins(hash: number): void {
    const { weight, nextTwin, nextWithHash } = this;
    for (let v = this.firstWithHash[hash]; v !== NONE; v = nextWithHash[v]) {
      for (let twin = nextWithHash[v]; twin !== NONE && weight[v] > 0; twin = nextWithHash[twin]) {
        if (weight[twin] === 0 || !this.haveEqualLists(v, twin)) continue;
        weight[v] += weight[twin];
        weight[twin] = 0;
        [nextTwin[v], nextTwin[twin]] = [nextTwin[twin], nextTwin[v]];
      }
    }
    this.firstWithHash[hash] = NONE;
  }

  private haveEqualLists(a: number, b: number): boolean {
    const { pool, start, comparedIn } = this;
    const length = this.length[a];
    if (length !== this.length[b]) return false;
    const comparison = ++this.comparison;
    for (let k = 0; k < length; k++) comparedIn[pool[start[a] + k]] = comparison;
    for (let k = 0; k < length; k++) if (comparedIn[pool[start[b] + k]] !== comparison) return false;
    return true;
  }

  private requeueMembers(pivot: number): void {
    const { pool, weight, degree } = this;
    const first = this.start[pivot];
    let kept = first;
    for (let k = first; k < first + this.length[pivot]; k++) {
      const v = pool[k];
      if (weight[v] === 0) continue;
      degree[v] = Math.min(degree[v] + this.cliqueWeight[pivot], this.remaining) - weight[v];
      this.queue.insert(v, degree[v]);
      pool[kept++] = v;
    }
    this.length[pivot] = kept - first;
    this.poolSize = kept;
  }
}
