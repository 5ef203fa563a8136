import type { ReactNode } from 'react';

interface AlertProps {
  kind: 'info' | 'ok' | 'warning' | 'error';
  title?: string;
  children?: ReactNode;
}

export const Alert = ({ kind, title, children }: AlertProps) => (
  <div className={`utrecht-alert utrecht-alert--${kind}`}>
    <div className="utrecht-alert__content">
      {title && <p className="alert-title">{title}</p>}
      {typeof children === 'string' ? <p>{children}</p> : children}
    </div>
  </div>
);
