"use strict";

for (const element of document.querySelectorAll(".math")) {
  const displayMode = element.classList.contains("display");
  katex.render(element.textContent, element, { displayMode, throwOnError: false, strict: "ignore" });
}

document.fonts.ready.then(() => {
  const wide = [...document.querySelectorAll(".table .scroll")].filter((box) => box.scrollWidth > box.parentElement.clientWidth + 1);
  wide.forEach((box) => box.querySelector("table").classList.add("tight"));
});

for (const box of document.querySelectorAll(".graph a")) {
  const edges = document.querySelectorAll(`.graph [data-ends~="${CSS.escape(box.dataset.stage)}"]`);
  const light = (on) => () => edges.forEach((edge) => edge.classList.toggle("near", on));
  box.onmouseenter = box.onfocus = light(true);
  box.onmouseleave = box.onblur = light(false);
}

// Narrows the page to the table rows that hold a claim with the chosen verdict and basis.
const filter = document.querySelector("form.filter");
if (filter) {
  const apply = () => {
    const verdict = filter.elements.verdict.value;
    const basis = filter.elements.basis ? filter.elements.basis.value : "";
    const active = Boolean(verdict || basis);
    let count = 0;
    document.querySelectorAll(".chosen").forEach((element) => element.classList.remove("chosen"));
    for (const cell of document.querySelectorAll("[data-verdict]")) {
      if (active && (!verdict || cell.dataset.verdict === verdict) && (!basis || cell.dataset.basis === basis)) {
        [cell, cell.closest("tbody"), cell.closest("figure")].forEach((element) => element.classList.add("chosen"));
        count++;
      }
    }
    document.body.classList.toggle("filtered", active);
    const uncounted = document.querySelectorAll("td.chosen.uncounted").length;
    const remark = uncounted ? `, ${uncounted} of them no evidence` : "";
    filter.querySelector("output").value = active ? count + (count === 1 ? " claim" : " claims") + remark : "";
  };
  filter.hidden = false;
  filter.addEventListener("change", apply);
  window.addEventListener("pageshow", apply);
  // A link within the page may lead to something that the filter hides.
  document.addEventListener("click", (event) => {
    if (event.target.closest('a[href^="#"]')) {
      filter.reset();
      apply();
    }
  });
}
