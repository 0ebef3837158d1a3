"""The report as a reader's browser shows it."""

import base64
import csv
import json
import re
import shutil
from xml.etree import ElementTree

import pytest
from support import MARKUP, carbonbook, exposed, write_dataset

from carbonbook import Book, __version__
from carbonbook.errors import OutdatedWarning
from carbonbook.folder.paths import WAREHOUSE, project_folder
from carbonbook.report import bridge, factors, fuels, opening, recent
from carbonbook.report.choosing import choose
from carbonbook.report.words import gap, number, rank, share, title_of, with_titles
from carbonbook.warehouse.query import connect


@pytest.fixture(scope="module")
def open_report(awkward, browser, tmp_path_factory):
    """Writes a report and opens it. Any error or request for another file fails the test."""

    def open_report(*options):
        path = tmp_path_factory.mktemp("report") / "report.html"
        result = carbonbook(awkward.folder, "report", path, *options)
        assert result.returncode == 0, result.stderr
        page = browser.new_page(offline=True)
        complaints, requests = [], []
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", lambda message: complaints.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        page.wait_for_selector("body[data-drawn]", timeout=60_000)
        assert not page.locator(".evidence[open], .evidence svg").count()
        page.evaluate(
            """() => {
                const folded = document.querySelectorAll(".evidence");
                if (folded.length) delete document.body.dataset.drawn;
                folded.forEach(part => part.open = true);
            }"""
        )
        page.wait_for_selector("body[data-drawn]", timeout=60_000)
        assert (complaints, requests) == ([], [path.as_uri()])
        return page

    return open_report


@pytest.fixture(scope="module")
def china(open_report):
    return open_report()


@pytest.fixture(scope="module")
def iceland(open_report):
    return open_report("--region", "isl")


@pytest.fixture(scope="module")
def shanxi(open_report):
    return open_report("--region", "CN-SX")


@pytest.fixture(scope="module")
def one_year(open_report):
    return open_report("--inventory", "china_provinces", "--region", "CN-SX")


@pytest.fixture(scope="module")
def kenya(open_report):
    return open_report("--region", "Kenya")


@pytest.fixture(params=["china", "iceland", "shanxi", "one_year", "kenya"])
def page(request, awkward):
    """Naming `awkward` marks the test as slow."""
    return request.getfixturevalue(request.param)


def quantitative_axes(specification):
    for layer in specification.get("layer", []):
        yield from quantitative_axes(layer)
    for channel in "xy":
        axis = specification.get("encoding", {}).get(channel, {})
        if axis.get("type") == "quantitative":
            yield axis


def test_it_opens_with_the_latest_total_its_interval_and_what_is_estimated(awkward, china):
    latest = awkward.row(
        """from inventory_totals inner join uncertainty using (inventory, region, year)
        where inventory = 'china_yearly_heat' and method = 'monte_carlo'
        order by year desc limit 1"""
    )
    answer = china.inner_text(".answer")
    assert f"{latest['co2_mt']:,.0f} Mt CO₂ in {latest['year']}" in answer
    assert f"{latest['lower_co2_mt']:,.0f} to {latest['upper_co2_mt']:,.0f}" in answer
    text = china.inner_text("main")
    assert f"{100 * latest['estimated_activity_share']:.1f}% of it rests on amounts" in text
    assert f"{100 * latest['held_factor_share']:.1f}% uses a factor" in text
    assert "burning coal, oil and gas, and from making cement" in text
    assert "transcribed by a language model" in text


def test_growth_stands_with_its_interval_or_not_at_all(awkward, china, shanxi):
    row = awkward.row("from national_co2 where region = 'CHN' order by year desc limit 1")
    growth = (
        "{growth_pct:+.1f}% on {before} (95% interval: {lower_growth_pct:+.1f}% to "
        "{upper_growth_pct:+.1f}%)"
    ).format(before=row["year"] - 1, **row)
    assert growth in china.inner_text(".answer").replace("−", "-")
    assert "The year before" in shanxi.inner_text(".answer")
    assert not re.search(r"[+−][\d.]+%", shanxi.inner_text(".answer"))
    assert "No rate of growth is given" in shanxi.inner_text("main")


def test_the_headline_stands_with_its_doubt_and_beside_reported_use(awkward, china):
    use = awkward.value(
        "select arg_max(co2_mt, year) from inventory_totals where inventory = 'china_reported_use'"
    )
    answer = china.inner_text(".answer")
    assert f"{use:,.0f} Mt in “China's reported use of coal”" in answer
    assert "above its reported use" in answer
    assert "Ringed years are doubted" in china.locator("figure").first.inner_text()


def test_a_country_with_no_inventory_gets_what_is_published_and_a_command(kenya):
    answer = kenya.inner_text(".answer")
    assert "21.2 Mt CO₂ in 2024" in answer
    assert "16.2 Mt from fuel combustion and fugitive emissions in 2022" in answer
    assert "carbonbook download un KEN" in answer
    assert kenya.locator("h2").all_inner_texts() == [
        "2015 to 2024",
        "Among its peers",
        "The official report",
        "Fuels",
    ]


@pytest.mark.parametrize(
    ("noun", "year", "measure", "name", "sql"),
    [
        ("countries", 1995, "co2_mt", "Brazil", "select co2_mt from world_co2"),
        (
            "provinces",
            2005,
            "cement_mt",
            "Sichuan",
            """select co2_mt from emissions semi join provincial_co2 using (inventory, region, year)
            inner join places using (region) where fuel_group = 'cement'""",
        ),
    ],
)
def test_a_map_follows_the_choice_of_year_and_measure(
    awkward, china, noun, year, measure, name, sql
):
    figure = china.locator("figure", has_text=f"{noun} on the map")
    assert "Borders are Natural Earth's, and imply no position" in figure.inner_text()
    shapes = figure.locator(".role-mark").nth(1).locator("path")
    fills = "shapes => shapes.map(shape => shape.getAttribute('fill'))"
    before = shapes.evaluate_all(fills)
    figure.locator("[name=year]").select_option(str(year))
    figure.locator("[name=measure]").select_option(measure)
    figure.locator("h3", has_text=re.compile(f"^In {year}, .* Mt( from cement)?$")).wait_for()
    assert shapes.evaluate_all(fills) != before
    at = shapes.evaluate_all(
        "(shapes, name) => shapes.findIndex(shape => shape.__data__.datum.name == name)", name
    )
    shapes.nth(at).hover()
    sql += f" {'and' if 'where' in sql else 'where'} year = ? and region_name = ?"
    tooltip = china.inner_text("#vg-tooltip-element")
    assert name in tooltip and str(year) in tooltip
    assert f"{awkward.value(sql, year, name):.5g}" in tooltip


def test_a_total_that_took_flows_as_zero_says_so(iceland):
    answer = iceland.inner_text("main")
    assert "taken as zero: exports" in answer
    assert "None of it is estimated" not in answer
    assert "CO₂ from burning gas. That is not all that Iceland emits" in answer


def test_a_doubt_stands_in_the_opening(bundled):
    with connect(bundled.folder) as connection:
        statements = opening.answer(choose(connection, year=1958)).statements
    [doubt] = [statement for statement in statements if statement.is_warning]
    assert doubt.text.startswith("The total jumps")


def test_china_has_every_panel_and_the_evidence_last(china):
    assert china.locator("h2").all_inner_texts() == [
        "2016 to 2025",
        "Among its peers",
        "Beside the official report",
        "Sectors",
        "Gases",
        "Fuels",
        "Provinces",
        "2026 so far",
        "Before you cite it",
        "The evidence",
    ]
    assert china.locator(".evidence > summary").all_inner_texts() == [
        "All years and all estimates",
        "The bridge between two estimates",
        "What the uncertainty comes from",
        "How past nowcasts did",
        "Emission factors",
        "Coal as measured",
        "Air pollutants",
        "Published claims",
        "Checks",
        "Sources",
    ]


def test_a_small_country_has_only_its_own_panels_and_says_what_it_lacks(iceland):
    titles = set(iceland.locator("h2, .evidence > summary").all_inner_texts())
    assert not titles & {"Coal as measured", "Provinces", "Sectors", "Air pollutants"}
    assert not titles & {"Published claims", "How past nowcasts did"}
    answer = iceland.inner_text(".answer")
    assert "0.112 Mt CO₂ in 2021" in answer  # 2,000 TJ x 15.3 t C/TJ x 44/12
    assert "Incomplete" in answer
    assert "Crude oil" in answer
    assert "bundled statistics were transcribed" not in iceland.inner_text("main")
    assert not re.search("Liu|NDRC|CEADs", iceland.text_content("main"))
    assert int(re.search(r"([\d,]+) passed", iceland.inner_text("main"))[1].replace(",", "")) < 50


@pytest.mark.slow
def test_every_chart_has_marks_units_and_tooltips(page):
    for section in page.locator("section").all():
        assert section.locator(".chart, td, dd, p").count()
    assert page.locator(".chart").count() >= 3
    for chart in page.locator(".chart").all():
        assert chart.locator(".role-mark path").count()
        text = chart.locator("script").text_content()
        assert '"tooltip"' in text
        for axis in quantitative_axes(json.loads(text)[0]):
            assert axis["field"] == "year" or re.fullmatch(r".+ \(.+\)", axis["title"])
    assert not re.search(r"\b(NaN|undefined|null)\b", page.inner_text("main"))


def test_at_400_px_every_chart_fits_the_page(page):
    wide = page.viewport_size
    page.set_viewport_size({"width": 400, "height": 800})
    page.wait_for_selector("body[data-drawn=narrow]", timeout=60_000)
    charts = page.locator(".chart svg").evaluate_all(
        """charts => charts.map(chart => {
            const boxes = [...chart.querySelectorAll(".role-mark path, text")]
                .map(part => part.getBoundingClientRect()).filter(box => box.width);
            const frame = chart.getBoundingClientRect();
            return {
                title: chart.closest("figure").querySelector("h3").textContent,
                right: frame.right,
                cut: Math.max(...boxes.flatMap(b => [frame.left - b.left, b.right - frame.right])),
                plot: chart.querySelector("path.background").getBoundingClientRect().width,
            };
        })"""
    )
    width = page.evaluate("document.documentElement.scrollWidth")
    top = page.locator(".chart").first.evaluate("c => c.getBoundingClientRect().top + scrollY")
    page.set_viewport_size(wide)
    page.wait_for_selector("body[data-drawn=wide]", timeout=60_000)
    assert width == 400 and top < 700
    assert len(charts) == page.locator("figure").count()
    assert [c for c in charts if c["right"] > 400 or c["cut"] > 1 or c["plot"] < 180] == []


def test_no_identifier_stands_in_prose_titles_axes_or_legends(page):
    text = page.evaluate(
        """() => {
            const copy = document.documentElement.cloneNode(true);
            copy.querySelectorAll("script, style, code").forEach(part => part.remove());
            return copy.textContent;
        }"""
    )
    assert "Emissions (Mt CO₂" in text  # the charts are part of it
    assert re.findall(r"\S*_\S*", text) == []


def downloaded(figure):
    content = figure.locator("a[download]").get_attribute("href").partition(",")[2]
    return list(csv.DictReader(base64.b64decode(content).decode("utf-8-sig").splitlines()))


def test_every_chart_has_a_title_a_source_and_its_figures(page):
    for figure in page.locator("figure").all():
        assert re.search(r"\d|too few", figure.locator("h3").inner_text())
        assert re.match(
            rf"\w.+ Built by carbonbook {__version__}", figure.locator(".source").inner_text()
        )
        assert downloaded(figure)


def test_a_charts_figures_can_be_downloaded(iceland):
    with iceland.expect_download() as download:
        iceland.locator("a[download]").first.click()
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    ours = (row for row in rows if row["Estimate"] == "This inventory")
    totals = {row["Year"]: float(row["Total (Mt CO₂)"]) for row in ours}
    assert totals == pytest.approx({"2018": 0.0561, "2020": 0, "2021": 0.1122})


def test_one_year_has_no_chart_over_time(one_year):
    assert one_year.locator("h2").first.inner_text() == "The year 2012"
    assert not one_year.locator(".mark-line").count()


def test_an_incomplete_year_is_not_joined_into_the_line(awkward):
    with connect(awkward.folder) as connection:
        figure = recent.headline(choose(connection, "tiny"))
    *_, line = [layer for layer in figure.chart.layer if layer.mark.type == "line"]
    assert [row["year"] for row in line.data["values"]] == [2018, 2020]
    assert "2021" not in figure.title


def test_each_line_of_the_first_chart_is_labelled(china):
    first = china.locator(".chart").first
    labels = first.locator(".role-mark text").all_text_contents()
    assert len(labels) == first.locator(".mark-line.role-mark").count()
    assert set(labels) == {
        "This inventory",
        "Global Carbon Budget 2025",
        "China's reported use of coal",
    }


def test_a_total_of_one_fuel_says_so(open_report):
    page = open_report("--inventory", "china_provinces_coal", "--region", "CN-SX")
    assert page.inner_text("h1") == "Shanxi: CO₂ emissions from coal"


@pytest.mark.parametrize(
    ("inventory", "year", "factor"),
    [
        ("tiny", 2021, 15.3 * 44 / 12),  # per TJ, as its gas is given
        ("china_yearly_heat", 2012, 19.87 * 26.32 * 0.92 * 44 / 12 / 1000),  # that year's heat
    ],
)
def test_the_inventorys_own_factor_is_the_one_that_it_used(awkward, inventory, year, factor):
    with connect(awkward.folder) as connection:
        rows = factors.factor_sets(choose(connection, inventory, year=year)).parts[0].rows
    [ours] = [row["factor"] for row in rows if row["role"] == "This inventory"]
    assert ours == pytest.approx(factor, rel=2e-3)
    assert all(0.5 < row["factor"] / ours < 2 for row in rows)


def test_a_published_total_that_is_cut_to_the_inventorys_fuels_says_so(bundled):
    with connect(bundled.folder) as connection:
        rows = recent.headline(choose(connection, "china_nc2_ranks")).rows
    names = {row["name"] for row in rows if row.get("is_published")}
    assert names and all(name.endswith(" (coal only)") for name in names)


def test_the_nowcast_is_that_of_the_total(awkward, china):
    growth = awkward.value(
        """select growth_pct from nowcasts where fuel = 'total' and region = 'CHN'
        order by year desc, months_observed desc limit 1"""
    )
    combined = awkward.value(
        "select growth_pct from combined_nowcasts order by year desc, months_observed desc limit 1"
    )
    text = china.inner_text("main").replace("−", "-")
    assert f"The months alone point to {growth:+.1f}%" in text
    assert f"is put at {combined:+.1f}%" in text
    assert "taken not to grow: cement production, coal exports" in china.inner_text("main")
    assert "supply is a poor guide to burning" in china.inner_text("main")


def test_a_pollutant_that_assumptions_decide_is_not_to_be_cited(china):
    figures = china.locator("figure", has_text="do not cite it").locator("h3").all_inner_texts()
    assert [title.partition(":")[0] for title in figures] == ["Particulate matter", "PM10", "PM2.5"]


def test_pointing_at_a_year_shows_its_figures(china):
    china.locator(".chart").first.locator(".role-mark.mark-symbol").last.locator(
        "path"
    ).last.hover()
    assert "Upper 95% limit" in china.inner_text("#vg-tooltip-element")


def test_estimated_and_incomplete_years_look_different(awkward, china, iceland):
    pairs = set()
    for page, inventory in ((china, "china_yearly_heat"), (iceland, "tiny")):
        whole = page.locator(".evidence .chart").first
        points = whole.locator(".role-mark.mark-symbol").last.locator("path")
        kinds = awkward.rows(
            """select is_complete, is_complete and estimated_share > 0 from inventory_totals
            where inventory = ? and co2_mt is not null order by year""",
            inventory,
        )
        fills = [point.get_attribute("fill") for point in points.all()]
        pairs |= {(*kind.values(), fill) for kind, fill in zip(kinds, fills, strict=True)}
    assert len(pairs) == len({fill for *_, fill in pairs}) == 3


def test_a_users_text_stays_text(iceland):
    assert MARKUP in iceland.locator("td").all_text_contents()
    assert iceland.locator("img").count() == 0
    assert iceland.title().startswith("Iceland: CO₂ emissions")


def test_a_total_of_one_fuel_is_not_called_the_regions_largest_source(bundled):
    with connect(bundled.folder) as connection:
        subject = choose(connection, "china_provinces_coal", "CN-SX")
        figure, _ = fuels.fuels(subject).parts
    assert figure.title.startswith("Coal is all of this total in 2021")


def test_the_first_chart_can_be_saved_alone(bundled, tmp_path):
    assert carbonbook(bundled.folder, "report", tmp_path / "chart.svg").returncode == 0
    texts = set(ElementTree.parse(tmp_path / "chart.svg").getroot().itertext())
    assert {"Emissions (Mt CO₂ a year)", "Partly estimated", "Global Carbon Budget 2025"} <= texts
    assert any(text.startswith(f"Built by carbonbook {__version__} on ") for text in texts)


def test_a_picture_and_every_chart_say_when_they_are_out_of_date(bundled, tmp_path):
    shutil.copy(bundled.folder / WAREHOUSE, tmp_path)
    write_dataset(tmp_path, "later", "region,year,fuel,flow,value,unit\nISL,2018,peat,imports,1,TJ")
    with pytest.warns(OutdatedWarning):
        svg, page = (Book(tmp_path).report(name, region="KEN") for name in ("x.svg", "x.html"))
    assert "out of date: inputs/ has changed" in " ".join(
        ElementTree.parse(svg).getroot().itertext()
    )
    sources = re.findall(r'(?s)<p class="source">(.*?)<a ', page.path.read_text("utf-8"))
    assert sources and all("These results are out of date" in source for source in sources)


def test_a_notebook_shows_a_picture_and_draws_the_page_in_its_cell(bundled, browser, tmp_path):
    png, svg, page = (
        Book(bundled.folder).report(tmp_path / f"x.{ending}", region="KEN")._repr_mimebundle_()
        for ending in ("png", "svg", "html")
    )
    assert base64.b64decode(png["image/png"]).startswith(b"\x89PNG")
    assert svg["image/svg+xml"].startswith("<svg")
    (notebook := tmp_path / "notebook.html").write_text(page["text/html"], "utf-8-sig")
    (tab := browser.new_page(offline=True)).goto(notebook.as_uri())
    cell = tab.frame_locator("iframe")
    cell.locator("body[data-drawn]").wait_for()
    cell.locator("nav a", has_text="Fuels").click()
    assert cell.locator("body").evaluate("() => scrollY") > 0
    assert cell.locator(".chart svg").count() == cell.locator("figure").count() > 3


def test_a_bridge_is_not_tiny_or_to_a_variant_unless_it_is_asked_for(bundled):
    with connect(bundled.folder) as connection:
        [usual] = bridge.bridge(choose(connection)).parts
        asked = bridge.bridge(choose(connection, year=2023, reference="gcb_2025"))
    assert usual.title.endswith("above “China's reported use of coal”")
    assert asked.is_asked_for and asked.parts[0].title.endswith("“Global Carbon Budget 2025”")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (
            ["--inventory", "china_mesured"],
            'inventory "china_mesured". Did you mean "china_measured"',
        ),
        (["--inventory", "china_ndrc", "--region", "FRA"], 'region "FRA". It has CHN'),
        (["--year", "1800"], 'year "1800"'),
        (["--region", "Kenya", "--year", "1800"], 'year "1800"'),
        (["--region", "Kenya", "--reference", "cdiac"], "Kenya has no inventory"),
        (["--region", "Atlantis"], 'region "Atlantis"'),
        (["--reference", "cdaic"], 'reference "cdaic". Did you mean "cdiac"'),
    ],
)
def test_what_the_warehouse_lacks_is_named(bundled, tmp_path, options, message):
    result = carbonbook(bundled.folder, "report", tmp_path / "report.html", *options)
    assert result.returncode == 1
    assert message in result.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("value", "text"),
    [(12628.8, "12,629"), (15.36, "15.4"), (-0.11222, "−0.112"), (0.0, "0"), (2e-14, "0")]
    + [(9.998, "10.0"), (999.7, "1,000")],
)
def test_numbers_keep_three_digits(value, text):
    assert number(value) == text


def test_figures_and_names_read_as_words():
    assert [gap(-0.04), gap(2.46), gap(-7)] == ["within 0.1% of", "2.5% above", "7.0% below"]
    assert [share(0.04), share(99.96), share(100)] == ["under 0.1%", "over 99.9%", "100.0%"]
    assert [rank(place)[4:8] for place in (1, 2, 13, 21)] == ["larg", "2nd ", "13th", "21st"]
    assert title_of("nga_cs_by_sector", "Nga cs by sector") == "nga_cs, by sector"
    assert title_of("gcb_world", "Gcb World") == "gcb_world"
    assert title_of("eurostat_italy", "Eurostat Italy") == "Eurostat Italy"
    assert title_of("nga_cs", "My own title") == "My own title"


def test_only_what_is_surely_a_name_gives_way_to_its_title():
    titles = {"total": "Total", "ITA-V0.2_started": "Italy's submission"}
    text = with_titles("The total of ITA-V0.2_started. See my_table.", titles)
    assert text == "The total of Italy's submission. See my table."
    assert with_titles("The total is 1 Mt (2%) above total.", titles).endswith("(2%) above total.")


def test_the_exposure_lists_the_marts_that_the_report_reads():
    folder = project_folder() / "src" / "carbonbook" / "report"
    code = "".join(path.read_text("utf-8") for path in folder.glob("*.py"))
    assert set(re.findall(r"\b(?:from|join) (\w+)", code)) & exposed("exports") == exposed("report")
