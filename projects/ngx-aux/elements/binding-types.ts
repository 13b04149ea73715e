import { Signal } from '@angular/core';
import { AuxConnectOptions, AuxParameterTarget, AuxSource, AuxTarget } from 'ngx-aux';

/** A widget's options, and the `aria_` ones that AUX takes without listing them. */
type WithAria<Options> = Options & Record<`aria_${string}`, unknown>;

type Nothing = null | undefined;

/** A signal is a function too, and would pass for one that takes anything. */
type NoSignal = { readonly [Brand in keyof Signal<unknown>]?: never };

/** All are methods, so that a sink may be narrower than AUX's table, which is often too wide. */
type Sink<T> =
  | ({ call(value: T): unknown }['call'] & NoSignal)
  | { next(value: T): unknown }
  | (Signal<unknown> & { set(value: T): void });

/**
 * A value that is declared as `AuxConnectOptions<T>`, whatever its device's type. Since both keys are
 * optional, TypeScript asks that a value has one of them, so a literal with a wrong `to` is refused.
 */
type Declared<T> = Pick<AuxConnectOptions<T>, 'transformReceive' | 'transformSend'>;

/** Only a transform lets the device's type differ from the option's. */
type Target<T> =
  | AuxTarget<T | Nothing>
  | AuxConnectOptions<T, T | Nothing>
  | Declared<T>
  | (AuxConnectOptions<T> & ({ transformReceive: object } | { transformSend: object }));

/** What `auxBind` and `auxAssign` take on a widget with these options. */
export type AuxSources<Options> =
  | { readonly [Name in keyof WithAria<Options>]?: AuxSource<WithAria<Options>[Name] | Nothing> }
  | Nothing;

/** What `auxObserve`, `auxObserveAll` and `auxIntercept` take on a widget with these options. */
export type AuxSinks<Options> =
  { readonly [Name in keyof Options]?: Sink<Options[Name]> | Nothing } | Nothing;

/** What `auxConnect` takes on a widget with these options. */
export type AuxTargets<Options> =
  | { readonly [Name in keyof WithAria<Options>]?: Target<WithAria<Options>[Name]> | Nothing }
  | Nothing;

/** What `auxParameter` takes on a widget with these options. A description may convert any type. */
export type AuxParameterTargets<Options> =
  AuxParameterTarget | { readonly [Name in keyof WithAria<Options>]?: AuxParameterTarget };
