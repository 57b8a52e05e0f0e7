"use strict";
(() => {
  const table = document.getElementById("qsos");
  if (!table) return;
  const [filter, status, shown, lit] = ["filter", "status", "shown", "lit"].map((id) => document.getElementById(id));
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headings = [...table.tHead.rows[0].cells];
  const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase());
  const pathOf = (row) => row && document.getElementById(row.dataset.q);

  function applyFilter() {
    const words = filter.value.toLowerCase().split(/\s+/);
    rows.forEach((row, place) => {
      row.hidden = !words.every((word) => texts[place].includes(word)) || !row.className.includes(status.value);
      pathOf(row)?.classList.toggle("off", row.hidden);
    });
    shown.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  }

  function sortKey(cell) {
    if (cell.textContent === "-") return null;
    if (cell.dataset.v) return Number(cell.dataset.v);
    return cell.classList.contains("n") ? Number(cell.textContent.replaceAll(",", "")) : cell.textContent;
  }

  function sortBy(heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach((each) => each.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keyed = rows.map((row) => [sortKey(row.cells[heading.cellIndex]), row]);
    // Unknown values go last either way.
    keyed.sort(([a], [b]) => (a === null) - (b === null) || sign * ((a > b) - (a < b)));
    keyed.forEach(([, row]) => body.append(row));
  }

  function light(row) {
    if (!lit) return;
    // A copy is drawn last, so that no other path covers it.
    const copy = pathOf(row)?.cloneNode(true);
    copy?.removeAttribute("id");
    lit.replaceChildren(...(copy ? [copy] : []));
    lit.ownerSVGElement.classList.toggle("dimmed", Boolean(copy));
  }

  for (const heading of headings) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => sortBy(heading));
  }
  filter.addEventListener("input", applyFilter);
  status.addEventListener("change", applyFilter);
  body.addEventListener("mouseover", (event) => light(event.target.closest("tr")));
  body.addEventListener("mouseleave", () => light(null));
  document.getElementById("filters").hidden = false;
})();
