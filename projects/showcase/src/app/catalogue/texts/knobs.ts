import { Texts } from './texts';

/** Round widgets: knobs, gauges and the clock. */
export const KNOBS: Texts = {
  general: {
    angle: 'The sweep from min to max, in degrees.',
    start: "Where the sweep begins, in degrees clockwise from three o'clock.",
    size: 'The diameter in drawing units, to which the other measures relate; CSS sets the real size.',
    thickness: 'The width of the ring, in drawing units.',
    margin: 'How far the ring is set in from the outer edge, in drawing units.',
    hand: "The needle's width, length and margin, as an object.",
    show_hand: 'Shows the needle.',
    value_hand: 'Moves the needle without the ring.',
    value_ring: 'Fills the ring without moving the needle.',
    dots: 'Ticks around the ring, each an object with its value as pos.',
    dots_defaults: 'The width, length and margin of ticks that give none.',
    show_dots: 'Shows the ticks around the ring.',
    markers: 'Coloured arcs, each an object with the values from and to.',
    markers_defaults: 'The thickness and margin of arcs that give none.',
    labels_defaults:
      "The margin, alignment and format of the ring's numbers, where they give none.",
    show_knob: 'Shows the knob itself.',
    time: 'The Date that is shown; the clock overwrites it unless timeout is 0.',
    timeadd: 'A margin that puts each update just after the full second, in ms.',
    offset: "Shifts the time shown from the system's, in ms.",
    fps: 'The frame rate that the label functions are given, for timecode.',
    days: 'The names of the weekdays, beginning with Sunday.',
    months: 'The twelve names of the months.',
    label_upper: 'A function that makes the top line of text from the date.',
    label_lower: 'A function that makes the bottom line of text from the date.',
    label_upper_pos: 'How far down the top line sits, from 0 to 1.',
    label_lower_pos: 'How far down the bottom line sits, from 0 to 1.',
    label_scale: "The size of the top and bottom lines, as a fraction of the middle one's.",
    label_margin: 'The room left between the middle line and the rings.',
    show_hours: 'Shows the ring for the hours.',
    show_minutes: 'Shows the ring for the minutes.',
    show_seconds: 'Shows the ring for the seconds.',
  },
  special: [
    {
      classes: ['Knob', 'ValueKnob', 'Gauge', 'ColorPicker', 'ColorPickerDialog'],
      options: {
        base: 'The value from which the ring fills; false fills it from min.',
        labels: 'Numbers around the ring, each a value or an object with pos and label.',
        show_base: "Shows the ring's unfilled track.",
        show_labels: 'Shows the numbers around the ring.',
        show_markers: 'Shows the coloured arcs.',
      },
    },
    {
      classes: ['Knob', 'Gauge'],
      options: {
        show_value: 'Shows the filled part of the ring.',
      },
    },
    {
      classes: ['Knob', 'ValueKnob', 'Gauge'],
      options: {
        x: 'Shifts the circle to the right, in drawing units.',
        y: 'Shifts the circle down, in drawing units.',
      },
    },
    {
      classes: ['ValueKnob', 'ColorPicker', 'ColorPickerDialog'],
      options: {
        layout: 'How a knob, its caption and its text field are arranged.',
        set: 'A function that turns what the user typed into a value.',
      },
    },
    {
      classes: ['Gauge'],
      options: {
        label: 'The caption, as an object with its text as label and its angle as pos.',
        width: 'The width of the drawing, in drawing units.',
        height: 'The height of the drawing, in drawing units.',
      },
    },
    {
      classes: ['Clock'],
      options: {
        label: 'A function that makes the middle line of text from the date.',
        margin: 'The gap between the rings, in drawing units.',
        size: 'The diameter in drawing units, to which the other measures relate.',
        thickness: 'The width of each ring, in drawing units.',
        timeout: 'The time between updates, in ms; 0 stops the clock.',
      },
    },
  ],
};
