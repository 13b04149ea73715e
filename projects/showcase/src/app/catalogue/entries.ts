import { Type } from '@angular/core';
import { AuxTag } from 'ngx-aux';

/** A tag of the catalogue. Its sample is the file of `samples/` that has its name. */
export interface Entry {
  readonly tag: AuxTag;
  /** The tag without its `aux-`. */
  readonly name: string;
  /** The options that an application most often binds. */
  readonly toBind: readonly string[];
  readonly summary: string;
}

export interface Group {
  readonly title: string;
  readonly entries: readonly Entry[];
}

// prettier-ignore
const ROWS: Record<string, [tag: AuxTag, toBind: string[], summary: string][]> = {
  'Faders and knobs': [
    ['aux-fader', ['value'], 'A handle that slides along a scale, upright or lying down.'],
    ['aux-knob', ['value'], 'A rotary control with a ring that shows its value.'],
    ['aux-valueknob', ['value'], 'A knob with a label, and a field in which to type the value.'],
    ['aux-valuebutton', ['value'], 'A compact button that is dragged like a knob, with a small scale and a field.'],
    ['aux-spread', ['lower', 'upper'], 'A fader with two handles, for the two ends of a range.'],
    ['aux-slider', ['value'], 'A control that you draw yourself: it shows one frame of a strip of pictures for each value.'],
    ['aux-drag3d', ['x', 'y', 'z'], 'A pad that changes one of three values, according to the direction of the drag.'],
  ],
  'Meters and displays': [
    ['aux-levelmeter', ['value'], 'A meter for audio levels, which can fall slowly, hold peaks and show clipping.'],
    ['aux-meter', ['value'], 'A plain bar with a scale, for any quantity.'],
    ['aux-multimeter', ['value'], 'Several level meters that share one scale. Its value is an array.'],
    ['aux-phasemeter', ['value'], 'Shows how alike two channels are, from -1 to 1.'],
    ['aux-progressbar', ['value'], 'A bar that fills from 0 to 100 percent.'],
    ['aux-gauge', ['value'], 'A round dial with a hand, which the user cannot turn.'],
    ['aux-state', ['state'], 'A lamp that is on, off, or anywhere between.'],
    ['aux-scale', ['pointer'], 'The ticks and numbers of a fader or a meter, by themselves, with an optional pointer.'],
    ['aux-clock', ['time'], 'Shows a time in digits, and as three rings.'],
    ['aux-label', ['label'], 'A line of text in the style of the other widgets.'],
    ['aux-marquee', ['label'], 'A line of text that moves back and forth if it does not fit.'],
    ['aux-icon', ['icon'], "A symbol from AUX's icon font, or a picture of your own."],
  ],
  'Buttons': [
    ['aux-toggle', ['state'], 'A button that switches on and off, such as a mute.'],
    ['aux-button', ['state'], 'A button that starts an action. Only your code lights it.'],
    ['aux-confirmbutton', ['label'], 'A button that must be pressed twice, for what cannot be undone.'],
    ['aux-buttons', ['select'], 'A row of buttons of which one is chosen, or several.'],
    ['aux-bitstring', ['bitstring'], 'A row of buttons, each of which is one bit of a number.'],
    ['aux-navigation', ['select'], 'A row of buttons that scrolls, with arrows, when it runs out of room.'],
  ],
  'Fields and lists': [
    ['aux-value', ['value'], 'A field in which to type a number or a text.'],
    ['aux-select', ['selected'], 'A button that opens a list to choose from.'],
    ['aux-select-entry', ['label'], 'One line in the list of an aux-select, with a label and a value.'],
    ['aux-combobox', ['value'], 'A text field with a list of suggestions.'],
    ['aux-fileselect', ['files'], 'A button that asks for a file, and then shows its name and size.'],
    ['aux-colorpicker', ['hex'], 'Picks a colour from a field, with knobs, or by its code. Its apply event tells the choice.'],
  ],
  'Charts': [
    ['aux-equalizer', ['bands'], 'Draws the curve of a set of filters, each with a handle to drag.'],
    ['aux-equalizer-band', ['freq', 'gain', 'q'], 'One filter of an aux-equalizer. This is the tag to bind to a device.'],
    ['aux-crossover', [], 'Shows how the spectrum is split between loudspeakers. Bind its bands.'],
    ['aux-crossover-band', ['freq'], 'One frequency at which an aux-crossover splits.'],
    ['aux-compressor', ['threshold', 'ratio'], 'The curve of a compressor, with handles for threshold and ratio.'],
    ['aux-limiter', ['threshold'], 'The curve of a limiter, which lets nothing rise above its threshold.'],
    ['aux-expander', ['threshold', 'ratio'], 'The curve of an expander, which lowers what lies below its threshold.'],
    ['aux-gate', ['threshold'], 'The curve of a gate, which shuts below its threshold.'],
    ['aux-dynamics', ['threshold', 'ratio'], 'The curve of a compressor, limiter, expander or gate, as its type says.'],
    ['aux-reverb', ['predelay', 'rlevel', 'rtime'], 'Shows the delay, level and decay of a reverb over time.'],
    ['aux-panorama', ['x', 'y'], 'Places a sound from left to right, or in a surround field.'],
    ['aux-frequencyresponse', [], 'An empty chart of level over frequency, for curves of your own. Bind its graphs.'],
    ['aux-chart', ['label'], 'Two axes and a grid, on which graphs and handles are drawn.'],
    ['aux-chart-graph', ['dots'], 'A line through a list of points, inside any chart.'],
    ['aux-chart-handle', ['x', 'y'], 'A point to drag, inside any chart.'],
  ],
  'Routing': [
    ['aux-matrix', ['sources', 'sinks'], 'A grid that connects sources to sinks. It needs a data model.'],
    ['aux-virtualtree', ['virtualtreeview'], 'A long list with groups that fold, which draws only the lines in view. It needs a data model.'],
    ['aux-virtualtreeentry', ['label'], 'One line of an aux-virtualtree. The tree makes its own, so you will rarely write this tag.'],
  ],
  'Containers': [
    ['aux-container', ['visible'], 'Groups widgets, and stops drawing them while it is not visible.'],
    ['aux-frame', ['label'], 'A container with a border and a caption.'],
    ['aux-expand', ['expanded'], 'A container with a button that folds its widgets away.'],
    ['aux-pager', ['show'], 'Adds a row of tabs to the aux-pages inside it.'],
    ['aux-pages', ['show'], 'Shows one of its pages at a time. Your code chooses which.'],
    ['aux-page', ['label'], 'One page of aux-pages. In an aux-pager, its label names its tab.'],
    ['aux-scroller', [], "A box that scrolls its content, with scroll bars in AUX's style."],
    ['aux-scrollarea', [], 'A box that scrolls, and draws only those of its widgets that are in view.'],
    ['aux-scrollhide', [], "The part of an aux-scroller that hides the browser's scroll bars. The scroller makes its own, so you will rarely write this tag."],
    ['aux-root', [], "The outermost container of a plain AUX page, with the theme's background. Under ngx-aux it is optional."],
    ['aux-widget', ['disabled'], 'The empty widget on which all others build. It has only the common options.'],
  ],
  'Dialogs and messages': [
    ['aux-dialog', ['visible'], 'A container that floats above the page.'],
    ['aux-colorpickerdialog', ['visible', 'hex'], 'A colour picker in a dialog, which closes on Apply or Cancel.'],
    ['aux-notifications', [], 'The corner of the window in which messages pile up.'],
    ['aux-notification', ['content'], 'One message in aux-notifications. It goes after its timeout, or stays if that is 0.'],
  ],
};

export const GROUPS: readonly Group[] = Object.entries(ROWS).map(([title, rows]) => ({
  title,
  entries: rows.map(([tag, toBind, summary]) => ({
    tag,
    name: tag.slice('aux-'.length),
    toBind,
    summary,
  })),
}));

export const ENTRIES: readonly Entry[] = GROUPS.flatMap(({ entries }) => entries);

export async function loadSample({ name }: Entry): Promise<Type<unknown>> {
  return ((await import(`./samples/${name}.ts`)) as { default: Type<unknown> }).default;
}
