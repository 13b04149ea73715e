import { DestroyRef, Injectable, inject } from '@angular/core';
import { AuxTarget } from 'ngx-aux';
import { AuxMidi } from 'ngx-aux/midi';
import { AuxTestMidi } from 'ngx-aux/testing';
import { BehaviorSubject, Observable, distinctUntilChanged, map } from 'rxjs';
import { SimulatedMackie } from '../../../../devices/simulated-mackie';

/** A simulated Mackie unit, plugged into a substitute for Web MIDI. It and the console share nothing but bytes. */
@Injectable()
export class UnitLink {
  private readonly web = new AuxTestMidi();
  private readonly socket = this.web.plug('Drawn unit');
  private readonly changes = new BehaviorSubject<void>(undefined);
  readonly unit = new SimulatedMackie((bytes) => this.socket.send(bytes));

  constructor() {
    const { socket, unit } = this;
    socket.onReceive = (bytes) => unit.receive(bytes);
    unit.changed = () => this.changes.next();
    void inject(AuxMidi).enable({ access: this.web.request({ sysex: true }) });
    inject(DestroyRef).onDestroy(() => socket.unplug());
  }

  shown<T>(read: (unit: SimulatedMackie) => T): Observable<T> {
    return this.changes.pipe(
      map(() => read(this.unit)),
      distinctUntilChanged(),
    );
  }

  fader(index: number): AuxTarget<number> {
    const set = (position: number): void => this.unit.move(index, position);
    return Object.assign(
      this.shown(({ faders }) => faders[index]),
      { set },
    );
  }
}
