import { Injectable } from '@angular/core';
import { FullReference, familyOf } from './artifact-node';
import { Turns } from './turns';

/** The version of an artifact whose scripts a page runs. */
export interface Claim {
  readonly reference: FullReference;
  /** Settles once the load that claimed it is over. */
  readonly loaded: Promise<unknown>;
}

interface Styles {
  rank: number;
  readonly sheets: Set<Element>;
}

/** Decides between the versions of an artifact that different panels need. */
@Injectable({ providedIn: 'root' })
export class Versions {
  readonly turns = new Turns();

  private readonly claims = new Map<string, Claim>();
  private readonly styles = new Map<string, Map<string, Styles>>();

  isClaimed(reference: FullReference): boolean {
    return this.claims.has(familyOf(reference));
  }

  /** Gives the claim that stands, which is the first. Call it when the load's turn has come. */
  claim(claim: Claim): Claim {
    const first = this.claims.get(familyOf(claim.reference)) ?? claim;
    this.claims.set(familyOf(claim.reference), first);
    return first;
  }

  /** The styles of all versions apply. This puts those of the highest rank last, where they win. */
  rankStyles(reference: FullReference, sheets: readonly Element[], rank: number): void {
    const versions = this.styles.get(familyOf(reference)) ?? new Map<string, Styles>();
    const own = versions.get(reference.webpackageId) ?? { rank, sheets: new Set() };
    this.styles.set(familyOf(reference), versions.set(reference.webpackageId, own));
    own.rank = Math.max(own.rank, rank);
    for (const sheet of sheets) own.sheets.add(sheet);
    if (versions.size === 1) return;

    const byRank = [...versions.values()].sort((a, b) => a.rank - b.rank);
    byRank
      .flatMap((it) => [...it.sheets])
      .reduceRight((later, sheet) => {
        const isAfter = later.compareDocumentPosition(sheet) & later.DOCUMENT_POSITION_FOLLOWING;
        if (isAfter) later.before(sheet);
        return sheet;
      });
  }
}
