import { Directive, OnChanges, OnDestroy, inject, input } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { NEVER } from 'rxjs';
import { Join } from '../bindings/connect-binding';
import { DirectiveHost } from '../bindings/directive-host';
import { TwoWayElement } from '../bindings/two-way-element';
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
  private readonly bindings = this.twoWay.bindingsOf(this.host, describedJoin(this.host));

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

  /** Whether the last write to this option, or to any, was refused or never answered. */
  failed(option?: string): boolean {
    return this.twoWay.isIn('failed', option);
  }

  /** Whether this option, or any, shows the last reading from a link that is down. */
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

/** A server shows no values, and so needs no descriptions. */
function describedJoin({ rendering }: DirectiveHost): Join | undefined {
  if (!rendering.isBrowser) return undefined;
  const [descriptions, texts] = [inject(Descriptions), inject(ValueTexts)];
  return (owner, option, target, options) =>
    new DescribedBinding(owner, option, target, options, descriptions.of(target), texts);
}
