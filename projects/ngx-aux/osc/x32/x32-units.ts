// What an X32 or M32 has.
import { Fields, Unit, strip, strips } from './desk';
import { choice, integer, level, linear, opener, pan, toggle } from './forms';
import { levels, meterBank, numbered, reductions, stereo } from './meter-banks';
import {
  compressor,
  compressorMix,
  equalizer,
  fader,
  gate,
  headAmp,
  lowCut,
  muteGroups,
  nameAndColour,
  sends,
  trim,
} from './sections';

export function x32Units(): Unit[] {
  const config = nameAndColour({ 'config/icon': integer('icon', 1, 74) });
  const invert = { 'preamp/invert': toggle('polarity inversion') };
  const crossovers = ['BU6', 'BU12', 'BS12', 'LR12', 'BU18', 'BU24', 'BS24', 'LR24'];
  const toMatrices = sendsTo('matrix', 6);

  const fxReturn = { ...config, ...equalizer(4), ...mainMix(), ...sendsTo('bus', 16) };
  const auxInput = {
    ...fxReturn,
    'config/source': integer('source', 0, 64),
    'preamp/trim': trim(),
    ...invert,
  };
  const channel = {
    ...auxInput,
    'preamp/hpon': toggle('low cut'),
    'preamp/hpslope': choice('low cut slope', [12, 18, 24], 24, 'dB/oct'),
    'preamp/hpf': lowCut(),
    'delay/on': toggle('delay'),
    'delay/time': linear('delay time', [0.3, 500, 0.1], 0.3, 'ms'),
    ...gate(['EXP2', 'EXP3', 'EXP4', 'GATE', 'DUCK'], {
      'gate/keysrc': integer('gate key source', 0, 64),
    }),
    ...dynamics({ hasKey: true }),
  };
  const bus = {
    ...config,
    ...dynamics({ hasKey: true }),
    ...equalizer(6),
    ...mainMix(),
    ...toMatrices,
  };
  const output = {
    ...config,
    ...dynamics({ hasKey: false }),
    ...equalizer(6, crossovers),
    ...fader(),
  };

  return [
    ...strips('/ch/32', 'Channel', channel),
    ...strips('/auxin/08', 'Aux input', auxInput),
    ...strips('/fxrtn/08', '', fxReturn).map((it, index) => ({ ...it, name: fxReturns()[index] })),
    ...strips('/bus/16', 'Bus', bus),
    ...strips('/mtx/06', 'Matrix', { ...output, ...invert }),
    strip('/main/st', 'Main', { ...output, 'mix/pan': pan('balance'), ...toMatrices }),
    strip('/main/m', 'Mono', { ...output, ...toMatrices }),
    ...strips('/dca/8', 'DCA', { ...config, ...fader('') }),
    ...headAmps(),
    { path: '/config/mute', name: 'Mute group', fields: muteGroups(6) },
    ...meterBanks(),
  ];
}

function mainMix(): Fields {
  const mono = { strip: 'mix/mono' };
  return {
    ...fader(),
    'mix/st': opener('to main'),
    'mix/pan': pan('pan'),
    'mix/mono': { ...opener('to mono'), ...mono },
    'mix/mlevel': { ...level('mono level', 161), ...mono },
  };
}

function sendsTo(kind: string, count: number): Fields {
  const taps = ['IN/LC', '<-EQ', 'EQ->', 'PRE', 'POST', ...(kind === 'bus' ? ['GRP'] : [])];
  return sends(count, (send) => {
    const name = `send to ${kind} ${send}`;
    const own = { on: opener(`${name} on`), level: level(name, 161) };
    // The odd send has these for its pair.
    if (send % 2 === 0) return own;
    return { ...own, pan: pan(`${name} pan`), type: choice(`${name} tap`, taps) };
  });
}

function dynamics({ hasKey }: { hasKey: boolean }): Fields {
  return compressor({
    'dyn/pos': choice('compressor position', ['PRE', 'POST'], 'POST'),
    ...(hasKey && { 'dyn/keysrc': integer('compressor key source', 0, 64) }),
    'dyn/mix': compressorMix(),
  });
}

/** They are numbered from 0 through all the sockets. Which channel one feeds depends on the routing. */
function headAmps(): Unit[] {
  const fields = headAmp(60);
  const sockets = [numbered('Local input', 32), numbered('AES50-A', 48), numbered('AES50-B', 48)];
  return sockets
    .flat()
    .map((name, index) => ({ path: `/headamp/${String(index).padStart(3, '0')}`, name, fields }));
}

function fxReturns(): string[] {
  return stereo(...numbered('FX return', 4));
}

function meterBanks(): Unit[] {
  const [channels, auxInputs] = [numbered('Channel', 32), numbered('Aux input', 8)];
  const [busses, matrices] = [numbered('Bus', 16), numbered('Matrix', 6)];
  const auxOutputs = numbered('Aux output', 6);
  const ofChannels = [...reductions('gate', channels), ...reductions('compressor', channels)];
  const ofOutputs = reductions('compressor', busses, matrices, 'Main', 'Mono');
  const banks = {
    0: levels(channels, auxInputs, fxReturns(), busses, matrices),
    1: [...levels(channels), ...ofChannels],
    2: [...levels(busses, matrices, stereo('Main'), 'Mono'), ...ofOutputs],
    3: levels(auxOutputs, auxInputs, fxReturns()),
    4: levels(
      numbered('Input', 32),
      auxInputs,
      numbered('Output', 16),
      numbered('Ultranet output', 16),
      auxOutputs,
      stereo('AES/EBU output', 'Monitor'),
    ),
    7: levels(numbered('Bus send', 16)),
    8: levels(numbered('Matrix send', 6)),
    9: numbered('Effect', 8).flatMap((effect) => numbered(`${effect} meter`, 4)),
    11: [...levels(stereo('Monitor'), 'Talkback'), 'Talkback threshold', ...levels('Oscillator')],
    12: levels(stereo('Recorder input', 'Playback')),
    13: levels(channels, auxInputs, fxReturns()),
    16: [...ofChannels, ...ofOutputs, ...reductions('automix', channels.slice(0, 8))],
  };
  return [
    ...Object.entries(banks).map(([bank, names]) => meterBank(Number(bank), 'amplitude', names)),
    meterBank(15, 'value', numbered('Analyser band', 100)),
  ];
}
