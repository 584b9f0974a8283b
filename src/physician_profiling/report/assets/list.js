// Search and sort for the lists of providers, groups and patients. Without it they are still whole and linked.
"use strict";

const table = document.querySelector("table.list");
const body = table.tBodies[0];
const search = document.querySelector(".search input");
const tally = document.querySelector(".search output");
const collator = new Intl.Collator("en", { numeric: true });
const textColumns = Array.from(table.tHead.rows[0].cells).filter((heading) => heading.classList.contains("text"));

// A TIN may be typed with its hyphen.
const wordsOf = (text) => text.toLowerCase().replace(/(\d)-(?=\d)/g, "$1").match(/[\p{L}\p{N}]+/gu) ?? [];

// A row is found by its text, leaving its figures aside, or by any one of the ids and names that it does not show.
const rows = Array.from(body.rows, (row) => {
  const shown = textColumns.map((heading) => row.cells[heading.cellIndex].textContent).join(" ");
  return { row, texts: [shown, ...(row.dataset.also?.split("|") ?? [])].map(wordsOf) };
});

// A number must be whole, so that "practice 3" is not Practice 31. Any other word may be the start of one.
const isWord = (typed, word) => (/^\d+$/.test(typed) ? word === typed : word.startsWith(typed));
const isPart = (typed, word) => word.includes(typed);

function matching(typedWords, fits) {
  const hasAll = (words) => typedWords.every((typed) => words.some((word) => fits(typed, word)));
  return rows.filter(({ texts }) => texts.some(hasAll));
}

function show() {
  const typedWords = wordsOf(search.value);
  let matches = matching(typedWords, isWord);
  // Part of an id.
  if (!matches.length && typedWords.length === 1) matches = matching(typedWords, isPart);
  const fragment = document.createDocumentFragment();
  body.replaceChildren();
  matches.forEach(({ row }) => fragment.append(row));
  body.append(fragment);
  tally.value = `${matches.length.toLocaleString("en")} of ${rows.length.toLocaleString("en")}`;
}

function sortBy(heading) {
  const isNumber = heading.classList.contains("number");
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const entry of rows) {
    const cell = entry.row.cells[heading.cellIndex];
    entry.key = isNumber ? cell.dataset.value : cell.textContent.trim();
  }
  // Hidden and empty cells go last in either direction.
  rows.sort((a, b) =>
    a.key && b.key ? direction * (isNumber ? a.key - b.key : collator.compare(a.key, b.key)) : !a.key - !b.key,
  );
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction === 1 ? "ascending" : "descending");
  show();
}

search.addEventListener("input", show);
for (const heading of table.tHead.rows[0].cells) {
  heading.querySelector("button").addEventListener("click", () => sortBy(heading));
}
// A browser restores the search box after Back, later than this script runs.
addEventListener("pageshow", show);
