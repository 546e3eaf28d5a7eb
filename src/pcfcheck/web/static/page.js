"use strict";
// Users' text only ever becomes a text node, never markup.
const MOST = 300;
const byId = (id) => document.getElementById(id);
const columns = new Map();
let files = [];
let latest = 0;

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.map((child) => child ?? ""));
  return made;
}

function state(tag, word) {
  const made = element(tag, {}, word);
  made.dataset.state = word;
  return made;
}

const link = (text, onclick) => element("button", { type: "button", className: "link", onclick }, text);
const severity = (finding) => (finding.waived ? "waived" : finding.severity);
const figure = (value) => (typeof value === "number" ? String(Number(value.toPrecision(7))) : value);
const place = (at) => [at.file, at.sheet, at.cell ?? (at.line && `line ${at.line}`)].filter(Boolean).join(", ");
const andMore = (count) => (count > MOST ? [element("p", {}, `And ${count - MOST} more. The report has them all.`)] : []);

function table(headings, rows) {
  const cell = (each) => (each instanceof HTMLTableCellElement ? each : element("td", {}, each));
  const head = element("tr", {}, ...headings.map((each) => element("th", { scope: "col" }, each)));
  const body = rows.map((row) => element("tr", {}, ...row.map(cell)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

function letters(column) {
  return (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

async function ask(path, method) {
  const form = new FormData();
  form.append("pack", byId("pack").value);
  form.append("columns", JSON.stringify(Object.fromEntries([...columns].filter(([, field]) => field))));
  for (const file of method === "POST" ? files : []) form.append("files", file);
  const query = new URLSearchParams({ pack: byId("pack").value });
  const response = await (method === "POST" ? fetch(`/api/${path}`, { method, body: form }) : fetch(`/api/${path}?${query}`));
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).error ?? response.statusText);
  return response;
}

async function working(words, work) {
  byId("status").textContent = words;
  try {
    await work();
    byId("status").textContent = "";
  } catch (error) {
    byId("status").textContent = `That did not work. ${error.message}`;
  }
}

function showDetail(title, ...parts) {
  byId("detail").firstChild.replaceChildren(element("h2", {}, title), ...parts);
  byId("detail").showModal();
}

function finding(each) {
  const clause = [each.source, each.clause].filter(Boolean).join(" ") || each.rule;
  const words = ` ${place(each.location)}: ${each.message} `;
  return element("p", { className: "finding" }, state("span", severity(each)), words, element("em", {}, each.fix), ` (${clause})`);
}

function showTrace(record, headline) {
  const inputs = (step) => Object.entries(step.inputs ?? {}).map((pair) => pair.join(" = ")).join("; ");
  const steps = record.trace.slice(0, MOST).map((step) => [
    step.name, `${figure(step.value)} ${step.unit}`, step.formula, inputs(step), step.source, step.clause,
  ]);
  const trace = steps.length
    ? table(["Figure", "Value", "Formula", "Inputs", "Source", "Clause"], steps)
    : element("p", {}, `The figures stand as they are written in ${place(record.location)}.`);
  const heading = element("h3", {}, "Trace");
  showDetail(record.name, table(["Result", "Value"], headline), heading, trace, ...andMore(record.trace.length), ...record.findings.map(finding));
}

function sheetView(sheet, findings) {
  const width = Math.max(1, ...sheet.rows.map((row) => row.cells.length));
  const marked = (tag, text, own) => {
    const live = own.filter((each) => ["error", "warning"].includes(severity(each)));
    if (!live.length) return element(tag, {}, text);
    const className = live.some((each) => each.severity === "error") ? "error" : "warning";
    const title = live.map((each) => each.message).join("\n");
    return element(tag, { className, title }, link(text || "(blank)", () => showDetail("Findings", ...live.map(finding))));
  };
  const rows = sheet.rows.map((row) => {
    const own = findings.filter((each) => each.location.line === row.line);
    const at = (column) => own.filter((each) => !sheet.is_table || each.location.cell === letters(column) + row.number);
    const cells = Array.from({ length: width }, (_, column) => marked("td", row.cells[column] ?? "", at(column)));
    return [marked("th", String(row.number), own.filter((each) => sheet.is_table && !each.location.cell)), ...cells];
  });
  const headings = ["", ...Array.from({ length: width }, (_, column) => (sheet.is_table ? letters(column) : ""))];
  const name = [sheet.file, sheet.sheet].filter(Boolean).join(", ");
  const grid = element("div", { className: sheet.is_table ? "grid" : "grid lines", tabIndex: 0 }, table(headings, rows));
  const summary = element("summary", {}, `${name}: ${findings.length} finding${findings.length === 1 ? "" : "s"}`);
  const open = findings.some((each) => each.severity !== "notice");
  return element("details", { open }, summary, grid, ...findings.slice(0, MOST).map(finding), ...andMore(findings.length));
}

function showMapping(view) {
  for (const heading of view.sheets.flatMap((sheet) => sheet.unknown)) columns.set(heading, columns.get(heading) ?? "");
  const choice = ([heading, chosen]) => {
    const fields = [["", "Leave it unchecked"], ...Object.entries(view.fields)];
    const options = fields.map(([value, label]) => element("option", { value, selected: value === chosen }, label));
    const onchange = (event) => { columns.set(heading, event.target.value); check(); };
    return element("label", {}, element("span", {}, heading), element("select", { onchange, name: heading }, ...options));
  };
  const focused = byId("headings").contains(document.activeElement) ? document.activeElement.name : null;
  byId("headings").replaceChildren(...[...columns].map(choice));
  [...byId("headings").querySelectorAll("select")].find((each) => each.name === focused)?.focus();
  byId("mapping").hidden = !columns.size;
}

function show(view) {
  const { records } = view.check;
  const word = { pass: "Passed. ", fail: "Failed. ", incomplete: "Incomplete. " }[view.verdict];
  byId("verdict").className = `verdict ${view.verdict}`;
  byId("verdict").replaceChildren(
    element("p", {}, element("strong", {}, word), view.summary),
    element("ul", {}, ...view.next_steps.map((step) => element("li", {}, step))),
  );
  showMapping(view);
  const order = [...records.keys()].sort((one, other) => (records[one].verdict === "pass") - (records[other].verdict === "pass"));
  const rows = order.slice(0, MOST).map((at) => {
    const [record, headline] = [records[at], view.headlines[at]];
    const result = link(headline[0]?.[1] ?? "no result", () => showTrace(record, headline));
    return [state("td", record.verdict), record.values.supplier, record.name, result, record.pack, place(record.location)];
  });
  byId("records").replaceChildren(table(["Verdict", "Supplier", "Record", "Result and trace", "Pack", "Place"], rows), ...andMore(records.length));
  let rest = [...view.check.findings, ...records.flatMap((record) => record.findings)];
  const sheets = view.sheets.map((sheet) => {
    const isOwn = (each) => each.location.file === sheet.file && (each.location.sheet ?? sheet.sheet) === sheet.sheet;
    const own = rest.filter(isOwn);
    rest = rest.filter((each) => !isOwn(each));
    return sheetView(sheet, own);
  });
  byId("sheets").replaceChildren(...rest.slice(0, MOST).map(finding), ...sheets);
  byId("results").hidden = false;
  for (const grid of document.querySelectorAll(".grid")) {
    const first = grid.querySelector("td.error") ?? grid.querySelector("td.warning");
    if (first) grid.scrollLeft = first.offsetLeft - grid.clientWidth / 2;
  }
}

function check() {
  if (!files.length) return;
  const mine = ++latest;
  byId("verdict").replaceChildren(); // An earlier verdict must not stand for these files.
  byId("verdict").className = "";
  working("Checking…", async () => {
    try {
      const view = await (await ask("view", "POST")).json();
      if (mine === latest) show(view);
    } catch (error) {
      if (mine !== latest) return;
      byId("results").hidden = true;
      throw error;
    }
  });
}

function take(given) {
  files = [...given];
  for (const [heading, field] of columns) if (!field) columns.delete(heading);
  check();
}

function download(path, method) {
  working("Writing…", async () => {
    const response = await ask(path, method);
    const name = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition"))[1];
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  });
}

byId("files").onchange = (event) => { take(event.target.files); event.target.value = ""; };
byId("pack").onchange = check;
byId("detail").lastChild.onclick = () => byId("detail").close();
document.ondragover = (event) => { event.preventDefault(); byId("drop").className = "over"; };
document.ondragleave = () => { byId("drop").className = ""; };
document.ondrop = (event) => { event.preventDefault(); byId("drop").className = ""; take(event.dataTransfer.files); };
byId("examples").onclick = async () => {
  const examples = await (await ask("examples", "GET")).json();
  byId("pack").value ||= examples.pack;
  take(Object.entries(examples.files).map(([name, content]) => new File([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))], name)));
};
for (const button of document.querySelectorAll("[data-get], [data-post]")) {
  button.onclick = () => download(button.dataset.get ?? button.dataset.post, button.dataset.get ? "GET" : "POST");
}
working("", async () => {
  const packs = await (await ask("packs", "GET")).json();
  byId("pack").append(...packs.map((pack) => element("option", { value: pack.id }, `${pack.id}: ${pack.title}`)));
});
