// A search box hides the items under its data-search selector that lack its words, and sections left empty.
document.addEventListener("contestgrid:shown", () => {
  for (const box of document.querySelectorAll("input[data-search]")) box.removeAttribute("hidden");
});

document.addEventListener("input", ({ target: box }) => {
  if (!(box instanceof HTMLInputElement && box.dataset.search)) return;
  const words = box.value.toLowerCase().split(/\s+/);
  const items = [...document.querySelectorAll(box.dataset.search)];
  for (const item of items) {
    const text = item.textContent.toLowerCase();
    item.toggleAttribute("hidden", !words.every((word) => text.includes(word)));
  }
  for (const section of document.querySelectorAll("section.searched")) {
    const own = items.filter((item) => section.contains(item));
    if (own.length)
      section.toggleAttribute(
        "hidden",
        own.every((item) => item.hasAttribute("hidden")),
      );
  }
});
