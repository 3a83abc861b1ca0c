"use strict";
const form = document.getElementById("filters");
const claims = [...document.querySelectorAll(".claim")];
const texts = claims.map((claim) => `${claim.dataset.text} ${prose(claim)}`.toLowerCase());

function prose(claim) {
  const parts = claim.querySelectorAll("h4, p, dd:not(.formula)");
  return [...parts].map((part) => part.textContent).join(" ");
}

function filter() {
  const { text, verdict, kind } = form.elements;
  const wanted = text.value.trim().toLowerCase();
  const active = Boolean(wanted || verdict.value || kind.value);
  claims.forEach((claim, place) => {
    claim.hidden = !(
      (!verdict.value || claim.dataset.verdict === verdict.value) &&
      (!kind.value || claim.dataset.kind === kind.value) &&
      texts[place].includes(wanted)
    );
  });
  for (const group of document.querySelectorAll(".group, .paper")) {
    group.hidden = active && !group.querySelector(".claim:not([hidden])");
    if (group.matches("details")) group.open = active;
  }
  for (const summary of document.querySelectorAll(".summary")) summary.hidden = active;
  const shown = claims.filter((claim) => !claim.hidden).length;
  form.querySelector("output").textContent = active ? `${shown} of ${claims.length} claims` : "";
}

function clear() {
  for (const name of ["text", "verdict", "kind"]) form.elements[name].value = "";
  filter();
}

// A link must reach its claim even where a filter or a fold hides it.
function reveal(fragment) {
  const target = document.getElementById(decodeURIComponent(fragment.slice(1)));
  if (!target) return;
  if (target.closest("[hidden]")) clear();
  const fold = target.closest("details");
  if (fold) fold.open = true;
  target.scrollIntoView();
}

function addCopyButton(snippet) {
  const code = snippet.querySelector("code");
  const button = document.createElement("button");
  button.textContent = "Copy";
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected";
    }
  });
  snippet.querySelector("pre").before(button);
}

form.hidden = false;
form.addEventListener("input", () => {
  filter();
  const start = form.parentElement;
  if (start.getBoundingClientRect().top < 0) start.scrollIntoView();
});
form.addEventListener("reset", clear);
form.addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link) reveal(link.hash);
});
addEventListener("hashchange", () => reveal(location.hash));
document.querySelectorAll(".snippet").forEach(addCopyButton);

// For browsers whose style sheets cannot open a fold.
let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll(".holding:not([open])")];
  for (const fold of folded) fold.open = true;
});
addEventListener("afterprint", () => {
  for (const fold of folded) fold.open = false;
});
reveal(location.hash);
