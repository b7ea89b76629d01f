/** Stores each distinct value once. The page refers to it by its index. */
export class Pool<Value> {
  readonly values: Value[] = [];
  readonly #indexes = new Map<string, number>();

  add(value: Value): number {
    const key = JSON.stringify(value);
    const index = this.#indexes.get(key) ?? this.values.push(value) - 1;
    this.#indexes.set(key, index);
    return index;
  }
}
