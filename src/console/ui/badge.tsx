export type Tone = 'safe' | 'warning' | 'danger' | 'neutral';

export const Badge = ({ tone, children }: { tone: Tone; children: string }) => (
  <span className={`utrecht-status-badge utrecht-status-badge--${tone}`}>{children}</span>
);
