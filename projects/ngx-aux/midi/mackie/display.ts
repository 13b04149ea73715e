import { SYSEX_END } from '../messages/message';
import { Route } from '../ports/route';
import { CELL, HEADER, STRIPS, WRITE_TEXT } from './protocol';

/** A unit's two rows of text. Without SysEx it stays as it is. */
export class Display {
  constructor(
    private readonly route: Route,
    private readonly model: number,
  ) {}

  /** @param text ASCII that fits a cell. */
  write(strip: number, row: 0 | 1, text: string): void {
    const { route, model } = this;
    if (!route.ports.access?.sysexEnabled) return;
    const offset = (row * STRIPS + strip) * CELL;
    const letters = Array.from((route.ports.isLeaving ? '' : text).padEnd(CELL), (letter) =>
      letter.charCodeAt(0),
    );
    route
      .openOutput()
      ?.put(`text ${offset}`, [...HEADER, model, WRITE_TEXT, offset, ...letters, SYSEX_END]);
  }
}
