import type { Box } from './curve';

export function areaOf({ width, height }: Box): number {
  return width * height;
}

export function overlap(a: Box, b: Box): number {
  const width = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const height = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** The share of their joint area that both cover. */
export function overlapShare(a: Box, b: Box): number {
  return overlap(a, b) / (areaOf(a) + areaOf(b) - overlap(a, b));
}

export function mostlyShared(a: Box, b: Box): boolean {
  return overlap(a, b) > 0.6 * Math.min(areaOf(a), areaOf(b));
}
