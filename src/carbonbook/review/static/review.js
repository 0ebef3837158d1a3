// The page around the sheet. It sends edits, and shows what the reader made of them.

import { ask, byId, element, inTurn } from "./dom.js";
import { Grid, letter } from "./grid.js";

const page = crypto.randomUUID();
const fields = [...document.querySelectorAll("[data-option]")];
const grid = new Grid(showSelection, () => byId(grid.block.isOneCell ? "meaning" : "block").focus());
// The options that are lines of the layout, and how each is put into words.
const LINES = {
  map: (line) => line.replace(/=(?=[^=]*$)/, " → "),
  cells: (block) => `Read the block ${block}`,
  sum: (name) => `Add up over ${name}`,
  density: (line) => `Tonnes in a cubic metre: ${line}`,
  sheet: (name) => `Read the sheet ${name}`,
};
const history = [];
let state;

// Editing

async function edit(changes, isUndo = false) {
  byId("error").hidden = true;
  const before = state.edits;
  state = await ask("edit", changes);
  if (!isUndo) history.push(before);
  await showState();
}

const withLine = (option, line) => ({ [option]: [...new Set([...state.edits[option], line])] });

function withMeaning(key, meaning) {
  const others = state.edits.map.filter((line) => line.slice(0, line.lastIndexOf("=")) !== key);
  return { map: [...others, `${key}=${meaning}`] };
}

// A row, a column or a block is one of the sheet in view.
const onThisSheet = () => (state.sheets.length > 1 ? { sheet: [grid.sheet] } : {});

function selectedName(scope) {
  const { top, bottom, left, right, isOneCell } = grid.block;
  const span = (first, last) => (first === last ? first : `${first}-${last}`);
  return {
    row: `row ${span(top, bottom)}`,
    column: `column ${span(letter(left), letter(right))}`,
    cell: `cell ${letter(grid.active.column)}${grid.active.row}`,
    block: letter(left) + top + (isOneCell ? "" : `:${letter(right)}${bottom}`),
  }[scope];
}

async function setSelectedMeaning() {
  const [scope, meaning] = [byId("scope").value, byId("meaning").value];
  const text = grid.activeCell?.textContent;
  if (scope !== "text") await edit({ ...withMeaning(selectedName(scope), meaning), ...onThisSheet() });
  else if (text) await edit(withMeaning((await ask("key", { text })).key, meaning));
  else throw new Error("Select a cell that has text.");
  byId("meaning").value = "";
  byId("grid").focus();
}

async function end(action) {
  const { said } = await ask(action, { replace: byId("replace").checked }).catch(async (error) => {
    if (action === "store") await edit({}, true); // the file or the folder may have changed
    throw error;
  });
  const ending = Object.assign(byId("ending"), { hidden: false });
  ending.textContent = `${said}\n\nYou can close this page.`;
  document.body.replaceChildren(ending);
  ending.focus();
}

// Showing

async function showState() {
  const { edits, is_ready, label_count, lacking } = state;
  const needs = [
    ...(label_count ? [`${label_count} ${label_count > 1 ? "labels" : "label"} to explain`] : []),
    ...lacking.map((name) => `the ${name === "region" ? "place" : name} to give`),
  ];
  const why = needs.join(", ") || state.said.split("\n")[0];
  const ready = state.doubt_count ? "Ready to store, with doubts about text that is not understood." : "Ready to store.";
  byId("status").textContent = is_ready ? ready : `Not ready: ${why}`;
  byId("status").className = is_ready ? "ready" : "";
  byId("verdict").textContent = is_ready ? "What will be stored" : "Why it cannot be stored yet";
  byId("said").textContent = state.said;
  byId("store").disabled = !is_ready;
  byId("undo").disabled = !history.length;
  byId("replacing").hidden = !state.is_name_taken;
  for (const field of fields) {
    const name = field.dataset.option;
    // Someone may have gone on to type in the next field.
    if (field !== document.activeElement) field.value = edits[name] ?? "";
    const title = state.from_titles[name];
    field.placeholder = name === "dataset" ? state.name : title ? `${title} (from a title)` : "";
    field.ariaInvalid = String(lacking.includes(name));
  }
  showQuestions();
  showLines();
  await showSheet(grid.sheet);
  await showBalance();
}

function showQuestions() {
  const box = byId("questions");
  const hadFocus = [...box.children].findIndex((each) => each.contains(document.activeElement));
  // What was typed and not yet set stays.
  const typed = new Map([...box.querySelectorAll("input")].map((each) => [each.name, each.value]));
  const forms = [...state.labels.map(labelForm), ...state.mends.flatMap(mendForm)];
  box.replaceChildren(...forms);
  for (const input of box.querySelectorAll("input")) input.value = typed.get(input.name) ?? input.value;
  byId("asking").hidden = !forms.length;
  if (hadFocus < 0) return;
  const next = forms[Math.min(hadFocus, forms.length - 1)]?.querySelector("input");
  (next ?? fields.find((each) => each.ariaInvalid === "true") ?? byId("grid")).focus();
}

function question(id, text, properties, changes) {
  const input = element("input", { id, required: true, placeholder: "Choose or type", ...properties });
  const label = element("label", { htmlFor: id }, text);
  const form = element("form", {}, label, input, element("button", {}, "Set"));
  onSubmit(form, () => edit(changes(input.value.trim())));
  return form;
}

function labelForm({ text, key, kind, sheet, row }, at) {
  const form = question(`label-${at}`, text, { name: key }, (meaning) => withMeaning(key, meaning));
  form.addEventListener("focusin", () => inTurn(() => showLabel(sheet, row, text)));
  const list = { sector: "flow", region: "region", unit: "unit" }[kind] ?? "label";
  form.querySelector("input").setAttribute("list", ["fuel", "flow"].includes(kind) ? kind : list);
  return form;
}

// Seeing where a label stands helps to tell what it means.
async function showLabel(sheet, row, text) {
  if (sheet !== grid.sheet) await showSheet(sheet);
  await grid.find(text, row);
}

// The reader proposes an option. A word in capitals in it, such as MEANING, is to be filled in.
function mendForm({ option, value }, at) {
  const filled = (text) => (/^[A-Z]+$/.test(text) ? "" : text);
  if (option === "map") {
    const [, key, meaning] = /^(.*)=([^=]*)$/.exec(value);
    const form = question(`mend-${at}`, key, { name: key, value: filled(meaning) }, (said) => withMeaning(key, said));
    form.querySelector("input").setAttribute("list", "label");
    return [form];
  }
  if (option in LINES) {
    const properties = { name: `${option} ${value}`, value: filled(value) };
    return [question(`mend-${at}`, LINES[option](""), properties, (said) => withLine(option, said))];
  }
  fields.find((each) => each.dataset.option === option)?.setAttribute("aria-invalid", "true");
  return [];
}

function showLines() {
  const items = Object.entries(LINES).flatMap(([option, inWords]) =>
    state.edits[option].map((line) => {
      const onclick = () =>
        inTurn(async () => {
          await edit({ [option]: state.edits[option].filter((each) => each !== line) });
          byId("undo").focus();
        });
      const button = element("button", { onclick, ariaLabel: `Remove ${inWords(line)}` }, "Remove");
      return element("li", {}, inWords(line), button);
    }),
  );
  byId("edits").replaceChildren(...items);
  byId("edited").hidden = !items.length;
}

async function showSheet(name) {
  byId("sheet").value = name;
  byId("only").checked = state.edits.sheet.length === 1 && state.edits.sheet[0] === name;
  await grid.show(name);
}

function showSelection() {
  const cell = grid.block.isOneCell && grid.activeCell;
  byId("where").textContent = selectedName("block");
  byId("taken").textContent = cell ? (cell.textContent && `“${cell.textContent}”: `) + cell.title : "";
  byId("block").disabled = grid.block.isOneCell;
}

async function showBalance() {
  const { choices, shown, fuels, lines, checks } = await ask("balance", { shown: byId("shown").value });
  byId("shown").replaceChildren(...choices.map((name) => new Option(name, name, false, name === shown)));
  byId("shown").hidden = !choices.length;
  const results = checks.map(({ passes, text }) =>
    element("li", { className: passes ? "passes" : "fails" }, `${passes ? "✓" : "✗"} ${text}`),
  );
  if (state.is_ready && checks.some(({ passes }) => !passes)) {
    Object.assign(byId("status"), { textContent: "It can be stored, but its totals do not add up.", className: "" });
  }
  const nothing = lines.length ? "No total of the table's own has been checked." : "No figure has a fuel and a flow yet.";
  byId("checks").replaceChildren(...(checks.length ? results : [element("li", { className: "quiet" }, nothing)]));
  const figure = (value) => element("td", {}, value?.toLocaleString("en", { maximumFractionDigits: 3 }) ?? "");
  const head = element("tr", {}, ...["", ...fuels].map((name) => element("th", { scope: "col" }, name)));
  const body = lines.map(([flow, ...values]) =>
    element("tr", {}, element("th", { scope: "row" }, flow), ...values.map(figure)),
  );
  byId("balance").replaceChildren(element("thead", {}, head), element("tbody", {}, ...body));
}

// Starting

function onSubmit(form, work) {
  form.onsubmit = (event) => {
    event.preventDefault();
    inTurn(work);
  };
}

async function start() {
  state = await ask("open", { page });
  document.title = `${state.file} – carbonbook`;
  byId("file").textContent = state.file;
  for (const [id, words] of Object.entries(state.choices)) {
    const options = Object.entries(words).map(([value, label]) => element("option", { value, label }));
    document.body.append(element("datalist", { id }, ...options));
  }
  byId("sheet").append(...state.sheets.map((name) => new Option(name, name)));
  byId("sheet-picker").hidden = state.sheets.length < 2;
  byId("replace").checked = state.replace;
  grid.sheet = state.first_sheet;
  await showState();
}

const clicks = {
  store: () => end("store"),
  close: () => end("close"),
  undo: () => history.length && edit(history.pop(), true),
  block: () => edit({ ...withLine("cells", selectedName("block")), ...onThisSheet() }),
  header: () => edit({ ...withMeaning(selectedName("row"), "header"), ...onThisSheet() }),
  sum: () => edit(withLine("sum", `column ${letter(grid.active.column)}`)),
};
for (const [id, work] of Object.entries(clicks)) byId(id).onclick = () => inTurn(work);
for (const field of fields) {
  field.onchange = () => {
    const changes = { [field.dataset.option]: field.value.trim() };
    inTurn(() => edit(changes));
  };
}
byId("only").onchange = ({ target: { checked } }) => inTurn(() => edit({ sheet: checked ? [grid.sheet] : [] }));
byId("sheet").onchange = ({ target: { value } }) => inTurn(() => showSheet(value));
byId("shown").onchange = () => inTurn(showBalance);
onSubmit(byId("mean"), setSelectedMeaning);
onSubmit(byId("go"), () => grid.goTo(byId("address").value));
addEventListener("pagehide", () => ask("leave", { page }, true).catch(() => {}));
inTurn(start);
