import { FullReference, nameOf } from './artifact-node';

/** A set of excludes, one bit for each, so that it costs next to nothing to pass along an edge. */
export type Excluded = bigint;

export class Exclusions {
  private readonly bits = new Map<string, Excluded>();

  of(references: readonly FullReference[]): Excluded {
    let excluded = 0n;
    for (const reference of references) {
      const key = `${nameOf(reference)}#${reference.endpointId ?? ''}`;
      const bit = this.bits.get(key) ?? 1n << BigInt(this.bits.size);
      this.bits.set(key, bit);
      excluded |= bit;
    }
    return excluded;
  }

  /** An exclude that names no endpoint covers them all. */
  covers(excluded: Excluded, reference: FullReference): boolean {
    const bit = (endpoint: string): Excluded =>
      this.bits.get(`${nameOf(reference)}#${endpoint}`) ?? 0n;
    return (excluded & (bit('') | bit(reference.endpointId ?? 'main'))) !== 0n;
  }
}
