import { valueOf } from '../arguments';
import { OscLink, OscRefusal } from '../osc-profile';
import { OscMessage, OscRequest } from '../packets';
import { isMeter, isUnknownControl, isUntold, sendAt, settingAt, stripOf } from './addresses';
import { Markers } from './markers';
import { Recall } from './recall';
import { Sends, askSends, writeSend } from './sends';
import { askSetting, receiveSetting, refusalOf, writeSetting } from './settings';
import { StripList } from './strip-list';
import { Surface } from './surface';
import { ASK_RECORD, ASK_SPEED, Transport } from './transport';
import { Values } from './values';

/** How often the strips and the state of recording are checked, in ms. */
const PERIOD = 1000;

/** The values of the selected strip that need feedback which the surface does not have. */
const OF_SELECTED =
  /^\/select\/(send_(gain|fader|enable|name)|eq_|comp_|pan_|plugin\/(name|param))/;

/** One session with Ardour. It hands each read, write and message to the part that knows it. */
export class ArdourSession {
  private readonly markers = new Markers();
  private readonly values: Values;
  private readonly surface: Surface;
  private readonly strips: StripList;
  private readonly sends: Sends;
  private readonly transport: Transport;
  private readonly recall: Recall;
  /** The paths in use that Ardour lacked at the last check. */
  private lacking = new Set<string>();

  constructor(private readonly link: OscLink) {
    const { markers } = this;
    const values = (this.values = new Values(link));
    this.surface = new Surface(link, markers, {
      lost: () => this.lost(),
      ready: () => this.ready(),
    });
    this.strips = new StripList(link, markers, this.surface, values, (it) => this.reassigned(it));
    this.sends = new Sends(link, values);
    this.transport = new Transport(link, markers, values, this.surface);
    this.recall = new Recall(values, this.surface);
  }

  start(): void {
    this.surface.start();
    this.link.every(PERIOD, () => {
      if (!this.surface.isSetUp) return;
      this.strips.check();
      this.failLacking();
      // A write flips it or not by what is known, so that must be true even while it is not in use.
      this.link.send(ASK_RECORD);
    });
  }

  read(path: string): OscRequest {
    const { strips, transport } = this;
    const strip = stripOf(path);
    // Ardour would log a warning for each try.
    if (strips.lacks(strip) || isUnknownControl(path) || transport.isFlipping(path))
      return ASK_SPEED;
    const setting = settingAt(path);
    if (setting) {
      this.showKnown(path);
      return askSetting(setting);
    }
    if (OF_SELECTED.test(path) && this.link.paths().includes(path))
      throw new Error('Ardour is not set up to report that. A send is at "/strip/send/gain/1/1".');
    if (path === `/strip/sends/${strip}` && strips.isVca(strip)) this.values.note(path, []);
    else if (path === `/strip/sends/${strip}` || sendAt(path)) return askSends(strip);
    return transport.ask(path) ?? this.recall.ask(path);
  }

  write(path: string, value: unknown): OscRequest | OscRequest[] | undefined {
    const lack = this.lackOf(path);
    if (lack && this.lacking.has(path)) throw new Error(lack);
    this.strips.noteWrite(path, value);
    const [setting, send] = [settingAt(path), sendAt(path)];
    if (setting) return writeSetting(setting, value, this.markers.id);
    return send ? writeSend(send, value) : this.transport.write(path, value);
  }

  refusal(message: OscMessage): OscRefusal | undefined {
    return refusalOf(message, this.markers.id);
  }

  /** Gives true if the message is not the value of its address. */
  receive(message: OscMessage): boolean {
    const { address } = message;
    if (this.markers.receive(address) || this.surface.receive(message)) return true;
    if (this.recall.receive(address)) return true;
    if (!isMeter(address) || this.strips.lacks(stripOf(address))) {
      this.strips.watch(message);
      // Ardour answers a write to a control that it does not know with a made-up 0.
      if (receiveSetting(message, this.values) || isUnknownControl(address)) return true;
      this.sends.receive(message);
      this.transport.receive(message);
    }
    this.values.note(address, valueOf(message));
    return false;
  }

  /** Not at once, since a page that follows the count is about to leave such a path. */
  private failLacking(): void {
    const { link, lacking: before } = this;
    this.lacking = new Set(link.paths().filter((path) => this.lackOf(path)));
    for (const path of this.lacking)
      if (before.has(path)) link.fail(path, new Error(this.lackOf(path)));
  }

  private lackOf(path: string): string | undefined {
    const [strip, send] = [stripOf(path), sendAt(path)];
    if (this.strips.lacks(strip)) return `Ardour has no strip ${strip}.`;
    return send && this.sends.lacks(send)
      ? `Strip ${strip} has no send ${send.send} to a bus.`
      : undefined;
  }

  /** A control need not wait for a query if Ardour has reported its value before it was bound. */
  private showKnown(path: string): void {
    const { link, values } = this;
    const isNews = values.get(path) !== undefined && link.reported(path) === undefined;
    if (isNews && !isUntold(path) && link.paths().includes(path)) values.repeat(path);
  }

  private ready(): void {
    this.strips.list();
    this.link.send(ASK_RECORD);
    this.recall.answer();
  }

  private lost(): void {
    this.values.forget(() => true);
    this.link.greetAgain();
  }

  private reassigned(isAffected: (strip: number) => boolean): void {
    const isOfStrip = (path: string): boolean => isAffected(stripOf(path));
    // Ardour reports a meter only if the new track's level differs.
    this.values.forget((path) => isOfStrip(path) && !isMeter(path));
    this.sends.forget(isAffected);
    this.link.reassigned(isOfStrip);
  }
}
