import {
  ApplicationRef,
  ComponentRef,
  Injectable,
  Injector,
  createComponent,
  inject,
} from '@angular/core';
import { METERS, Meter, WALL } from './meters';
import { STRIPS } from './strips';
import { Wall } from './wall';

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** The work that is timed. The caller reads the main thread's clock before and after. */
@Injectable({ providedIn: 'root' })
export class Walls {
  private readonly app = inject(ApplicationRef);
  private readonly walls = new Map<string, { view: ComponentRef<Wall>; meters: Meter[] }>();
  private round = 0;

  /** @param name A peer, and after a `#` anything that tells its walls apart. */
  async mount(name: string, count: number, paints: boolean): Promise<void> {
    const [peer] = name.split('#');
    const meters: Meter[] = [];
    const view = createComponent(Wall, {
      environmentInjector: this.app.injector,
      elementInjector: Injector.create({
        providers: [{ provide: WALL, useValue: { name, meters } }],
      }),
    });
    view.setInput('cellType', METERS[peer] ?? STRIPS[peer]);
    view.setInput('count', count);
    view.setInput('prefix', `feed:${name}/`);
    view.setInput('pauses', peer === 'auxPauseOffscreen');
    this.walls.set(name, { view, meters });
    document.body.append(view.location.nativeElement);
    this.app.attachView(view.hostView);
    this.app.tick();
    if (paints) for (let frame = 0; frame < 3; frame++) await nextFrame();
    else for (const meter of meters) meter?.widget.disableDraw();
  }

  remove(name: string): void {
    const { view } = this.wall(name);
    this.walls.delete(name);
    view.destroy();
    view.location.nativeElement.remove();
  }

  show(shown?: string): void {
    this.walls.forEach(({ view }, name) => (view.location.nativeElement.hidden = name !== shown));
  }

  /** Gives every meter a new value, and lets Angular pass it on, `rounds` times over. */
  update(name: string, rounds: number, ticks: boolean): void {
    const { meters } = this.wall(name);
    while (rounds--) {
      const value = -1 - ((++this.round * 7.3) % 58);
      for (const meter of meters) meter.send(value);
      if (ticks) this.app.tick();
    }
  }

  async animate(name: string, frames: number, valuesPerFrame: number): Promise<void> {
    while (frames--) {
      this.update(name, valuesPerFrame, false);
      await nextFrame();
    }
    // A peer that schedules its work is still charged for it.
    await new Promise((resolve) => requestIdleCallback(resolve));
  }

  /** How many meters have arrived at the value that was sent last. */
  async arrived(name: string): Promise<number> {
    await this.animate(name, 1, 1);
    await this.animate(name, 3, 0);
    const sent = -1 - ((this.round * 7.3) % 58);
    // A law leaves its last digits.
    const isSent = ({ widget }: Meter): boolean =>
      Math.abs(Number(widget.get('value')) - sent) < 1e-9;
    return this.wall(name).meters.filter(isSent).length;
  }

  changePrefix(name: string, times: number): void {
    while (times--) {
      this.wall(name).view.setInput('prefix', `feed:${name}/${times % 2 ? 'other/' : ''}`);
      this.app.tick();
    }
  }

  private wall(name: string): { view: ComponentRef<Wall>; meters: Meter[] } {
    return this.walls.get(name)!;
  }
}
