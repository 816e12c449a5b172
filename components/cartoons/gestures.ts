import type { Drawing } from '@/lib/marks/cartoon/drawing';
import { elementAt, erased, moved, penned, stamped } from '@/lib/marks/cartoon/edits';
import type { Mark } from '@/lib/marks/vocabulary';
import type { Point } from '@/lib/vision/geometry/curve';

export type Tool = 'select' | 'pen' | 'eraser' | Mark;

/** The drawing as it is after the tool has followed `path`. The same serves as the preview while it does. */
export function afterGesture(drawing: Drawing, tool: Tool, path: Point[]): Drawing {
  const [start, end] = [path[0], path[path.length - 1]];
  if (tool === 'pen') return penned(drawing, path);
  if (tool === 'eraser') return erased(drawing, path);
  if (tool !== 'select') return stamped(drawing, tool, start, end);
  const held = elementAt(drawing, start);
  return held < 0 || path.length === 1 ? drawing : moved(drawing, held, start, end);
}
