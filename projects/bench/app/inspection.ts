import { ApplicationRef, ComponentRef, Injectable, createComponent, inject } from '@angular/core';
import { AuxInspector } from 'ngx-aux/devtools';

/** Works the inspector as a user does. Each step ends with the layout that it has caused. */
@Injectable({ providedIn: 'root' })
export class Inspection {
  private readonly app = inject(ApplicationRef);
  private view!: ComponentRef<AuxInspector>;

  private get element(): HTMLElement {
    return this.view.location.nativeElement;
  }

  start(): void {
    this.view = createComponent(AuxInspector, { environmentInjector: this.app.injector });
    document.body.append(this.element);
    this.app.attachView(this.view.hostView);
    this.app.tick();
  }

  stop(): void {
    this.view.destroy();
  }

  /** Leaves it on the whole list of bindings, or closed. */
  reset(isOpen: boolean): void {
    if (this.element.querySelector('section')!.hidden) this.press('ngx-aux inspector');
    this.press('Bindings');
    this.filter('');
    if (!this.element.textContent.includes('5120 of 5120'))
      throw new Error('Bindings are missing.');
    if (!isOpen) this.press('Close');
  }

  press(text: string): void {
    [...this.element.querySelectorAll('button')]
      .find((it) => it.textContent.trim() === text)!
      .click();
    this.element.getBoundingClientRect();
  }

  filter(text: string): void {
    const field = this.element.querySelector('input')!;
    field.value = text;
    field.dispatchEvent(new Event('input'));
    this.element.getBoundingClientRect();
  }
}
