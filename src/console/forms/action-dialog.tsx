import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button, type Look } from '../ui/button.js';
import { say } from '../words/language.js';
import { readDraft } from './drafts.js';
import { Form } from './form.js';
import { useForm, type FormOptions, type FormState, type Values } from './use-form.js';

interface DialogProps<Given extends Values> extends Omit<FormOptions<Given>, 'initial'> {
  /** Of the button that opens it, and by default of the one that confirms. */
  label: string;
  about?: string;
  look?: Look;
  title: string;
  confirm?: string;
  initial?: Given;
  /** Whom it affects, and any fields. */
  children: ReactNode | ((form: FormState<Given>) => ReactNode);
}

/** A button that asks first. One with a draft opens by itself: its writer is back from signing in. */
export function ActionDialog<Given extends Values>(props: DialogProps<Given>) {
  const { name, label, about, look } = props;
  const [isOpen, setIsOpen] = useState(() => readDraft(name) !== undefined);
  return (
    <>
      <Button look={look} about={about} aria-haspopup="dialog" onClick={() => setIsOpen(true)}>
        {label}
      </Button>
      {isOpen && <Dialog {...props} onClosed={() => setIsOpen(false)} />}
    </>
  );
}

function Dialog<Given extends Values>(props: DialogProps<Given> & { onClosed: () => void }) {
  const { name, initial = {} as Given, submit, onDone, onClosed, title, label, confirm, look, children } = props;
  const id = useId();
  const element = useRef<HTMLDialogElement>(null);
  const close = () => element.current?.close();
  const form = useForm({
    name,
    initial,
    submit,
    onDone() {
      close();
      onDone?.();
    },
  });
  useEffect(() => {
    element.current?.showModal();
    // Not the first button: the question is read first, and a held key confirms nothing.
    element.current?.querySelector('h2')?.focus();
  }, []);

  return (
    <dialog
      ref={element}
      aria-labelledby={id}
      onCancel={(event) => form.isBusy && event.preventDefault()}
      onClose={() => {
        form.reset();
        onClosed();
      }}
    >
      <h2 id={id} tabIndex={-1} className="utrecht-heading-2">
        {title}
      </h2>
      <Form
        form={form}
        submitLabel={confirm ?? label}
        look={look === 'caution' || look === 'danger' ? 'danger' : 'primary'}
        cancel={
          <Button disabled={form.isBusy} onClick={close}>
            {say('Annuleren', 'Cancel')}
          </Button>
        }
      >
        {typeof children === 'function' ? children(form) : children}
      </Form>
    </dialog>
  );
}
