const STEEPEST_SHARE = 0.002;

/**
 * How crisp the crispest edges of a frame are, for comparing frames of one clip. It looks at those alone,
 * because most of an underwater frame is blank water. `data` has four bytes a pixel, of which green is used.
 */
export function sharpnessOf({ width, data }: { width: number; data: ArrayLike<number> }): number {
  const counts = new Uint32Array(4 * 255 + 1);
  const row = 4 * width;
  for (let at = row + 5; at < data.length - row - 4; at += 4) {
    const column = (at >> 2) % width;
    if (column === 0 || column === width - 1) continue;
    counts[Math.abs(4 * data[at] - data[at - 4] - data[at + 4] - data[at - row] - data[at + row])]++;
  }
  const wanted = Math.ceil((STEEPEST_SHARE * data.length) / 4);
  let [left, total] = [wanted, 0];
  for (let bend = counts.length - 1; bend >= 0 && left > 0; bend--) {
    const taken = Math.min(left, counts[bend]);
    [left, total] = [left - taken, total + taken * bend];
  }
  return total / wanted;
}
