import { BANDS, CHANNELS, Mix, OFF } from '../mix';
import { INSTRUMENTS } from './instruments';
import { peakOf, renderLoop } from './loop';

/** Sixteen loops through an equalizer, a compressor and a fader each, in Web Audio. */
export class Engine {
  readonly context = new AudioContext();
  /** What each meter reads, by path. */
  readonly meters = new Map<string, () => number>();

  /** What each parameter of the graph should be, for a given mix. */
  private readonly controls = new Map<AudioParam, (mix: Mix) => unknown>();
  private readonly applied = new Map<AudioParam, number>();

  constructor() {
    const { context } = this;
    const master = this.gain((mix) => (mix['master/mute'] ? OFF : mix['master/gain']));
    master.connect(this.meter('master/level'));
    // Keeps a mix that is too hot from clipping.
    const limiter = new DynamicsCompressorNode(context, { threshold: -3, knee: 0, ratio: 20 });
    master.connect(limiter).connect(context.destination);

    const loops = INSTRUMENTS.map(renderLoop);
    const start = context.currentTime + 0.1;
    for (const [index, buffer] of loops.entries()) {
      const source = new AudioBufferSourceNode(context, { buffer, loop: true });
      const at = `ch/${index + 1}/`;
      this.fade(this.compress(this.equalize(source, at), `${at}comp/`), at).connect(master);
      source.start(start);
    }
  }

  apply(mix: Mix): void {
    for (const [parameter, read] of this.controls) {
      const value = Number(read(mix));
      if (value === this.applied.get(parameter)) continue;
      // Gliding there takes the steps out of a fader's move.
      parameter.setTargetAtTime(value, this.context.currentTime, 0.015);
      this.applied.set(parameter, value);
    }
  }

  private equalize(input: AudioNode, at: string): AudioNode {
    return BANDS.reduce((before, band) => {
      const filter = new BiquadFilterNode(this.context, { type: 'peaking' });
      this.controls.set(filter.frequency, (mix) => mix[`${at}eq/${band}/freq`]);
      this.controls.set(filter.gain, (mix) => mix[`${at}eq/${band}/gain`]);
      this.controls.set(filter.Q, (mix) => mix[`${at}eq/${band}/q`]);
      return before.connect(filter);
    }, input);
  }

  private compress(input: AudioNode, at: string): AudioNode {
    const compressor = new DynamicsCompressorNode(this.context, { knee: 0 });
    const read = (mix: Mix, name: string): number => Number(mix[at + name]);
    this.controls.set(compressor.threshold, (mix) => read(mix, 'threshold'));
    this.controls.set(compressor.ratio, (mix) => read(mix, 'ratio'));
    this.controls.set(compressor.attack, (mix) => read(mix, 'attack') / 1000);
    this.controls.set(compressor.release, (mix) => read(mix, 'release') / 1000);
    this.meters.set(`${at}reduction`, () => compressor.reduction);
    // Web Audio adds a make-up gain of its own, which this takes out again.
    const builtIn = (mix: Mix): number =>
      -0.6 * read(mix, 'threshold') * (1 - 1 / read(mix, 'ratio'));
    return input
      .connect(compressor)
      .connect(this.gain((mix) => read(mix, 'makeup') - builtIn(mix)));
  }

  private fade(input: AudioNode, at: string): AudioNode {
    const isHeard = (mix: Mix): unknown =>
      !mix[`${at}mute`] && (mix[`${at}solo`] || !CHANNELS.some((other) => mix[`ch/${other}/solo`]));
    const fader = input.connect(this.gain((mix) => (isHeard(mix) ? mix[`${at}gain`] : OFF)));
    const panner = new StereoPannerNode(this.context);
    this.controls.set(panner.pan, (mix) => mix[`${at}pan`]);
    fader.connect(this.meter(`${at}level`));
    return fader.connect(panner);
  }

  private gain(decibels: (mix: Mix) => unknown): GainNode {
    const node = new GainNode(this.context, { gain: 0 });
    const toFactor = (level: number): number => (level > OFF ? 10 ** (level / 20) : 0);
    this.controls.set(node.gain, (mix) => toFactor(Number(decibels(mix))));
    return node;
  }

  private meter(path: string): AnalyserNode {
    const analyser = new AnalyserNode(this.context);
    const samples = new Float32Array(analyser.fftSize);
    this.meters.set(path, () => {
      analyser.getFloatTimeDomainData(samples);
      return 20 * Math.log10(peakOf(samples));
    });
    return analyser;
  }
}
