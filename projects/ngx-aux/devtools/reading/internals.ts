// The inspector reads private members, as `directive['bindings']`, so that no application carries
// code for it. `npm run typecheck` checks each of them against the library's source.
import { AuxBindDirective, AuxConnectDirective, ɵJournal as Journal } from 'ngx-aux';
import { AuxStore } from 'ngx-aux/backends';

type ValueIn<Collection> = Collection extends Map<string, infer Value> ? Value : Collection;

/** The bindings of one directive, by key. */
export type Keyed = AuxBindDirective['bindings'];

/** What a directive knows of its element. */
export type Host = Keyed['host'];

/** One key of `auxConnect`. */
export type ConnectBinding = ValueIn<AuxConnectDirective['twoWay']['running']>;

export type Ledger = Parameters<NonNullable<Journal['guardOf']>>[0];

export type LedgerEvent = Parameters<Ledger['emit']>[0];

/** The store's record of one address. */
export type Entry = ReturnType<AuxStore['entry']>;
