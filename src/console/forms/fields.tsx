/** The controls that hold one text, each with its label, hint and mistake. */
import { useId, type InputHTMLAttributes, type ReactNode } from 'react';
import { say } from '../words/language.js';

export interface FieldProps {
  name: string;
  label: string;
  hint?: string;
  error?: string;
  required?: boolean;
  /** Says so beside the label. */
  optional?: boolean;
}

type Holding<Value> = FieldProps & { value: Value; onChange: (value: Value) => void };

export const fieldClass = (error?: string) => `utrecht-form-field${error ? ' utrecht-form-field--invalid' : ''}`;

/** The texts between a label and its control, and the attributes that tie them to it. */
export function useDescription({ name, label, hint, error, required }: FieldProps) {
  const id = useId();
  const control = {
    name,
    required,
    'data-label': label,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': [hint && `${id}hint`, error && `${id}error`].filter(Boolean).join(' ') || undefined,
  };
  const description = (
    <>
      {hint && (
        <p id={`${id}hint`} className="utrecht-form-field-description">
          {hint}
        </p>
      )}
      {error && (
        <p id={`${id}error`} className="utrecht-form-field-error-message">
          {error}
        </p>
      )}
    </>
  );
  return { id, control, description };
}

type Control = ReturnType<typeof useDescription>['control'] & { id: string };

function Field({ children, ...field }: FieldProps & { children: (control: Control) => ReactNode }) {
  const { id, control, description } = useDescription(field);
  return (
    <div className={fieldClass(field.error)}>
      <label htmlFor={id} className="utrecht-form-label">
        {field.label}
        {field.optional && <span className="optional"> {say('(niet verplicht)', '(optional)')}</span>}
      </label>
      {description}
      {children({ ...control, id })}
    </div>
  );
}

type TextProps = Holding<string> &
  Pick<InputHTMLAttributes<HTMLInputElement>, 'type' | 'autoComplete' | 'inputMode' | 'maxLength'> & {
    short?: boolean;
  };

export function TextField({
  value,
  onChange,
  type,
  autoComplete = 'off',
  inputMode,
  maxLength,
  short,
  ...field
}: TextProps) {
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          // A browser's own checks of these differ from the gateway's, which takes what people really type.
          type={type === 'email' || type === 'url' ? 'text' : type}
          inputMode={type === 'email' ? 'email' : type === 'url' ? 'url' : inputMode}
          spellCheck={false}
          className={`utrecht-textbox utrecht-textbox--html-input${short ? ' short' : ''}`}
          {...{ value, autoComplete, maxLength }}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

export const TextArea = ({ value, onChange, rows = 4, ...field }: Holding<string> & { rows?: number }) => (
  <Field {...field}>
    {(control) => (
      <textarea
        {...control}
        rows={rows}
        className="utrecht-textarea utrecht-textarea--html-textarea"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    )}
  </Field>
);

export const SelectField = ({
  value,
  onChange,
  options,
  ...field
}: Holding<string> & { options: Record<string, string> }) => (
  <Field {...field}>
    {(control) => (
      <select
        {...control}
        className="utrecht-select utrecht-select--html-select"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {Object.entries(options).map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
    )}
  </Field>
);

export const FileField = ({
  accept,
  onChoose,
  ...field
}: FieldProps & { accept: string; onChoose: (file?: File) => void }) => (
  <Field {...field}>
    {(control) => (
      <input
        {...control}
        type="file"
        accept={accept}
        // Or choosing a file again, after mending it, would not count as a change.
        onClick={({ currentTarget }) => (currentTarget.value = '')}
        onChange={({ target }) => onChoose(target.files?.[0])}
      />
    )}
  </Field>
);

export const FieldGroup = ({ title, children }: { title: string; children: ReactNode }) => (
  <fieldset className="card form">
    <legend>
      <h2 className="utrecht-heading-2">{title}</h2>
    </legend>
    {children}
  </fieldset>
);

/** Gives the props of a form's text by its name. Fields that several forms share take this. */
export type TextsBy<Name extends string> = (name: Name) => Omit<Holding<string>, 'label'>;
