const ROW = 17;
const TOP = 48;
const COLUMN_WIDTH = 520;
/** Where a bar starts in its column: level with the fastest peer. */
const AXIS = 325;
const PIXELS_PER_DOUBLING = 22;
/** Longer bars are cut here. Their labels are not. */
const MAX_RATIO = 32;
const COLOURS = { faster: '#2f6f9f', slower: '#c2571a' };

function drawResult({ name, ours, theirs }, x, y) {
  const isFaster = ours < theirs;
  const ratio = isFaster ? theirs / ours : ours / theirs;
  const width = Math.max(1, Math.log2(Math.min(ratio, MAX_RATIO)) * PIXELS_PER_DOUBLING);
  const barStart = x + AXIS - (isFaster ? 0 : width);
  const labelStart = x + AXIS + (isFaster ? width : 0) + 5;
  return (
    `<text x="${x + 20}" y="${y}">${name}</text>` +
    `<rect x="${barStart.toFixed(1)}" y="${y - 10}" width="${width.toFixed(1)}" height="12" fill="${isFaster ? COLOURS.faster : COLOURS.slower}"/>` +
    `<text x="${labelStart.toFixed(1)}" y="${y}">${ratio.toFixed(1)}×${isFaster ? '' : ' slower'}</text>`
  );
}

/** Two columns of bars on a logarithmic scale: to the right where Centime is faster, and to the left where slower. */
export function drawOperations(results) {
  const rows = results.flatMap((result, index) =>
    result.group === results[index - 1]?.group ? [result] : [{ heading: result.group }, result],
  );
  const perColumn = Math.ceil(rows.length / 2);
  const height = TOP + perColumn * ROW + 8;
  const shapes = rows.map((row, index) => {
    const x = Math.floor(index / perColumn) * COLUMN_WIDTH;
    const y = TOP + (index % perColumn) * ROW + 10;
    return row.heading
      ? `<text x="${x + 12}" y="${y}" font-weight="bold">${row.heading}</text>`
      : drawResult(row, x, y);
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * COLUMN_WIDTH} ${height}" width="${2 * COLUMN_WIDTH}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="26" font-size="15" font-weight="bold">Centime against the fastest peer on each operation (times faster, logarithmic scale)</text>',
    ...[0, COLUMN_WIDTH].map((x) => `<path d="M${x + AXIS} ${TOP}V${height - 8}" stroke="#bbb"/>`),
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

/** Narrow enough for a phone to show it at its own size. */
const JOBS_WIDTH = 360;
const MARGIN = 12;
const JOB_HEIGHT = 44;
const BAR_HEIGHT = 16;
/** Leaves room for the label of the longest bar. */
const LONGEST_BAR = 290;

function drawJob({ name, peer, ours, theirs }, y, pixelsPerTime) {
  const ratio = theirs / ours;
  const width = ratio * pixelsPerTime;
  const level = MARGIN + pixelsPerTime;
  const label = `${ratio.toFixed(1)}×${ratio < 1 ? ' (slower)' : ''}`;
  return (
    `<text x="${MARGIN}" y="${y}">${name} <tspan font-size="12" fill="#595959">vs ${peer}</tspan></text>` +
    `<rect x="${MARGIN}" y="${y + 6}" width="${width.toFixed(1)}" height="${BAR_HEIGHT}" fill="${ratio < 1 ? COLOURS.slower : COLOURS.faster}"/>` +
    `<path d="M${level.toFixed(1)} ${y + 4}v${BAR_HEIGHT + 4}" stroke="#222" stroke-width="1.5"/>` +
    `<text x="${(Math.max(MARGIN + width, level) + 6).toFixed(1)}" y="${y + 19}" font-weight="bold">${label}</text>`
  );
}

/** One bar for each job, as long as Centime's speed, with a mark at the peers' speed. */
export function drawJobs(results) {
  const ratioOf = ({ ours, theirs }) => theirs / ours;
  const sorted = results.toSorted((a, b) => ratioOf(b) - ratioOf(a));
  const pixelsPerTime = LONGEST_BAR / Math.max(1, ratioOf(sorted[0]));
  const top = TOP + 22;
  const height = top + sorted.length * JOB_HEIGHT - 8;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${JOBS_WIDTH} ${height}" width="${JOBS_WIDTH}" height="${height}" font-family="Helvetica, Arial, sans-serif" font-size="14" fill="#222">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    `<text x="${MARGIN}" y="25" font-size="16" font-weight="bold">Centime’s speed at whole jobs</text>`,
    `<text x="${MARGIN}" y="43" font-size="12" fill="#595959">Longer is faster. The mark is the fastest peers’ speed.</text>`,
    ...sorted.map((result, index) => drawJob(result, top + index * JOB_HEIGHT, pixelsPerTime)),
    '</svg>\n',
  ].join('\n');
}
