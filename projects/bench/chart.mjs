const [WIDTH, ROW, LABEL, BAR] = [380, 20, 125, 200];
const OURS = /^(aux|perFrame)/;

/** Draws tables as bar charts in an SVG image, two abreast. */
export function chart(tables) {
  const height = ROW * (3 + Math.max(...tables.map(({ figures }) => Object.keys(figures).length)));
  const panels = tables.map(
    (table, index) =>
      `<g transform="translate(${WIDTH * (index % 2)} ${height * (index >> 1)})">\n${panel(table)}\n</g>`,
  );
  const size = `width="${2 * WIDTH}" height="${height * Math.ceil(tables.length / 2)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
<rect ${size} fill="#fff"/>
${panels.join('\n')}
</svg>
`;
}

function panel({ title, base, figures }) {
  const longest = Math.max(...Object.values(figures));
  const bars = Object.entries(figures).map(([peer, figure], index) => {
    const [y, length] = [ROW * (index + 2.4), Math.round((BAR * figure) / longest)];
    return (
      `<text x="${LABEL - 6}" y="${y}" text-anchor="end">${peer}</text>` +
      `<rect x="${LABEL}" y="${y - 11}" width="${length}" height="14" fill="${OURS.test(peer) ? '#0b7fc2' : '#aab2bc'}"/>` +
      `<text x="${LABEL + length + 6}" y="${y}">${base ? (figure / figures[base]).toFixed(2) : figure}</text>`
    );
  });
  return [`<text x="12" y="${ROW * 1.2}" font-weight="bold">${title}</text>`, ...bars].join('\n');
}
