import {
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxDirectivesModule } from 'ngx-aux';

/** Shows a template in an OnPush component that has these fields. */
export function mount<Fields extends object>(
  template: string,
  fields: Fields = {} as Fields,
  { imports = [AuxDirectivesModule] as any[], providers = [] as any[] } = {},
) {
  const errors: string[] = [];
  const handleError = (error: Error) => errors.push(error.message);
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: { handleError } }, providers],
  });
  const fixture = TestBed.createComponent(
    Component({
      template,
      imports,
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
      changeDetection: ChangeDetectionStrategy.OnPush,
    })(class {}),
  );
  const host = Object.assign(fixture.componentInstance, fields);
  fixture.detectChanges();
  const find = (selector: string) => fixture.nativeElement.querySelector(selector);
  const widget = (selector = '*') => find(selector).auxWidget;
  return { fixture, host, errors, find, widget };
}

/** Lets promises settle and signals reach their widgets. */
export async function microtasks() {
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
}

/** Fakes the clock, but leaves promises and Angular's own scheduling alone. */
export function useClock() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] }));
  afterEach(() => jest.useRealTimers());
}

/** Moves the fake clock, with promises settling between timers. Jest's own way waits in real time. */
export async function wait(ms: number) {
  let isOver = false;
  await microtasks();
  setTimeout(() => (isOver = true), ms);
  while (!isOver) {
    jest.advanceTimersToNextTimer();
    await microtasks();
  }
}
