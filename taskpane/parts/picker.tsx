import { Field, Select } from "@fluentui/react-components";

interface PickerProps {
  label: string;
  value: string;
  /** Each is a value, or a value and the words shown for it. */
  options: (string | [value: string, words: string])[];
  onPick(value: string): void;
  /** Puts the label at the left, to save height. */
  isInline?: boolean;
}

/** A labelled drop-down that a long option cannot widen past the pane. */
export function Picker({ label, value, options, onPick, isInline }: PickerProps) {
  return (
    <Field
      label={label}
      orientation={isInline ? "horizontal" : "vertical"}
      style={{ gridTemplateColumns: `${isInline ? "68px " : ""}minmax(0, 1fr)` }}
    >
      <Select
        select={{ style: { minWidth: 0, textOverflow: "ellipsis" } }}
        value={value}
        onChange={(_, picked) => onPick(picked.value)}
      >
        {options.map((option) => {
          const [key, words] = typeof option === "string" ? [option, option] : option;
          return (
            <option key={key} value={key}>
              {words}
            </option>
          );
        })}
      </Select>
    </Field>
  );
}
