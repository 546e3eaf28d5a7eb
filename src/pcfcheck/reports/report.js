"use strict";
const PAGE = 100;
const collator = new Intl.Collator(undefined, { numeric: true });

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Rows past the first page are not laid out until they are asked for or printed.
function enliven(table) {
  const rows = [...table.tBodies[0].rows];
  const headings = [...table.tHead.rows[0].cells];
  const filter = element("input", { type: "search" });
  const more = element("button", { type: "button" }, "Show more");
  const count = element("span", { role: "status" });
  let most = PAGE;

  function show() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    let found = 0;
    for (const row of rows) {
      if (words.length) row.words ??= [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase();
      row.hidden = !words.every((word) => row.words.includes(word));
      row.classList.toggle("later", !row.hidden && ++found > most);
    }
    count.textContent = `${found.toLocaleString("en")} of ${rows.length.toLocaleString("en")} rows`;
    more.hidden = found <= most;
  }

  function sort(heading, column) {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const texts = new Map(rows.map((row) => [row, row.cells[column].textContent]));
    const compare = heading.classList.contains("n") ? (one, other) => one - other : collator.compare;
    // A blank is unknown, not zero, so it comes last either way.
    rows.sort((one, other) => !texts.get(one) - !texts.get(other) || sign * compare(texts.get(one), texts.get(other)));
    const body = element("tbody");
    table.tBodies[0].remove();
    for (const row of rows) body.append(row);
    table.append(body);
    show();
  }

  headings.forEach((heading, column) => {
    const onclick = () => sort(heading, column);
    if (heading.textContent) heading.replaceChildren(element("button", { type: "button", onclick }, heading.textContent));
  });
  if (rows.length > 5 && headings.length > 2) {
    filter.oninput = () => { most = PAGE; show(); };
    more.onclick = () => { most += 5 * PAGE; show(); };
    const label = element("label", {}, `Filter ${table.caption.textContent.toLowerCase()} `, filter);
    table.parentElement.before(element("div", { className: "tools" }, label, count, more));
    show();
  } else {
    most = Infinity;
    show();
  }
}

document.querySelectorAll("table").forEach(enliven);
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((each) => { each.open = true; }));
