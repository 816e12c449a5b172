import { Field } from '../ui/field';

interface Props {
  asksReceiver: boolean;
  values: { receiver?: string; zone?: string };
  /** Both may be left empty where the file can be read without them. */
  isOptional?: boolean;
}

/** What some receivers' logs do not say. */
export function ReceiverFields({ asksReceiver, values, isOptional = false }: Props) {
  return (
    <div className="grid items-start gap-4 sm:grid-cols-[1fr_2fr]">
      {asksReceiver && (
        <Field
          name="receiver"
          label="Receiver’s serial number"
          hint="The same for each of its files."
          defaultValue={values.receiver}
          maxLength={100}
          required={!isOptional}
        />
      )}
      <Field
        name="zone"
        label="Time zone of its clock"
        hint="UTC, or an offset such as -5. Give a place such as America/Halifax only if the times follow its summer time: a receiver at sea does not."
        defaultValue={values.zone}
        maxLength={100}
        required={!isOptional}
      />
    </div>
  );
}
