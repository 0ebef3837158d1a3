"""The page of `add --review`, in Chromium, served by the command as a user starts it."""

import os
import re
import shlex
import subprocess
import sys
import time
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import pytest
from adding_support import tidy, workbook
from playwright.sync_api import expect
from support import spawn

# In Swahili, which the reader does not know.
MIZANI = """\
Kenya, 2020 (kt)
,Makaa ya mawe,Dizeli,Total
Uzalishaji,300,,300
Uagizaji,70,900,970
Mauzo ya nje,25,40,65
Total supply,345,860,1205
"""
MEANINGS = {
    "Makaa ya mawe": "hard coal",
    "Dizeli": "diesel",
    "Uzalishaji": "production",
    "Uagizaji": "imports",
    "Mauzo ya nje": "exports",
}
STORED = [
    ("gas_diesel_oil", "exports", 40),
    ("gas_diesel_oil", "imports", 900),
    ("hard_coal", "exports", 25),
    ("hard_coal", "imports", 70),
    ("hard_coal", "production", 300),
]
SIDE_BY_SIDE = [
    ["Poland, 2020 (kt)"],
    [None, "Lignite", "Crude oil", None, "Depot", "Staff"],
    ["Production", 9000, 950, None, "Hangar", 12],
    ["Imports", 50, 25000, None, "Workshop", 7],
]


@dataclass
class Session:
    page: Any
    process: subprocess.Popen

    def settle(self):
        expect(self.page.locator("body")).to_have_attribute("aria-busy", "false", timeout=60_000)

    def cell(self, address):
        return self.page.locator(f"#cell-{address}")

    def answer(self, label, meaning):
        field = self.page.get_by_label(label, exact=True)
        field.fill(meaning)
        field.press("Enter")
        self.settle()

    def click(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()
        self.settle()

    def text(self, selector):
        return self.page.locator(selector).inner_text()

    def output(self):
        """What the command prints as it ends."""
        said, errors = self.process.communicate(timeout=60)
        assert (self.process.returncode, errors) == (0, "")
        return said


@pytest.fixture
def review(desk, browser):
    """Starts the command. Afterwards the page must have had no error, and asked nobody else."""
    stack, problems = ExitStack(), []

    def start(content, *options, name="data.csv"):
        desk.write(content, name)
        process = subprocess.Popen(
            [sys.executable, "-m", "carbonbook", "add", name, "--review", *options],
            cwd=desk.folder,
            env=os.environ | {"BROWSER": f"{shlex.quote(sys.executable)} -c pass %s"},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )
        stack.enter_context(process)
        stack.callback(process.kill)
        address = re.search(r"http://127\.0\.0\.1:\d+/\S+", process.stdout.readline())[0]
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        stack.callback(page.close)
        page.on("pageerror", problems.append)
        page.on("request", lambda sent: sent.url.startswith(address) or problems.append(sent.url))
        page.goto(address)
        (session := Session(page, process)).settle()
        return session

    with stack:
        yield start
    assert not problems


def supply_flows(desk, name="data"):
    return [row for row in desk.stored("fuel flow value", name=name) if "supply" not in row[1]]


def test_from_unknown_labels_to_an_entry_and_a_layout_for_next_year(desk, review):
    user = review(MIZANI)
    expect(user.cell("B2")).to_have_class(re.compile("unknown"))
    expect(user.page.locator("#store")).to_be_disabled()
    for label, meaning in (MEANINGS | {"Mauzo ya nje": "receipts"}).items():
        user.answer(label, meaning)
    assert "✗ Production, trade and stocks add up to the printed supply in 0 of 2" in (
        user.text("#checks")
    )

    user.cell("A5").click()
    user.answer("means", "exports")
    assert "printed supply in 2 of 2" in user.text("#checks")
    assert "fuels agree with the printed total in 4 of 4" in user.text("#checks")
    assert re.search(r"imports\s+70\s+900", user.text("#balance"))
    expect(user.cell("B2")).to_have_class("fuel")
    expect(user.cell("C4")).to_have_attribute("title", "KEN, 2020, gas diesel oil, imports, kt")
    assert not desk.files()
    user.click("Store")
    said = user.output()
    assert supply_flows(desk) == STORED

    desk.write(MIZANI.replace("2020", "2021"), "next.csv")
    command = re.search("like it: `carbonbook (.*)`", said)[1].replace("FILE", "next.csv")
    assert "--map" not in command
    assert spawn(desk.folder, *shlex.split(command)).returncode == 0
    assert supply_flows(desk, "next") == STORED
    assert set(desk.stored("year", name="next")) == {(2021,)}


def test_from_a_dragged_block_to_an_entry(desk, review):
    user = review(workbook(notes=[["About"]], figures=SIDE_BY_SIDE), name="data.xlsx")
    user.page.get_by_role("combobox", name="Sheet").select_option("figures")
    user.settle()
    user.cell("A2").hover()
    user.page.mouse.down()
    user.cell("C4").hover()
    user.page.mouse.up()
    user.click("Read this block")
    assert "Read the block A2:C4" in user.text("#edits")
    expect(user.cell("F3")).to_have_class("unread")
    expect(user.cell("B3")).to_have_class("figure")
    user.click("Store")
    command = re.search("like it: `carbonbook (.*)`", user.output())[1].replace("FILE", "data.xlsx")
    assert spawn(desk.folder, *shlex.split(command), "--dataset", "again").returncode == 0
    for name in ("data", "again"):
        assert sorted(desk.stored("value", name=name)) == [(50,), (950,), (9000,), (25000,)]


def test_a_doubt_is_shown_and_may_be_settled(review):
    note = "* Takwimu za majaribio"
    user = review(f"Kenya 2020 (kt)\n,Lignite,Diesel*\nProduction,3,\nImports,7,9\n{note}\n")
    assert "with doubts" in user.text("#status")
    expect(user.cell("C4")).to_have_class("doubt")
    expect(user.cell("B4")).to_have_class("figure")
    user.answer("Takwimu za majaribio", "ignore")
    assert user.text("#status") == "Ready to store."


def test_a_tidy_table_is_asked_about_too(desk, review):
    user = review(tidy("KEN,2020,Dizeli,imports,9,kt", "KEN,2020,Dizeli,stock change,2,kt"))
    user.answer("Dizeli", "diesel")
    sign = user.page.get_by_label("A positive stock change")
    expect(sign).to_have_attribute("aria-invalid", "true")
    sign.select_option("build")
    user.click("Store")
    user.output()
    assert desk.stored("fuel value") == [("gas_diesel_oil", 2), ("gas_diesel_oil", 9)]


def test_the_keyboard_is_enough(desk, review):
    user = review(
        ",Lignite,Dizeli,,Depot,Staff\nProduction,9000,,,Hangar,12\nImports,50,7,,Yard,3\n"
    )
    keyboard = user.page.keyboard

    def tab_to(selector):
        for _ in range(60):
            if user.page.locator(f"{selector}:focus").count():
                return
            keyboard.press("Tab")
        pytest.fail(f"Tab does not reach {selector}")

    def press(*keys):
        for key in keys:
            keyboard.press(key)
            user.settle()

    tab_to("#grid")
    press(*["Shift+ArrowRight"] * 2, "Control+Shift+ArrowDown", "Enter", "Enter")
    for selector, text in {
        "[name=Dizeli]": "diesel",
        "[data-option=region]": "KEN",
        "[data-option=year]": "2020",
        "[data-option=unit]": "kt",
    }.items():
        tab_to(selector)
        keyboard.type(text)
        press("Enter")
    tab_to("#store")
    press("Enter")
    assert "--year YEAR" in user.output()
    assert desk.stored("region fuel value") == [
        ("KEN", "gas_diesel_oil", 7),
        ("KEN", "lignite", 50),
        ("KEN", "lignite", 9000),
    ]


def test_a_wrong_answer_is_explained_and_undone(review):
    user = review(MIZANI)
    user.answer("Dizeli", "deisel oyl")
    assert "deisel oyl" in user.text("#status")
    user.click("Undo")
    expect(user.page.get_by_label("Dizeli")).to_be_visible()
    user.answer("Year", "last")
    assert "year cannot be" in user.text("#error")


@pytest.mark.parametrize("how", ["button", "tab"])
def test_closing_stores_nothing_and_loses_no_answer(desk, review, how):
    user = review(MIZANI)
    user.answer("Dizeli", "diesel")
    user.page.reload()
    user.settle()
    assert "Dizeli → diesel" in user.text("#edits")
    if how == "button":
        user.click("Close without storing")
    else:
        user.page.goto("about:blank")
    assert "--map Dizeli=diesel --review" in user.output()
    assert not desk.files()


def test_a_taken_name_is_replaced_only_on_request(desk, review):
    desk.add(tidy("POL,2019,lignite,imports,1,kt"))
    user = review(tidy("POL,2019,lignite,imports,2,kt"))
    expect(user.cell("E2")).to_have_class("figure")
    user.click("Store")
    assert "already exists" in user.text("#error")
    user.page.get_by_label("Replace what has this name").check()
    user.click("Store")
    user.output()
    assert desk.stored("value") == [(2,)]


def test_cells_are_text(review):
    markup = "<img src=x onerror=document.title=1><b>coal</b>"
    user = review(MIZANI.replace("Dizeli", markup))
    user.cell("C2").click()
    user.answer(markup, "diesel")
    assert user.cell("C2").text_content() == markup
    assert user.page.locator("img, td b, li b, pre b").count() == 0


def test_a_long_sheet_is_drawn_a_window_at_a_time(review):
    rows = (f"Depot {number % 9},Lignite,Imports,2020,{number}" for number in range(1, 50_001))
    text = "\n".join(["Poland (kt)", "Site,Fuel,Flow,Year,Value", *rows, ""])
    user = review(text, "--sum", "Site")
    start = time.monotonic()
    user.answer("Go to", "E50002")
    assert time.monotonic() - start < 5
    expect(user.cell("E50002")).to_have_text("50000")
    assert user.page.locator("#grid td").count() <= 500
    assert f"{50_000 * 50_001 // 2:,}" in user.text("#balance")
