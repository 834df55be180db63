/** A finger that strays less than this has not moved. */
const SLACK_PIXELS = 8;
const HOLD_MS = 350;

/**
 * Univer takes a finger for a mouse, so a swipe would select cells. This holds each touch back until it is known: a
 * swipe scrolls, while a tap, or a drag that begins with a pause, goes on to Univer and selects.
 */
export function scrollBySwiping(grid: HTMLElement): void {
  let held: { press: PointerEvent; last: PointerEvent; timer: number; swiping: boolean } | undefined;

  function release(): void {
    if (!held) return;
    const { press, timer, swiping } = held;
    held = undefined;
    clearTimeout(timer);
    if (!swiping) press.target?.dispatchEvent(new PointerEvent("pointerdown", press));
  }

  function onDown(press: PointerEvent): void {
    if (press.pointerType !== "touch" || !press.isTrusted || !(press.target instanceof HTMLCanvasElement)) return;
    press.stopPropagation();
    held ??= { press, last: press, timer: window.setTimeout(release, HOLD_MS), swiping: false };
  }

  function onMove(event: PointerEvent): void {
    if (!held) return;
    event.stopPropagation();
    const { clientX, clientY, pointerId } = event;
    const [deltaX, deltaY] = [held.last.clientX - clientX, held.last.clientY - clientY];
    if (pointerId !== held.press.pointerId || (!held.swiping && Math.hypot(deltaX, deltaY) < SLACK_PIXELS)) return;
    clearTimeout(held.timer);
    held = { ...held, last: event, swiping: true };
    event.target?.dispatchEvent(new WheelEvent("wheel", { deltaX, deltaY, clientX, clientY, bubbles: true }));
  }

  grid.addEventListener("pointerdown", onDown, { capture: true });
  grid.addEventListener("pointermove", onMove, { capture: true });
  for (const end of ["pointerup", "pointercancel"]) grid.addEventListener(end, release, { capture: true });
}
