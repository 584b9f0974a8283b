// Search and sort for the lists of providers, groups and patients. Without it they are still whole and linked.
"use strict";

const search = document.querySelector(".search input");
const tally = document.querySelector(".search output");
const collator = new Intl.Collator("en", { numeric: true });

// A TIN may be typed with its hyphen.
const wordsOf = (text) => text.toLowerCase().replace(/(\d)-(?=\d)/g, "$1").match(/[\p{L}\p{N}]+/gu) ?? [];
const countOf = (some, all) => `${some.length.toLocaleString("en")} of ${all.length.toLocaleString("en")}`;

function readList(table) {
  const textColumns = Array.from(table.tHead.rows[0].cells).filter((heading) => heading.classList.contains("text"));
  // A row is found by its text, leaving its figures aside, or by any one of the ids and names that it does not show.
  const rows = Array.from(table.tBodies[0].rows, (row) => {
    const shown = textColumns.map((heading) => row.cells[heading.cellIndex].textContent).join(" ");
    return { row, texts: [shown, ...(row.dataset.also?.split("|") ?? [])].map(wordsOf) };
  });
  // The search box is not printed, so without this a part of a list would pass for the whole.
  const notice = Object.assign(document.createElement("p"), { className: "notice filtered", hidden: true });
  table.before(notice);
  return { table, rows, notice };
}

// One search serves every list on the page.
const lists = Array.from(document.querySelectorAll("table.list"), readList);
const allRows = lists.flatMap(({ rows }) => rows);

// A number must be whole, so that "practice 3" is not Practice 31. Any other word may be the start of one.
const isWord = (typed, word) => (/^\d+$/.test(typed) ? word === typed : word.startsWith(typed));
const isPart = (typed, word) => word.includes(typed);

function matching(typedWords, fits) {
  const hasAll = (words) => typedWords.every((typed) => words.some((word) => fits(typed, word)));
  return allRows.filter(({ texts }) => texts.some(hasAll));
}

function show() {
  const typedWords = wordsOf(search.value);
  let matches = matching(typedWords, isWord);
  // Part of an id.
  if (!matches.length && typedWords.length === 1) matches = matching(typedWords, isPart);
  const found = new Set(matches);
  for (const { table, rows, notice } of lists) {
    const shown = rows.filter((entry) => found.has(entry));
    const fragment = document.createDocumentFragment();
    table.tBodies[0].replaceChildren();
    shown.forEach(({ row }) => fragment.append(row));
    table.tBodies[0].append(fragment);
    notice.hidden = !typedWords.length;
    notice.textContent = notice.hidden ? "" : `This list is filtered by “${search.value.trim()}”, and shows ${countOf(shown, rows)}.`;
  }
  tally.value = countOf(matches, allRows);
}

function sortBy({ table, rows }, heading) {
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
for (const list of lists) {
  for (const heading of list.table.tHead.rows[0].cells) {
    heading.querySelector("button")?.addEventListener("click", () => sortBy(list, heading));
  }
}
// A browser restores the search box after Back, later than this script runs.
addEventListener("pageshow", show);
