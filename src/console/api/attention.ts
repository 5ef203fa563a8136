const ATTENDED_FOR_MS = 10 * 60_000;

let lastInputAt = Date.now();

for (const input of ['pointerdown', 'keydown', 'wheel', 'focus']) {
  addEventListener(input, () => (lastInputAt = Date.now()), { passive: true });
}

/** Every request keeps a session alive. A page that nobody uses must stop asking, or its session would never end. */
export const isAttended = () => document.visibilityState === 'visible' && Date.now() - lastInputAt < ATTENDED_FOR_MS;
