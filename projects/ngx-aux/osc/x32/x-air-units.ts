// What an X Air has. Its smaller models have the addresses of the XR18.
import { Fields, Unit, strip, strips } from './desk';
import { choice, integer, level, opener, pan, toggle } from './forms';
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

export function xAirUnits(): Unit[] {
  const config = nameAndColour();
  const mainMix = { ...fader(), 'mix/lr': opener('to main'), 'mix/pan': pan('pan') };
  const mix = { 'dyn/mix': compressorMix() };
  const keyedCompressor = compressor({
    ...mix,
    'dyn/keysrc': integer('compressor key source', 0, 22),
  });
  const outputEq = { ...equalizer(6), 'eq/mode': choice('EQ mode', ['PEQ', 'GEQ', 'TEQ'], 'PEQ') };

  const input = {
    ...config,
    'preamp/rtntrim': trim(),
    'preamp/rtnsw': toggle('USB return'),
    ...equalizer(4),
    ...mainMix,
    ...sends(10, sendFields),
  };
  const channel = {
    ...input,
    'preamp/invert': toggle('polarity inversion'),
    'preamp/hpon': toggle('low cut'),
    'preamp/hpf': lowCut(),
    ...gate(['GATE', 'EXP2', 'EXP3', 'EXP4', 'DUCK'], {
      'gate/keysrc': integer('gate key source', 0, 22),
    }),
    ...keyedCompressor,
  };
  const main = {
    ...config,
    ...compressor(mix),
    ...outputEq,
    ...fader(),
    'mix/pan': pan('balance'),
  };

  return [
    ...strips('/ch/16', 'Channel', channel),
    strip('/rtn/aux', 'Aux input', input),
    ...strips('/rtn/4', 'FX return', input),
    ...strips('/bus/6', 'Bus', { ...config, ...keyedCompressor, ...outputEq, ...mainMix }),
    ...strips('/fxsend/4', 'FX send', { ...config, ...fader() }),
    strip('/lr', 'Main', main),
    ...strips('/dca/4', 'DCA', { ...config, ...fader('') }),
    ...headAmps(),
    { path: '/config/mute', name: 'Mute group', fields: muteGroups(4) },
    ...meterBanks(),
  ];
}

/** Six go to the busses, and four to the effects. A send has a switch only as a subgroup. */
function sendFields(send: number): Fields {
  const name = send <= 6 ? `send to bus ${send}` : `send to FX ${send - 6}`;
  return {
    level: level(name, 161),
    grpon: toggle(`${name} as subgroup`),
    tap: choice(`${name} tap`, ['IN', 'PREEQ', 'POSTEQ', 'PRE', 'POST', 'GRP']),
    ...([1, 3, 5].includes(send) && { pan: pan(`${name} pan`) }),
  };
}

/** Those from 17 on are line inputs. */
function headAmps(): Unit[] {
  const [microphone, line] = [headAmp(60), { gain: headAmp(20)['gain'] }];
  return numbered('Input', 24).map((name, index) => ({
    path: `/headamp/${String(index + 1).padStart(2, '0')}`,
    name,
    fields: index < 16 ? microphone : line,
  }));
}

function meterBanks(): Unit[] {
  const [channels, busses] = [numbered('Channel', 16), numbered('Bus', 6)];
  const returns = stereo('Aux input', ...numbered('FX return', 4));
  const banks = {
    1: levels(channels, returns, busses, numbered('FX send', 4), stereo('Main', 'Monitor')),
    2: levels(numbered('Input', 18), numbered('USB input', 18)),
    4: numbered('Analyser band', 100),
    5: levels(
      numbered('Aux output', 6),
      stereo('Main output'),
      numbered('Ultranet output', 16),
      numbered('USB output', 18),
      stereo('Phones'),
    ),
    6: [...reductions('gate', channels), ...reductions('compressor', channels, busses, 'Main')],
    7: reductions('automix', channels),
    8: levels(numbered('DCA', 4)),
    9: levels(stereo('Recorder input', 'Playback')),
  };
  return Object.entries(banks).map(([bank, names]) => meterBank(Number(bank), 'value', names));
}
