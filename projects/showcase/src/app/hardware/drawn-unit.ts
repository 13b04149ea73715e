import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { BANK, KEYS } from '../../../../devices/simulated-mackie';
import { UnitLink } from './unit-link';

const KEY_NAMES = ['solo', 'mute', 'select'] as const;

/** A Mackie Control unit for those who have none. */
@Component({
  selector: 'app-drawn-unit',
  imports: [AuxElementsModule],
  providers: [UnitLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Drawn unit' },
  templateUrl: 'drawn-unit.html',
  styleUrl: 'drawn-unit.css',
})
export class DrawnUnit {
  private readonly link = inject(UnitLink);
  protected readonly unit = this.link.unit;
  protected readonly master = this.link.fader(8);
  protected readonly push = KEYS.push;

  protected readonly bankKeys = [
    { note: BANK.left, label: 'Bank left', sign: '◀◀' },
    { note: BANK.right, label: 'Bank right', sign: '▶▶' },
    { note: BANK.channelLeft, label: 'Channel left', sign: '◀' },
    { note: BANK.channelRight, label: 'Channel right', sign: '▶' },
  ];

  protected readonly strips = Array.from({ length: 8 }, (_, index) => ({
    text: this.link.shown((unit) => `${unit.row(0)[index]}\n${unit.row(1)[index]}`),
    ring: this.link.shown(({ rings }) => ringText(rings[index])),
    meter: this.link.shown((unit) => unit.meter(index)),
    fader: this.link.fader(index),
    keys: KEY_NAMES.map((name) => ({
      name,
      note: KEYS[name] + index,
      isLit: this.link.shown(({ lamps }) => `${lamps.has(KEYS[name] + index)}`),
    })),
  }));
}

/** Its eleven lights: one dot, or a bar from the left. */
function ringText(code: number): string {
  const [position, isBar] = [code & 0x0f, (code & 0x30) === 0x20];
  const isLit = (light: number): boolean => light === position || (isBar && light < position);
  return Array.from({ length: 11 }, (_, index) => (isLit(index + 1) ? '|' : '·')).join('');
}
