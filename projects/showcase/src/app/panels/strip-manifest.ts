/** The text that the editor starts with. */
export const STRIP_MANIFEST = `{
  "name": "mixer", "groupId": "org.example", "version": "1.0",
  "modelVersion": "10.0.0", "docType": "webpackage", "license": "MIT",
  "author": { "name": "Example", "email": "mixer@example.org" },
  "artifacts": { "compoundComponents": [{
    "artifactId": "channel-strip",
    "members": [
      { "memberId": "name", "artifactId": "aux-label" },
      { "memberId": "pan", "artifactId": "aux-knob" },
      { "memberId": "mute", "artifactId": "aux-toggle" },
      { "memberId": "solo", "artifactId": "aux-toggle" },
      { "memberId": "gain", "artifactId": "aux-fader" },
      { "memberId": "meter", "artifactId": "aux-levelmeter" }
    ],
    "inits": [
      { "memberIdRef": "pan", "slot": "aria_label", "value": "Pan" },
      { "memberIdRef": "pan", "slot": "preset", "value": "tiny" },
      { "memberIdRef": "pan", "slot": "min", "value": -1 },
      { "memberIdRef": "pan", "slot": "base", "value": 0 },
      { "memberIdRef": "mute", "slot": "label", "value": "Mute" },
      { "memberIdRef": "solo", "slot": "label", "value": "Solo" },
      { "memberIdRef": "gain", "slot": "label", "value": "Gain" },
      { "memberIdRef": "gain", "slot": "min", "value": -60 },
      { "memberIdRef": "gain", "slot": "max", "value": 12 },
      { "memberIdRef": "meter", "slot": "min", "value": -60 },
      { "memberIdRef": "meter", "slot": "max", "value": 12 },
      { "memberIdRef": "meter", "slot": "falling", "value": 40 },
      { "memberIdRef": "meter", "slot": "show_scale", "value": false },
      { "memberIdRef": "meter", "slot": "gradient",
        "value": { "-60": "#17a05a", "-6": "#ffd34d", "12": "#ff5c5c" } }
    ],
    "slots": [
      { "slotId": "gain" }, { "slotId": "pan" },
      { "slotId": "mute" }, { "slotId": "solo" },
      { "slotId": "name", "direction": ["input"] },
      { "slotId": "level", "direction": ["input"] }
    ],
    "connections": [
${[
  into('name', 'name', 'label'),
  into('level', 'meter', 'value'),
  ...bothWays('gain', 'value'),
  ...bothWays('pan', 'value'),
  ...bothWays('mute', 'state'),
  ...bothWays('solo', 'state'),
].join(',\n')}
    ]
  }] }
}
`;

function into(slot: string, member: string, option: string): string {
  return `      { "connectionId": "${slot}-in", "source": { "slot": "${slot}" },
        "destination": { "memberIdRef": "${member}", "slot": "${option}" } }`;
}

function bothWays(slot: string, option: string): string[] {
  const out = `      { "connectionId": "${slot}-out", "destination": { "slot": "${slot}" },
        "source": { "memberIdRef": "${slot}", "slot": "${option}" } }`;
  return [into(slot, slot, option), out];
}
