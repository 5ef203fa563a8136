import { useEffect, useRef, useState } from 'react';
import { say } from '../words/language.js';
import { Alert } from './alert.js';
import { Button, Buttons } from './button.js';

/** A new secret. It is in this page's memory only, and the gateway cannot show it again. */
export function Secret({ title, secret, onDone }: { title: string; secret: string; onDone: () => void }) {
  const element = useRef<HTMLDivElement>(null);
  const [isCopied, setIsCopied] = useState(false);
  useEffect(() => element.current?.focus(), [secret]);
  const copy = () => void navigator.clipboard.writeText(secret).then(() => setIsCopied(true));
  return (
    <div ref={element} tabIndex={-1} role="alert" className="notice">
      <Alert kind="ok" title={title}>
        <p>
          {say(
            'Bewaar dit nu op een veilige plek. U ziet het maar één keer.',
            'Keep this in a safe place now. You see it only once.',
          )}
        </p>
        <code className="secret">{secret}</code>
        <Buttons>
          {isSecureContext && (
            <Button look="primary" onClick={copy}>
              {isCopied ? say('Gekopieerd', 'Copied') : say('Kopiëren', 'Copy')}
            </Button>
          )}
          <Button onClick={onDone}>{say('Ik heb het bewaard', 'I have kept it')}</Button>
        </Buttons>
      </Alert>
    </div>
  );
}
