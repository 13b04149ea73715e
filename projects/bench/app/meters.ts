// One level meter for each way of driving it. Every one is an OnPush component.
import { AsyncPipe } from '@angular/common';
import {
  AfterViewInit,
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  Directive,
  ElementRef,
  InjectionToken,
  Type,
  inject,
  signal,
} from '@angular/core';
import { DynamicValue as AwmlValue } from '@deutschesoft/awml/src/dynamic_value.js';
import { connectTo } from '@deutschesoft/awml/src/operators.js';
import { bindingFromWidget } from '@deutschesoft/awml/src/utils/aux-support.js';
import { RxPush } from '@rx-angular/template/push';
import { AuxDirectivesModule, AuxWidget, perFrame, scaleOf } from 'ngx-aux';
import { Subject } from 'rxjs';
import { FADER_LAW, Feed } from './feed';

/** The meters of one wall, which each adds itself to. */
export const WALL = new InjectionToken<{ name: string; meters: Meter[] }>('WALL');

@Directive()
export abstract class Meter implements AfterViewInit {
  widget!: AuxWidget;
  protected readonly value = new Subject<number>();
  protected readonly path = String(inject(WALL).meters.push(this));
  private readonly host: Element = inject(ElementRef).nativeElement;

  ngAfterViewInit(): void {
    this.widget = this.host.querySelector('aux-levelmeter')!.auxWidget;
  }

  send(value: number): void {
    this.value.next(value);
  }
}

@Component({
  selector: 'app-bare',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" />`,
})
class Bare extends Meter {
  override send(value: number): void {
    this.widget.set('value', value);
  }
}

@Component({
  selector: 'app-subscribed',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" />`,
})
class Subscribed extends Meter {
  override ngAfterViewInit(): void {
    super.ngAfterViewInit();
    this.value.subscribe((value) => this.widget.set('value', value));
  }
}

@Component({
  selector: 'app-async',
  imports: [AsyncPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [value]="value | async" />`,
})
class Async extends Meter {}

@Component({
  selector: 'app-signalled',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [value]="level()" />`,
})
class Signalled extends Meter {
  protected readonly level = signal(0);

  override send(value: number): void {
    this.level.set(value);
  }
}

@Component({
  selector: 'app-pushed',
  imports: [RxPush],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [value]="value | push: strategy" />`,
})
class Pushed extends Meter {
  protected readonly strategy = inject(WALL).name === 'push, native' ? 'native' : 'normal';
}

@Component({
  selector: 'app-awml',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" />`,
})
class Awml extends Meter {
  private readonly level = AwmlValue.fromConstant(0);

  override ngAfterViewInit(): void {
    super.ngAfterViewInit();
    connectTo(bindingFromWidget(this.widget, 'value', {}), this.level, true);
  }

  override send(value: number): void {
    void this.level.set(value);
  }
}

@Component({
  selector: 'app-bound',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [auxBind]="{ value }" />`,
})
class Bound extends Meter {}

@Component({
  selector: 'app-batched',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [auxBind]="{ value: peaks }" />`,
})
class Batched extends Meter {
  protected readonly peaks = this.value.pipe(perFrame(Math.max));
}

@Component({
  selector: 'app-addressed',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [auxConnect]="{ value: path }" />`,
})
class Addressed extends Meter {
  private readonly observers = inject(Feed).observers;
  private readonly key = `${inject(WALL).name}/${this.path}`;

  override send(value: number): void {
    this.observers.get(this.key)?.next(value);
  }
}

/** A device would have worked the position out, so that is done once for the whole wall. */
const position = { scale: scaleOf<number>(FADER_LAW), of: NaN, is: 0 };

@Component({
  selector: 'app-described',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [auxParameter]="path" />`,
})
class Described extends Addressed {
  override send(value: number): void {
    if (value !== position.of)
      Object.assign(position, { of: value, is: position.scale.toPosition(value) });
    super.send(position.is);
  }
}

@Component({
  selector: 'app-sharing',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<aux-levelmeter min="-60" show_scale="false" [auxConnect]="{ value: 'shared' }" />`,
})
class Sharing extends Meter {}

export const METERS: Record<string, Type<Meter>> = {
  'widget.set': Bare,
  subscribe: Subscribed,
  'async pipe': Async,
  signal: Signalled,
  push: Pushed,
  'push, native': Pushed,
  AWML: Awml,
  auxBind: Bound,
  perFrame: Batched,
  auxPauseOffscreen: Bound,
  auxConnect: Addressed,
  auxParameter: Described,
  'one address': Sharing,
};
