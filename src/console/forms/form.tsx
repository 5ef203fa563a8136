import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { Alert } from '../ui/alert.js';
import { Button, Buttons, type Look } from '../ui/button.js';
import { Link } from '../ui/link.js';
import { SignInAgain } from '../ui/sign-in.js';
import { say } from '../words/language.js';
import type { FormState, Mistake, Values } from './use-form.js';

interface FormProps<Given extends Values> {
  form: FormState<Given>;
  submitLabel: string;
  look?: Look;
  /** Stands beside the button that sends it. */
  cancel?: ReactNode;
  children?: ReactNode;
}

export function Form<Given extends Values>({
  form,
  submitLabel,
  look = 'primary',
  cancel,
  children,
}: FormProps<Given>) {
  const [element, setElement] = useState<HTMLFormElement | null>(null);
  return (
    <form
      ref={setElement}
      className="form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void form.send(event.currentTarget);
      }}
    >
      {element && form.mistakes.length > 0 && (
        <Summary form={element} mistakes={form.mistakes} isSignedOut={form.isSignedOut} />
      )}
      {children}
      <Buttons>
        <Button type="submit" look={look} busy={form.isBusy}>
          {submitLabel}
        </Button>
        {cancel}
        <span role="status" className="visually-hidden">
          {form.isBusy && say('Bezig…', 'Working…')}
        </span>
      </Buttons>
    </form>
  );
}

/** Leaves the form on purpose, so its draft goes. */
export const Cancel = ({ form, to }: { form: { reset: () => void }; to: string }) => (
  <Link to={to} onClick={form.reset}>
    {say('Annuleren', 'Cancel')}
  </Link>
);

const withLabel = (label: string, message: string) => (message.startsWith(label) ? message : `${label}: ${message}`);

function Summary({
  form,
  mistakes,
  isSignedOut,
}: {
  form: HTMLFormElement;
  mistakes: Mistake[];
  isSignedOut: boolean;
}) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus(), [mistakes]);
  const controls = [...form.querySelectorAll<HTMLInputElement>('[name][data-label]')];
  const placed = mistakes.map(({ field, message }) => ({
    message,
    place: controls.findIndex(({ name }) => name === field),
  }));
  const goTo = (control: HTMLElement) => (event: MouseEvent) => {
    event.preventDefault();
    control.closest('details')?.setAttribute('open', '');
    control.scrollIntoView({ block: 'center' });
    control.focus();
  };
  return (
    <div ref={element} tabIndex={-1} role="alert" className="mistakes">
      <Alert kind="error" title={say('Dit is nog niet gelukt', 'There is a problem')}>
        <ul>
          {placed
            .sort((a, b) => a.place - b.place)
            .map(({ message, place }, index) => {
              const control = controls[place];
              return (
                <li key={index}>
                  {control ? (
                    <a href={`#${control.id}`} onClick={goTo(control)}>
                      {withLabel(control.dataset.label ?? '', message)}
                    </a>
                  ) : (
                    message
                  )}
                </li>
              );
            })}
        </ul>
        {isSignedOut && <SignInAgain />}
      </Alert>
    </div>
  );
}
