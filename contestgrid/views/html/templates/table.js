// Sorts and filters the table of QSOs, and lights a row's path on the map.
document.addEventListener("contestgrid:shown", () => {
  const table = document.querySelector("table#qsos:not([data-ready])");
  const filter = document.querySelector("input#filter");
  const status = document.querySelector("select#status");
  if (!(table instanceof HTMLTableElement && filter instanceof HTMLInputElement && status instanceof HTMLSelectElement))
    return;
  table.dataset.ready = "";
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headings = [...table.querySelectorAll("th")];
  /** @param {HTMLTableCellElement} cell */
  const textOf = (cell) => cell.querySelector("input")?.value ?? cell.textContent;
  const texts = rows.map((row) => [...row.cells].map(textOf).join(" ").toLowerCase());
  /** @param {HTMLElement | null} row */
  const pathOf = (row) => document.getElementById(row?.dataset.q ?? "");

  const applyFilter = () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    rows.forEach((row, place) => {
      row.hidden = !words.every((word) => texts[place].includes(word)) || !row.className.includes(status.value);
      pathOf(row)?.classList.toggle("off", Boolean(row.hidden));
    });
    document.getElementById("shown")?.replaceChildren(`${rows.filter((row) => !row.hidden).length} of ${rows.length}`);
  };

  /** @param {HTMLTableCellElement} cell */
  function sortKey(cell) {
    if (textOf(cell) === "-") return null;
    if (cell.dataset.v) return Number(cell.dataset.v);
    return cell.classList.contains("n") ? Number(textOf(cell).replaceAll(",", "")) : textOf(cell);
  }

  /** @param {HTMLTableCellElement} heading */
  function sortBy(heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const each of headings) each.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keyed = rows.map((row) => ({ key: sortKey(row.cells[heading.cellIndex]), row }));
    // Unknown values go last either way.
    keyed.sort(({ key: a }, { key: b }) =>
      a === null || b === null ? Number(a === null) - Number(b === null) : sign * (Number(a > b) - Number(a < b)),
    );
    for (const { row } of keyed) body.append(row);
  }

  /** @param {EventTarget | null} target */
  function light(target) {
    const lit = document.getElementById("lit");
    // A copy is drawn last, so that no other path covers it.
    const copy = pathOf(target instanceof Element ? target.closest("tr") : null)?.cloneNode(true);
    if (copy instanceof Element) copy.removeAttribute("id");
    lit?.replaceChildren(...(copy ? [copy] : []));
    lit?.closest("svg")?.classList.toggle("dimmed", Boolean(copy));
  }

  for (const heading of headings) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => sortBy(heading));
  }
  filter.addEventListener("input", applyFilter);
  status.addEventListener("change", applyFilter);
  body.addEventListener("mouseover", (event) => light(event.target));
  body.addEventListener("mouseleave", () => light(null));
  document.getElementById("filters")?.removeAttribute("hidden");
});
