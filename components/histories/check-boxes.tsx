interface Props {
  legend: string;
  name: string;
  options: readonly (readonly [value: string, text: string])[];
  ticked: readonly string[];
}

/** A whole row of the form's grid. */
export function CheckBoxes({ legend, name, options, ticked }: Props) {
  return (
    <fieldset className="col-span-full">
      <legend className="mb-1 font-medium">{legend}</legend>
      <div className="flex max-h-32 flex-wrap gap-x-4 gap-y-1 overflow-y-auto">
        {options.map(([value, text]) => (
          <label key={value} className="flex items-center gap-1.5">
            <input type="checkbox" name={name} value={value} defaultChecked={ticked.includes(value)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
