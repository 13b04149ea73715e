import { Texts } from './texts';

/** Charts, their grids, curves and handles. */
export const CHARTS: Texts = {
  general: {
    range_x:
      'The horizontal axis, as an object with min, max and scale, or a function that returns a range.',
    range_y:
      'The vertical axis, as an object with min, max and scale, or a function that returns a range.',
    range_z: 'The range of a third value, such as Q, which a handle shows by its size.',
    grid_x: 'The vertical grid lines, each an object with pos and perhaps label and class.',
    grid_y: 'The horizontal grid lines, each an object with pos and perhaps label and class.',
    show_grid: 'Shows the grid.',
    graphs: "Curves to create, each an object of a graph's options.",
    handles: "Handles to create, each an object of a handle's options.",
    show_handles: 'Shows the handles.',
    label_position: 'Where in the chart the caption sits.',
    square: 'Keeps the plot as high as it is wide.',
    width: 'The width in px; deprecated, so use CSS.',
    height: 'The height in px; deprecated, so use CSS.',
    depth: 'The length that range_z is mapped to.',
    importance_label: "How strongly a handle's caption avoids other captions.",
    importance_handle: "How strongly a handle's caption avoids other handles.",
    importance_border: "How strongly a handle's caption avoids the chart's edge.",
    color: "The curve's CSS colour.",
    key: 'A name for the curve, meant for a legend.',
    mode: 'Whether the curve is a bare line, or towards where it is filled.',
    x: "The position on the horizontal axis, in that axis's unit.",
    y: "The position on the vertical axis, in that axis's unit.",
    z: "The third value, which the wheel changes and the handle's size shows.",
    x_min: 'The lowest x that the handle can be moved to.',
    x_max: 'The highest x that the handle can be moved to.',
    y_min: 'The lowest y that the handle can be moved to.',
    y_max: 'The highest y that the handle can be moved to.',
    z_min: 'The lowest z that the handle can be given.',
    z_max: 'The highest z that the handle can be given.',
    min_size: "The handle's size at one end of range_z, its smallest, in px.",
    max_size: "The handle's size at the other end of range_z, its largest, in px.",
    min_drag: 'How far the pointer must move before the handle follows, in px.',
    format_label:
      "A function that makes the handle's text from label, x, y and z; false shows none.",
    preferences: "The sides on which the handle's text may sit, the best first.",
    intersect:
      "A function that rates a place for the handle's text by its overlaps; the chart provides it.",
    hover: 'True while the pointer is over the handle; for reading.',
    show_axis: 'Draws guide lines from the handle to the axes.',
    show_handle: 'Shows the handle.',
    z_handle: 'Where a small grip for dragging z sits; false shows none.',
    z_handle_size: 'How large the grip for z is, in px.',
    z_handle_centered: 'How large a centred grip for z is: a fraction below 1, otherwise px.',
    z_handle_below: 'Puts the grip for z behind the handle.',
    digits: "How many decimals the handles' texts have.",
    show_handle1: 'Shows the first handle.',
    show_handle2: 'Shows the second handle, which is for balance.',
  },
  special: [
    {
      classes: ['Graph', 'Equalizer', 'Crossover'],
      options: {
        base: 'The height that the mode base fills to, from 0 at the bottom to 1 at the top.',
        dots: "The curve's points, as objects with x and y, or as an SVG path.",
        type: 'How the points are joined: straight, or by one of several kinds of curve.',
      },
    },
    {
      classes: ['ChartHandle', 'EqBand', 'CrossoverBand'],
      options: {
        label: "The handle's name, which format_label is given.",
        margin: 'The gap from the handle to its text, in px.',
        mode: "The handle's shape: a circle, a line, or a block that reaches to one edge.",
      },
    },
    {
      classes: ['Grid'],
      options: {
        width: 'How wide the grid is drawn, in px.',
        height: 'How high the grid is drawn, in px.',
        x_min: 'The x at which horizontal lines begin; false is the edge.',
        x_max: 'The x at which horizontal lines end; false is the edge.',
        y_min: 'The y at which vertical lines begin; false is the edge.',
        y_max: 'The y at which vertical lines end; false is the edge.',
      },
    },
    {
      classes: ['Panorama'],
      options: {
        mode: 'Whether it places a source between left and right, two sources, or one on a plane.',
        range: 'How far each axis reaches on both sides of the centre.',
        x: 'The position from left to right, with 0 in the centre.',
        y: "The position between front and back; for balance, the second handle's position.",
      },
    },
    {
      classes: ['Drag3D'],
      options: {
        range_x: 'The range of x, as an object with min and max.',
        range_y: 'The range of y, as an object with min and max.',
        range_z: 'The range of z, as an object with min and max.',
        x: 'The first of the three values that dragging changes.',
        y: 'The second of the three values that dragging changes.',
        z: 'The third of the three values that dragging changes.',
      },
    },
  ],
};
