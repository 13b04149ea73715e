import { AsyncPipe } from '@angular/common';
import {
  AfterViewInit,
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { DebounceBinding } from '@deutschesoft/aux-widgets/src/utils/binding.js';
import { bindingFromWidget } from '@deutschesoft/awml/src/utils/aux-support.js';
import { RxPush } from '@rx-angular/template/push';
import { AuxDirectivesModule, AuxWidget, DynamicValue } from 'ngx-aux';
import { BehaviorSubject } from 'rxjs';

/** A fader for each peer. Each has a device of its own, which echoes after `roundTrip`. */
@Component({
  selector: 'app-faders',
  imports: [AsyncPipe, AuxDirectivesModule, RxPush],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <aux-fader min="-60" max="0" data-peer="widget.set" />
    <aux-fader min="-60" max="0" data-peer="async pipe" [value]="device('async pipe') | async" />
    <aux-fader min="-60" max="0" data-peer="signal" [value]="level()" />
    <aux-fader min="-60" max="0" data-peer="push" [value]="device('push') | push" />
    <aux-fader min="-60" max="0" data-peer="DebounceBinding" />
    <aux-fader min="-60" max="0" data-peer="AWML" />
    <aux-fader min="-60" max="0" data-peer="auxBind" [auxBind]="{ value: device('auxBind') }" />
    <aux-fader
      min="-60"
      max="0"
      data-peer="auxConnect"
      [auxConnect]="{ value: device('auxConnect') }"
    />
  `,
  styles: 'aux-fader { height: 400px }',
})
export class Faders implements AfterViewInit {
  roundTrip = 0;
  /** How often each fader was moved by anything but the mouse. */
  readonly jumps: Record<string, number> = {};

  private readonly devices = new Map<string, DynamicValue<number>>();
  protected readonly level = toSignal(this.device('signal'));
  private readonly host: Element = inject(ElementRef).nativeElement;

  ngAfterViewInit(): void {
    for (const { dataset, auxWidget } of this.host.querySelectorAll('aux-fader')) {
      const peer = dataset['peer']!;
      const device = this.device(peer);
      const receive = receiverFor(peer, auxWidget);
      if (receive) device.subscribe(receive);
      if (peer !== 'auxConnect')
        auxWidget.on('useraction', (_, value: number) => void device.set(value));
      this.countJumps(peer, auxWidget);
    }
  }

  protected device(peer: string): DynamicValue<number> {
    if (!this.devices.has(peer)) {
      const reports = new BehaviorSubject(-50);
      const echo = (value: number): void =>
        void setTimeout(() => reports.next(value), this.roundTrip);
      this.devices.set(peer, DynamicValue.from(reports, echo));
    }
    return this.devices.get(peer)!;
  }

  private countJumps(peer: string, widget: AuxWidget): void {
    let [byUser, shown] = [false, widget.get('value')];
    widget.on('userset', () => void (byUser = true));
    widget.on('useraction', () => void (byUser = false));
    widget.on('set_value', (value: number) => {
      if (!byUser && value !== shown) this.jumps[peer] = (this.jumps[peer] ?? 0) + 1;
      shown = value;
    });
  }
}

/** For the peers that are bound from code. */
function receiverFor(peer: string, widget: AuxWidget): ((value: number) => void) | undefined {
  const makers: Record<string, (() => { set(value: number): unknown }) | undefined> = {
    'widget.set': () => ({ set: (value: number) => widget.set('value', value) }),
    DebounceBinding: () => new DebounceBinding(widget, 'value', 250),
    AWML: () => bindingFromWidget(widget, 'value', {}),
  };
  const binding = makers[peer]?.();
  return binding && ((value) => void binding.set(value));
}
