import { BUTTONS } from './buttons';
import { CHARTS } from './charts';
import { COMMON } from './common';
import { CONTAINERS } from './containers';
import { FADERS } from './faders';
import { INPUTS } from './inputs';
import { KNOBS } from './knobs';
import { MATRIX } from './matrix';
import { METERS } from './meters';
import { PROCESSORS } from './processors';
import { RANGES } from './ranges';
import { Texts } from './texts';

export const ALL_TEXTS: readonly Texts[] = [
  BUTTONS,
  CHARTS,
  COMMON,
  CONTAINERS,
  FADERS,
  INPUTS,
  KNOBS,
  MATRIX,
  METERS,
  PROCESSORS,
  RANGES,
];
