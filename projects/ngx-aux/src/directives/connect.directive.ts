import { Directive, OnChanges, OnDestroy, input } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { AuxConnectOptions, AuxTarget } from '../bindings/connect-options';
import { DirectiveHost } from '../bindings/directive-host';
import { AuxBindings } from '../bindings/keyed-bindings';
import { TwoWayElement } from '../bindings/two-way-element';

/** Binds options both ways. They show what was last asked of the device, until it has answered. */
@Directive({ selector: '[auxConnect]', exportAs: 'auxConnect' })
export class AuxConnectDirective implements OnChanges, OnDestroy {
  private readonly host = new DirectiveHost('auxConnect');
  private readonly twoWay = new TwoWayElement(this.host);
  private readonly bindings = this.twoWay.bindingsOf(this.host);

  /** A target for each option, bare or as `{ to: target, …settings }`. */
  readonly auxConnect = input.required<AuxBindings<AuxTarget | AuxConnectOptions>>();
  /** The user has taken hold of the element, or begun to turn it with the wheel or the keys. */
  readonly auxGestureStart = outputFromObservable(this.twoWay.starts);
  /** The user has let go, and their last value has been sent. */
  readonly auxGestureEnd = outputFromObservable(this.twoWay.ends);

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

  /** Whether the target of this option, or of any, has yet to report a value. */
  waiting(option?: string): boolean {
    return this.twoWay.isIn('waiting', option);
  }

  ngOnChanges(): void {
    this.twoWay.followHand();
    this.bindings.update(this.auxConnect());
  }

  ngOnDestroy(): void {
    this.twoWay.liftHands();
  }
}
