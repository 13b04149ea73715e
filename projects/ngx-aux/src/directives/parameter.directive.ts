import { Directive, OnChanges, OnDestroy, inject, input } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { NEVER } from 'rxjs';
import { ConnectSpec, Join } from '../bindings/connect-binding';
import { DirectiveHost } from '../bindings/directive-host';
import { KeyedBindings } from '../bindings/keyed-bindings';
import { TwoWayElement } from '../bindings/two-way-element';
import { Target } from '../hold/target';
import { Descriptions } from '../parameters/described';
import { DescribedBinding } from '../parameters/described-binding';
import { AuxParameterInput, specsOf } from '../parameters/parameter-options';
import { ValueTexts } from '../parameters/set-up/value-texts';
import { AuxConnectDirective } from './connect.directive';

/** Binds a control both ways in its description's units, and sets it up from that description. */
@Directive({ selector: '[auxParameter]', exportAs: 'auxParameter' })
export class AuxParameterDirective implements OnChanges, OnDestroy {
  private readonly host = new DirectiveHost('auxParameter');
  /** On the same element, `auxConnect` has the hands and the marks, and tells of gestures. */
  private readonly shared = inject(AuxConnectDirective, { self: true, optional: true })?.['twoWay'];
  private readonly twoWay: TwoWayElement = this.shared ?? new TwoWayElement(this.host);
  private readonly bindings = describedBindings(this.twoWay, this.host);

  /** A target, bare or as `{ to: target, …settings }`, for the element's main option. Or one for each option. */
  readonly auxParameter = input.required<AuxParameterInput>();
  /** The user has taken hold of the element, or begun to turn it with the wheel or the keys. */
  readonly auxGestureStart = outputFromObservable(this.shared ? NEVER : this.twoWay.starts);
  /** The user has let go, and their last value has been sent. */
  readonly auxGestureEnd = outputFromObservable(this.shared ? NEVER : this.twoWay.ends);

  /** Whether a write to this option's target, or to any, still waits for the device. Templates may read it. */
  pending(option?: string): boolean {
    return this.twoWay.isIn('pending', option);
  }

  /** Whether the device has left a write to this option's target, or to any, unanswered for about a second. */
  overdue(option?: string): boolean {
    return this.twoWay.isIn('overdue', option);
  }

  /** Whether the last write to this option, or to any, was refused or never answered. */
  failed(option?: string): boolean {
    return this.twoWay.isIn('failed', option);
  }

  /** Whether this option, or any, shows a last reading from a link that is down, or is held while its value has changed. */
  stale(option?: string): boolean {
    return this.twoWay.isIn('stale', option);
  }

  /** Whether the target of this option, or of any, has yet to report a value or to be described. */
  waiting(option?: string): boolean {
    return this.twoWay.isIn('waiting', option);
  }

  ngOnChanges(): void {
    const { host } = this;
    let specs: ReturnType<typeof specsOf> = {};
    this.twoWay.followHand();
    host.guard(() => (specs = specsOf(this.auxParameter(), host.element)));
    this.bindings.update(specs);
  }

  ngOnDestroy(): void {
    this.twoWay.liftHands();
  }
}

function describedBindings(twoWay: TwoWayElement, host: DirectiveHost): KeyedBindings<ConnectSpec> {
  // A server shows no values, and so needs no descriptions.
  if (!host.rendering.isBrowser) return twoWay.bindingsOf(host);
  const [descriptions, texts] = [inject(Descriptions), inject(ValueTexts)];
  const joined = new WeakMap<Target, DescribedBinding>();
  const join: Join = (owner, option, target, options) => {
    const binding = new DescribedBinding(
      owner,
      option,
      target,
      options,
      descriptions.of(target),
      texts,
    );
    joined.set(target, binding);
    return binding;
  };
  return twoWay.bindingsOf(host, join, (value, target) => {
    const scale = joined.get(target)?.scale;
    return scale ? scale.fromDevice(value) : value;
  });
}
