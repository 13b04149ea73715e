import { Texts } from './texts';

/** Charts of signal processors: equalizers, dynamics and reverb. */
export const PROCESSORS: Texts = {
  general: {
    db_grid: 'The interval between grid lines, in dB.',
    bands: "The filters, each an object of a band's options.",
    show_bands: "Shows the bands' handles.",
    accuracy: 'The curve is computed at every so many px; more is faster and coarser.',
    oversampling: 'How many extra points are computed where the curve is steep.',
    rendering_filter: 'A function that says of each band whether it counts towards the curve.',
    freq: "The filter's frequency, in Hz; the same as x.",
    gain: "The filter's boost or cut, in dB; the same as y.",
    q: "The filter's Q, which is higher for a narrower band; the same as z.",
    leap: 'Lets a band be dragged past its neighbours.',
    distance:
      "While leap is false, the gap that bands keep, as a fraction of the higher one's frequency.",
    threshold: 'The input level at which the processor begins to act, in dB.',
    ratio: 'How strongly the level is changed beyond the threshold, such as 4 for 4:1.',
    knee: "The width of the rounded bend in a compressor's curve, in dB.",
    makeup: 'Gain after the processor, which lifts the curve, in dB.',
    reference: "A level that offsets a compressor's curve, in dB.",
    grid_labels: "A function that turns a grid line's level into its text.",
    handle_label: "A function that makes the text of the threshold's handle; false shows none.",
    show_response: 'Shows the curve of output against input.',
    show_steady: 'Shows the diagonal on which output equals input.',
    show_ratio: 'Shows a second handle, for the ratio.',
    ratio_label: "A function that makes the text of the ratio's handle; false shows none.",
    ratio_x: "The input level at which the ratio's handle sits, in dB.",
    timeframe: 'The length of the time axis, in ms.',
    delay_min: 'The shortest delay that can be dragged to, in ms.',
    delay_max: 'The longest delay that can be dragged to, in ms.',
    gain_min: 'The lowest gain that can be dragged to, in dB.',
    gain_max: 'The highest gain that can be dragged to, in dB.',
    predelay: 'The time from the direct sound to the start of the tail, in ms.',
    predelay_min: 'The shortest predelay that can be dragged to, in ms.',
    predelay_max: 'The longest predelay that can be dragged to, in ms.',
    attack: 'The time that the tail takes to build up, in ms.',
    noisefloor: 'The level that the tail builds up from, in dB.',
    rlevel: 'How loud the tail is, in dB.',
    rlevel_min: 'The lowest rlevel that can be dragged to, in dB.',
    rlevel_max: 'The highest rlevel that can be dragged to, in dB.',
    rtime: 'The time that the tail takes to decay by reference, in ms.',
    rtime_min: 'The shortest rtime that can be dragged to, in ms.',
    rtime_max: 'The longest rtime that can be dragged to, in ms.',
    erlevel: 'How loud the early reflections are, in dB.',
    erlevel_min: 'The lower limit of erlevel, in dB.',
    erlevel_max: 'The upper limit of erlevel, in dB.',
    reflections:
      'The early reflections: a list with time and level, or amount, spread and randomness.',
    show_input_handle: 'Shows the handle for delay and gain.',
    show_rlevel_handle: 'Shows the handle for predelay and rlevel.',
    show_rtime_handle: 'Shows the handle for rtime.',
  },
  special: [
    {
      classes: ['FrequencyResponse', 'Equalizer', 'Crossover'],
      options: {
        scale: 'The law by which levels are spread along the vertical axis.',
      },
    },
    {
      classes: ['Equalizer', 'Crossover'],
      options: {
        threshold:
          'The slope above which the curve is oversampled, in px of height for each px of width.',
      },
    },
    {
      classes: ['EqBand', 'CrossoverBand'],
      options: {
        type: 'The kind of filter, by name or as a function.',
      },
    },
    {
      classes: ['CrossoverBand'],
      options: {
        lower: 'The filter for the side below the crossover frequency.',
        upper: 'The filter for the side above the crossover frequency.',
      },
    },
    {
      classes: ['Dynamics', 'Compressor', 'Expander', 'Gate', 'Limiter'],
      options: {
        gain: 'Gain before the processor, in dB.',
        max: 'The level at which both axes end, in dB.',
        min: 'The level at which both axes begin, in dB.',
        range: 'The most that an expander attenuates, as a negative number of dB.',
        scale: 'The law by which levels are spread along both axes.',
        show_handle: 'Shows the handle for the threshold.',
        type: 'The kind of processor whose curve is drawn; false draws none.',
      },
    },
    {
      classes: ['Reverb'],
      options: {
        delay: 'When the direct sound arrives, in ms.',
        gain: 'How loud the direct sound is, in dB.',
        reference: 'The decay by which rtime is measured, in dB, such as -60.',
        show_input: 'Shows the direct sound as a line.',
      },
    },
  ],
};
