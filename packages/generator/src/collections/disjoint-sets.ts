/** Disjoint sets. Anything not yet joined is a set of its own. */
export class DisjointSets<T> {
  readonly #parents = new Map<T, T>();

  find(member: T): T {
    let root = member;
    for (let next = this.#parents.get(root); next !== undefined; next = this.#parents.get(root)) root = next;
    for (let step = member; step !== root; ) {
      const next = this.#parents.get(step) as T;
      this.#parents.set(step, root);
      step = next;
    }
    return root;
  }

  roots(members: readonly T[]): Set<T> {
    return new Set(members.map((member) => this.find(member)));
  }

  join(members: readonly T[]): void {
    const [first, ...others] = this.roots(members);
    for (const other of others) this.#parents.set(other, first as T);
  }
}
