import { Field, Input } from "@fluentui/react-components";

interface NumberFieldProps {
  label: string;
  unit: string;
  text: string;
  /** Why the text cannot be used. */
  fault?: string;
  onType(text: string): void;
}

export function NumberField({ label, unit, text, fault, onType }: NumberFieldProps) {
  return (
    <Field label={label} validationMessage={fault}>
      <Input
        inputMode="decimal"
        value={text}
        contentAfter={<span style={{ whiteSpace: "nowrap" }}>{unit}</span>}
        onChange={(_, { value }) => onType(value)}
      />
    </Field>
  );
}
