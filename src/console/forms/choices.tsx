/** Checkboxes and radio buttons. */
import { useId, type InputHTMLAttributes, type ReactNode } from 'react';
import { keysOf } from '../words/labels.js';
import { fieldClass, useDescription, type FieldProps } from './fields.js';

type ChoiceProps = InputHTMLAttributes<HTMLInputElement> & { label: ReactNode; hint?: string };

export function Choice({ label, hint, type = 'checkbox', ...input }: ChoiceProps) {
  const id = useId();
  return (
    <div className="choice">
      <input
        id={id}
        type={type}
        className="utrecht-checkbox utrecht-checkbox--html-input"
        {...(hint && { 'aria-describedby': `${id}hint` })}
        {...input}
      />
      <div>
        <label htmlFor={id}>{label}</label>
        {hint && (
          <p id={`${id}hint`} className="utrecht-form-field-description">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}

export function Checkbox({
  value,
  onChange,
  ...field
}: FieldProps & { value: boolean; onChange: (value: boolean) => void }) {
  const { control, description } = useDescription(field);
  return (
    <div className={fieldClass(field.error)}>
      <Choice {...control} label={field.label} checked={value} onChange={({ target }) => onChange(target.checked)} />
      {description}
    </div>
  );
}

interface GroupProps<Key extends string> extends FieldProps {
  options: Record<Key, string>;
  hints?: Partial<Record<Key, string>>;
}

function Group<Key extends string>({
  options,
  hints,
  inputOf,
  ...field
}: GroupProps<Key> & { inputOf: (key: Key) => InputHTMLAttributes<HTMLInputElement> }) {
  const { control, description } = useDescription(field);
  const { 'aria-describedby': describedBy, ...shared } = control;
  return (
    <fieldset className={fieldClass(field.error)} aria-describedby={describedBy}>
      <legend className="utrecht-form-label">{field.label}</legend>
      {description}
      {keysOf(options).map((key) => (
        <Choice key={key} {...shared} value={key} label={options[key]} hint={hints?.[key]} {...inputOf(key)} />
      ))}
    </fieldset>
  );
}

type RadiosProps<Key extends string> = GroupProps<Key> & { value: string; onChange: (value: Key) => void };

export const Radios = <Key extends string>({ value, onChange, ...group }: RadiosProps<Key>) => (
  <Group {...group} inputOf={(key) => ({ type: 'radio', checked: key === value, onChange: () => onChange(key) })} />
);

type CheckboxesProps<Key extends string> = GroupProps<Key> & {
  value: readonly Key[];
  onChange: (value: Key[]) => void;
};

/** A value that has no checkbox stays in the list. */
export const Checkboxes = <Key extends string>({ value, onChange, ...group }: CheckboxesProps<Key>) => (
  <Group
    {...group}
    inputOf={(key) => ({
      checked: value.includes(key),
      onChange: ({ target }) => onChange(target.checked ? [...value, key] : value.filter((other) => other !== key)),
    })}
  />
);
