// Where a Mackie Control unit has its parts. Each is the first strip's, and the others follow it.
import { SYSEX } from '../messages/message';

export const STRIPS = 8;

export const BUTTONS = { record: 0, solo: 8, mute: 16, select: 24, push: 32 } as const;
export const TOUCH = 104;
export const POT = 16;
export const RING = 48;

export const BANK_LEFT = 46;
export const BANK_RIGHT = 47;
export const CHANNEL_LEFT = 48;
export const CHANNEL_RIGHT = 49;

/** A tick of a V-pot as a share of the travel, as Ardour has it. */
export const POT_STEP = 1 / 63;

export const HEADER = [SYSEX, 0x00, 0x00, 0x66];
export const MAIN_UNIT = 0x14;
export const EXTENDER = 0x15;
export const WRITE_TEXT = 0x12;

/** What units say when they have started. They are never answered, since a wrong answer locks one. */
export const GREETINGS = [0x01, 0x06];

/** How many characters a strip has in each of the display's two rows. */
export const CELL = 7;
