import { ChangeDetectionStrategy, Component, ElementRef, input, viewChild } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { animationFrames } from 'rxjs';
import { FADER } from '../look';
import { Trial } from './trial';

const SPAN = 6000;
const [WIDTH, HEIGHT] = [1600, 320];

export const TRACES = [
  { name: 'hand', color: '#5b6675', width: 16 },
  { name: 'device', color: '#f0a04b', width: 3 },
  { name: 'widget', color: '#4cc2ff', width: 4 },
] as const;

/** The last seconds of a trial. */
@Component({
  selector: 'app-plot',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<canvas
    #canvas
    width="${WIDTH}"
    height="${HEIGHT}"
    role="img"
    aria-label="Hand, widget and device over time"
  ></canvas>`,
  styles: `
    canvas {
      display: block;
      width: 100%;
      height: clamp(80px, 22vw, 160px);
      border-radius: 4px;
      background: var(--page);
    }
  `,
})
export class Plot {
  readonly trial = input.required<Trial>();
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private samples: (Trial['now'] & { time: number })[] = [];

  constructor() {
    animationFrames()
      .pipe(takeUntilDestroyed())
      .subscribe(({ timestamp }) => this.draw(timestamp));
  }

  private draw(now: number): void {
    this.samples = this.samples.filter(({ time }) => time > now - SPAN);
    this.samples.push({ ...this.trial().now, time: now });
    const pen = this.canvas().nativeElement.getContext('2d') as CanvasRenderingContext2D;
    pen.clearRect(0, 0, WIDTH, HEIGHT);
    for (const { name, color, width } of TRACES) {
      Object.assign(pen, { strokeStyle: color, lineWidth: width, lineJoin: 'round' }).beginPath();
      for (const sample of this.samples) {
        const share = (FADER.max - sample[name]) / (FADER.max - FADER.min);
        pen.lineTo(WIDTH * (1 - (now - sample.time) / SPAN), HEIGHT * (0.05 + 0.9 * share));
      }
      pen.stroke();
    }
  }
}
