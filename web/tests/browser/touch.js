/** A finger on a phone, through the browser's own gesture recognition. */
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Touches `control` at a share of its width, and moves by so many pixels. */
export async function swipe(control, share, dx, dy) {
  await control.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = await control.boundingBox();
  const [x, y] = [box.x + share * box.width, box.y + box.height / 2];
  const session = await control.page().context().newCDPSession(control.page());
  const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const steps = dx || dy ? 8 : 0;
  await send("touchStart", { x, y });
  for (let k = 1; k <= steps; k++) await send("touchMove", { x: x + (dx * k) / steps, y: y + (dy * k) / steps });
  await send("touchEnd");
  await session.detach();
}
