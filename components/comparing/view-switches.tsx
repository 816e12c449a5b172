import { Button } from '../ui/button';
import { useView } from './view-store';

const SWITCHES = [
  ['traced', 'Traces', 'T'],
  ['aligned', 'Align', 'A'],
  ['mirrored', 'Mirror', 'M'],
  ['whole', 'Whole', 'W'],
  ['adjusting', 'Adjust', 'J'],
] as const;

const MODES = [
  ['overlay', 'Overlay', 'O'],
  ['blink', 'Blink', 'B'],
  ['cartoons', 'Cartoons', 'K'],
] as const;

export function ViewSwitches() {
  const { toggle, toggleMode, mode, ...view } = useView();
  const button = (label: string, hotkey: string, pressed: boolean, press: () => void) => (
    <Button
      key={label}
      tone="quiet"
      hotkey={hotkey}
      aria-pressed={pressed}
      onClick={press}
      className="min-h-7! gap-1.5! px-2! text-xs"
    >
      {label}
    </Button>
  );
  return (
    <div role="group" aria-label="View" className="flex flex-wrap items-center gap-1">
      {SWITCHES.map(([setting, label, hotkey]) =>
        button(label, hotkey, view[setting], () => toggle(setting)),
      )}
      {MODES.map(([one, label, hotkey]) => button(label, hotkey, one === mode, () => toggleMode(one)))}
      <span className="text-soft ml-auto text-xs pointer-coarse:hidden">
        Click or <kbd>+</kbd> <kbd>−</kbd> <kbd>0</kbd> to zoom both; drag or <kbd>⇧ arrows</kbd> to pan
      </span>
    </div>
  );
}
