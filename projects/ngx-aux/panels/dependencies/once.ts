/** Does the work for each key once. Work that failed is done again when it is next asked for. */
export class Once<T> {
  private readonly results = new Map<string, Promise<T>>();

  has(key: string): boolean {
    return this.results.has(key);
  }

  get(key: string, work: () => Promise<T>): Promise<T> {
    let result = this.results.get(key);
    if (!result) {
      this.results.set(key, (result = work()));
      result.catch(() => this.results.delete(key));
    }
    return result;
  }
}
