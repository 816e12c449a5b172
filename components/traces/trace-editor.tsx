'use client';

import { useState } from 'react';
import { useStore } from 'zustand';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { wholeOf } from '../fins/fin-layers';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { Canvas } from './canvas';
import type { Tool } from './gestures';
import { createEditor, type TraceServer } from './store';

const TOOLS: Record<Tool, { label: string; hotkey: string; help: string }> = {
  drag: {
    label: 'Drag',
    hotkey: 'V',
    help: 'Drag the tip, an end of the base, or a stretch of the edge. Drag the water to move the view; scroll to zoom.',
  },
  redraw: {
    label: 'Redraw',
    hotkey: 'D',
    help: 'Draw along the true edge. For a whole fin, start at the front of its base and pass over the tip: that sets the facing too.',
  },
  hide: {
    label: 'Hide',
    hotkey: 'H',
    help: 'Drag along a stretch of the trailing edge that water or glare hides. Click it to show it again.',
  },
  region: { label: 'Region', hotkey: 'B', help: 'Drag a box around the fin, and Finmark traces it there.' },
  add: { label: 'Add a fin', hotkey: 'A', help: 'Drag a box around another animal’s fin in this photo.' },
};

export function TraceEditor({
  fin,
  revision,
  others,
  server,
}: {
  fin: FinView;
  revision: string;
  others: FinView[];
  server: TraceServer;
}) {
  const [store] = useState(() => createEditor(fin.trace, revision, server));
  const { history, position, tool, snapping, busy, error, apply, flip, clear, travel } = useStore(store);
  const outline = history[position];
  const isWhole = tool === 'region' || tool === 'add' || !fin.frame;
  return (
    <div className="grid min-w-0 grid-cols-1 content-start gap-2">
      <div className="flex flex-wrap gap-1">
        {(Object.keys(TOOLS) as Tool[]).map((name) => (
          <Button
            key={name}
            hotkey={TOOLS[name].hotkey}
            aria-pressed={name === tool}
            onClick={() => store.setState({ tool: name })}
          >
            {TOOLS[name].label}
          </Button>
        ))}
        <span className="mr-auto" />
        <Button hotkey="E" aria-pressed={snapping} onClick={() => store.setState({ snapping: !snapping })}>
          Snap to edge
        </Button>
        <Button hotkey="Z" disabled={busy || position === 0} onClick={() => travel(-1)}>
          Step back
        </Button>
        <Button hotkey="Y" disabled={busy || position === history.length - 1} onClick={() => travel(1)}>
          Redo
        </Button>
      </div>
      <p className="text-soft">{TOOLS[tool].help}</p>
      <Canvas
        key={String(isWhole)}
        home={(!isWhole && fin.frame) || wholeOf(fin.photo)}
        {...{ fin, others, outline, tool, busy, apply }}
      />
      <div className="flex flex-wrap items-center gap-2">
        <p role="status" className="text-soft mr-auto">
          {busy ? 'Working…' : position > 0 && 'Saved.'}{' '}
          {outline &&
            `Swims to the ${outline.facing}. The trailing edge, which is matched, is the solid yellow line.`}
        </p>
        <Button hotkey="F" disabled={busy || !outline} onClick={flip}>
          Flip the facing
        </Button>
        <Button hotkey="X" disabled={busy || !outline} onClick={clear}>
          This is no fin
        </Button>
      </div>
      <ErrorNotice error={error} />
    </div>
  );
}
