// The sheet: one window of its cells at a time, and a selection made by mouse or keyboard.
// Rows count from 1 and columns from 0.

import { ask, byId, element, inTurn } from "./dom.js";

// The size of a window, as in painting.py.
const ROWS = 100;
const COLUMNS = 60;
const STEPS = {
  ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
  PageUp: [-20, 0], PageDown: [20, 0], Home: [0, -Infinity], End: [0, Infinity],
};

export const letter = (column) =>
  (column >= 26 ? letter(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

function cellAt(address) {
  const [, letters, row] = /^\s*([A-Z]{1,3})?(\d+)\s*$/.exec(address.toUpperCase()) ?? [];
  if (!row) throw new Error("Write a cell as B7, or a block as A3:K40.");
  const column = [...(letters ?? "A")].reduce((sum, each) => 26 * sum + each.charCodeAt(0) - 64, 0);
  return { row: Number(row), column: column - 1 };
}

const within = (number, lowest, highest) => Math.max(lowest, Math.min(number, highest));

export class Grid {
  sheet = "";
  // The selection runs from the anchor to the active cell.
  anchor = { row: 1, column: 0 };
  active = this.anchor;
  #table = byId("grid");
  #window = { rows: [], last_row: 0, width: 0 };
  #corner = { top: 1, left: 0 };

  constructor(onSelect, onEnter) {
    this.onSelect = onSelect;
    const point = (event, extend) => {
      const place = event.target.closest("td")?.place;
      if (place && event.buttons === 1) inTurn(() => this.select(place, extend));
    };
    this.#table.addEventListener("mousedown", (event) => point(event, event.shiftKey));
    this.#table.addEventListener("mouseover", (event) => point(event, true));
    this.#table.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && !STEPS[event.key]) return;
      event.preventDefault();
      if (event.key === "Enter") return inTurn(onEnter);
      // With Ctrl, a key goes as far as the sheet does.
      const [down, right] = STEPS[event.key].map((step) => (event.ctrlKey && step ? step * Infinity : step));
      inTurn(() => this.select({ row: this.active.row + down, column: this.active.column + right }, event.shiftKey));
    });
    byId("earlier").onclick = () => inTurn(() => this.#turnTo(this.#corner.top - ROWS));
    byId("later").onclick = () => inTurn(() => this.#turnTo(this.#corner.top + ROWS));
  }

  get block() {
    const [top, bottom] = [this.anchor.row, this.active.row].sort((a, b) => a - b);
    const [left, right] = [this.anchor.column, this.active.column].sort((a, b) => a - b);
    return { top, bottom, left, right, isOneCell: top === bottom && left === right };
  }

  get activeCell() {
    return byId(`cell-${letter(this.active.column)}${this.active.row}`);
  }

  async show(sheet) {
    if (sheet !== this.sheet) {
      this.anchor = this.active = { row: 1, column: 0 };
      this.#corner = { top: 1, left: 0 };
    }
    this.sheet = sheet;
    this.#window = await ask("cells", { sheet, ...this.#corner });
    this.#draw();
    this.#mark();
  }

  async goTo(address) {
    const [first, last = first] = address.split(":").map(cellAt);
    await this.select(first, false);
    await this.select(last, true);
    this.#table.focus();
  }

  // Select the first cell with this text, in the window that holds the row.
  async find(text, row) {
    await this.select({ row: row || 1, column: 0 }, false);
    const cell = [...this.#table.querySelectorAll("td")].find((each) => each.textContent === text);
    if (cell) await this.select(cell.place, false);
  }

  async select({ row, column }, extend) {
    const { last_row, width } = this.#window;
    this.active = { row: within(row, 1, last_row), column: within(column, 0, width - 1) };
    if (!extend) this.anchor = this.active;
    const top = this.active.row - ((this.active.row - 1) % ROWS);
    const left = this.active.column - (this.active.column % COLUMNS);
    if (top !== this.#corner.top || left !== this.#corner.left) {
      this.#corner = { top, left };
      await this.show(this.sheet);
    }
    this.#mark();
    this.activeCell?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  // The selection stays, so that Shift and a click can end a block on a later page.
  async #turnTo(top) {
    this.#corner.top = top;
    await this.show(this.sheet);
    byId("scroller").scrollTop = 0;
  }

  #draw() {
    const { rows, left, last_row, width } = this.#window;
    const letters = (rows[0]?.cells ?? []).map((_, at) => element("th", { scope: "col" }, letter(left + at)));
    const lines = rows.map(({ number, cells }) => {
      const made = cells.map(([text, role, meaning], at) => {
        const place = { row: number, column: left + at };
        const id = `cell-${letter(place.column)}${number}`;
        return element("td", { id, place, className: role, title: meaning }, text);
      });
      return element("tr", {}, element("th", { scope: "row" }, String(number)), ...made);
    });
    const head = element("thead", {}, element("tr", {}, element("th"), ...letters));
    this.#table.replaceChildren(head, element("tbody", {}, ...lines));
    byId("paging").hidden = last_row <= ROWS;
    byId("earlier").disabled = this.#corner.top === 1;
    byId("later").disabled = this.#corner.top + ROWS > last_row;
    const more = width > COLUMNS ? `, to column ${letter(width - 1)}: the arrow keys lead on` : "";
    byId("extent").textContent = `${last_row.toLocaleString("en")} rows${more}`;
  }

  #mark() {
    const { top, bottom, left, right } = this.block;
    const active = this.activeCell;
    for (const cell of this.#table.querySelectorAll("td")) {
      const { row, column } = cell.place;
      const isSelected = String(row >= top && row <= bottom && column >= left && column <= right);
      if (cell.ariaSelected !== isSelected) cell.ariaSelected = isSelected;
      cell.classList.toggle("active", cell === active);
    }
    this.#table.setAttribute("aria-activedescendant", active?.id ?? "");
    this.onSelect();
  }
}
