import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { Link } from './link.js';

const LOOKS = {
  primary: 'utrecht-button--primary-action',
  secondary: 'utrecht-button--secondary-action',
  subtle: 'utrecht-button--subtle',
  danger: 'utrecht-button--primary-action utrecht-button--danger',
  caution: 'utrecht-button--secondary-action utrecht-button--danger',
};

export type Look = keyof typeof LOOKS;

export const buttonClass = (look: Look = 'secondary') => `utrecht-button ${LOOKS[look]}`;

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  look?: Look;
  /** Not `disabled`, which would drop the focus. */
  busy?: boolean;
  /** Tells a screen reader's user which of several equal buttons this is. */
  about?: string;
}

export function Button({ look, busy, about, children, ...props }: ButtonProps) {
  return (
    <button type="button" className={buttonClass(look)} aria-disabled={busy || undefined} {...props}>
      {busy && <span className="spinner" />}
      {children}
      {about && <span className="visually-hidden">: {about}</span>}
    </button>
  );
}

export const ButtonLink = ({ to, look, children }: { to: string; look?: Look; children: ReactNode }) => (
  <Link to={to} className={buttonClass(look)}>
    {children}
  </Link>
);

export const Buttons = ({ children }: { children: ReactNode }) => (
  <div className="utrecht-button-group">{children}</div>
);
