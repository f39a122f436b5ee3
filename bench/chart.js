const ROW = 28;
const LEFT = 200;
const WIDTH = 500;
const MAX = 32;

/** Bars on a logarithmic scale from 1, which is level with the fastest peer. */
export function drawChart(results) {
  const x = (speedup) => LEFT + (WIDTH * Math.log(Math.min(Math.max(speedup, 1), MAX))) / Math.log(MAX);
  const bottom = 44 + results.length * ROW;
  const grid = [1, 2, 3, 5, 10, 20].map(
    (tick) =>
      `<path d="M${x(tick).toFixed(1)} 38V${bottom}" stroke="#ddd"/>` +
      `<text x="${x(tick).toFixed(1)}" y="${bottom + 16}" text-anchor="middle">${tick}×</text>`,
  );
  const bars = results.map(({ name, speedup, fastest }, index) => {
    const y = 44 + index * ROW;
    return (
      `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${name}</text>` +
      `<rect x="${LEFT}" y="${y}" width="${(x(speedup) - LEFT).toFixed(1)}" height="19" fill="#2f6f9f"/>` +
      `<text x="${(x(speedup) + 6).toFixed(1)}" y="${y + 14}">${speedup.toFixed(1)}× ${fastest}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="860" height="${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="24" font-weight="bold">Times faster than the fastest peer (logarithmic scale)</text>`,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
