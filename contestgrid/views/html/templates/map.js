// Zooms and moves the map: by its buttons, a double click, dragging, the arrow keys, or Ctrl and the wheel.
document.addEventListener("contestgrid:shown", () => {
  const controls = document.querySelector(".zoom[hidden]");
  const map = document.querySelector("svg.map");
  if (!(controls instanceof HTMLElement && map instanceof SVGSVGElement)) return;
  const HALF = 1000;
  const view = { x: 0, y: 0, half: HALF };

  /** @type {(x: number, y: number, half: number) => void} */
  const show = (x, y, half) => {
    view.half = Math.min(HALF, Math.max(HALF / 16, half));
    const room = HALF - view.half;
    [view.x, view.y] = [x, y].map((middle) => Math.min(room, Math.max(-room, middle)));
    map.setAttribute("viewBox", `${view.x - view.half} ${view.y - view.half} ${2 * view.half} ${2 * view.half}`);
    map.classList.toggle("zoomed", room > 0);
    // Lines, marks and letters keep their size on the screen.
    document.documentElement.style.setProperty("--k", String(view.half / HALF));
  };

  /** @type {(event: MouseEvent, factor: number) => void} */
  const zoomAt = (event, factor) => {
    event.preventDefault();
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM()?.inverse());
    show(at.x + (view.x - at.x) * factor, at.y + (view.y - at.y) * factor, view.half * factor);
  };

  for (const button of controls.querySelectorAll("button")) {
    button.addEventListener("click", () => show(view.x, view.y, view.half * Number(button.value)));
  }
  map.addEventListener("dblclick", (event) => zoomAt(event, 0.5));
  map.addEventListener("wheel", (event) => event.ctrlKey && zoomAt(event, event.deltaY > 0 ? 1.25 : 0.8), {
    passive: false,
  });
  map.addEventListener("pointermove", (event) => {
    const scale = (2 * view.half) / map.clientWidth;
    if (event.buttons) show(view.x - event.movementX * scale, view.y - event.movementY * scale, view.half);
  });
  controls.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (!way) return;
    event.preventDefault();
    show(view.x + (way[0] * view.half) / 3, view.y + (way[1] * view.half) / 3, view.half);
  });
  controls.hidden = false;
  show(0, 0, HALF);
});
