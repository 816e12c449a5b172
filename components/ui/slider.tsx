interface Props {
  label: string;
  value: number;
  range: [min: number, max: number];
  onChange: (value: number) => void;
}

export function Slider({ label, value, range: [min, max], onChange }: Props) {
  return (
    <label className="grid grid-cols-[auto_minmax(5rem,9rem)] items-center justify-between gap-2 whitespace-nowrap">
      {label}
      <input
        type="range"
        {...{ min, max, value }}
        step={(max - min) / 20}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </label>
  );
}
