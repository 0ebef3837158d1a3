"""Every title is read back as a claim, and checked by a query and arithmetic of the test's own.

A title of a kind that has no check here fails.
"""

import html
import json
import re
from collections import Counter
from dataclasses import dataclass

import pytest
from adding_support import crf, tidy
from shared_builds import in_inventory_build
from support import Warehouse, spawn, without_trials

from carbonbook import Book
from carbonbook.folder.paths import project_folder

# It brings Italy and Nigeria into the same build.
from tests.python.results.test_publishers_totals import published  # noqa: F401

ONE_YEAR = tidy(
    "URY,2019,natural_gas,production,60000,TJ",
    "URY,2019,crude_oil,production,400000,TJ",
    "URY,2019,crude_oil,exports,370000,TJ",
    "URY,2019,gas_diesel_oil,exports,20000,TJ",
)
# 100,000 TJ of gas at 15 t C/TJ are 5,500 kt of CO2.
GAS = ("Natural gas (dry)", "TJ", 0, 100_000, 0, 0, 0, 1, "NCV", 15, 0, 1, 5500)


@in_inventory_build
@without_trials()
def reported(desk):
    citation = "Ministry \x07 of Energy"
    desk.add(ONE_YEAR, dataset="report_one_year", absent_flow="zero", citation=citation)
    submitted = crf(GAS, country="LATVIA", total=5500, sectoral=5000)
    desk.add(submitted, name="crf.xlsx", dataset="report_submitted")
    desk.add(
        tidy("TUN,2019,natural_gas,imports,9000,TJ"), dataset="report_gas_alone", absent_flow="zero"
    )
    statistics = tidy("LVA,2020,natural_gas,imports,80000,TJ")
    desk.add(statistics, dataset="report_balance", absent_flow="zero")


def page_of(warehouse, tmp_path, **options):
    return Book(warehouse.folder).report(tmp_path / "x.html", **options).path.read_text("utf-8")


def words_of(page):
    text = html.unescape(re.sub(r"(?s)<(script|style)\b.*?</\1>|<[^>]*>", " ", page))
    return " ".join(text.split())


@dataclass
class Case:
    """What the page should be about. With no inventory, that is the Budget."""

    warehouse: Warehouse
    region: str
    year: int
    inventory: str | None = None
    sectoral: str | None = None

    def pairs(self, sql, *more):
        """The first column's values, each with the sum of the second's."""
        sums = Counter()
        for row in self.rows(sql, *more):
            key, value = row.values()
            if value is not None:
                sums[key] += value
        return dict(sums)

    def rows(self, sql, *more):
        ours = f"inventory = '{self.inventory}' and region = '{self.region}'"
        sql = sql.format(ours=ours, here=f"region = '{self.region}'")
        return self.warehouse.rows(sql, *more)

    def totals(self):
        if not self.inventory:
            return self.pairs("select year, co2_mt from world_co2 where {here}")
        return self.pairs(
            """select year, co2_mt from emissions where {ours}
            and year in (select year from inventory_totals where {ours} and is_complete)"""
        )

    def parts(self, noun, year):
        if noun == "sector":
            names = {"1.A.1": "Energy industries", "1.A.2": "Industry", "1.A.3": "Transport"}
            sums = self.pairs(
                """select ipcc_category[:5], co2_mt from sectoral_emissions
                where {here} and inventory = ? and year = ?""",
                self.sectoral,
                year,
            )
            return {names.get(code, code): mt for code, mt in sums.items()}
        if not self.inventory:
            [row] = self.rows("from world_co2 where {here} and year = ?", year)
            groups = ("coal", "oil", "gas", "cement", "flaring", "other")
            return {group.title(): row[f"{group}_co2_mt"] or 0 for group in groups}
        sql = "select fuel_group, co2_mt from emissions where {ours} and year = ?"
        return {group.title(): mt for group, mt in self.pairs(sql, year).items()}

    def gaps(self, title):
        sql = """select year, 100 * (inventory_co2_mt / reference_co2_mt - 1) from comparisons
            inner join comparators using (reference) where {ours} and is_complete and title = ?"""
        return self.pairs(sql, title)

    def provinces(self, year):
        sql = "select region_name, co2_mt from provincial_co2 where country = 'CHN' and year = ?"
        return self.pairs(sql, year)


class Printed:
    """A number in a title, which equals whatever rounds to it."""

    def __init__(self, text):
        self.text = text.replace(",", "").replace("−", "-")

    def __eq__(self, value):
        return abs(float(self.text) - value) <= 0.5001 * 10 ** -len(self.text.partition(".")[2])

    def __repr__(self):
        return self.text


SLOTS = {
    "{n}": (r"([−+]?\d[\d,]*(?:\.\d+)?)", Printed),
    "{i}": (r"(\d+|none)", lambda text: 0 if text == "none" else int(text)),
    "{s}": (r"(.+?)", str),
    "{rank}": (r"the (?:(\d+)\w\w )?highest", lambda text: int(text or 1)),
    "{range}": (r"([\d.,]+(?: to [\d.,]+)?)", lambda text: [*map(Printed, text.split(" to "))]),
    "{gap}": (
        r"([\d.]+% (?:above|below)|within 0.1% of)",
        lambda t: Printed("0.0" if "within" in t else "-" * ("below" in t) + t.partition("%")[0]),
    ),
}
CLAIMS = []


def claim(wording):
    pieces = re.split(r"(\{\w+\})", wording)
    pattern = "".join(SLOTS[p][0] if p in SLOTS else re.escape(p) for p in pieces)

    def register(check):
        CLAIMS.append((pattern, [SLOTS[p][1] for p in pieces[1::2]], check))
        return check

    return register


def between(case, subject, first, last):
    totals = case.totals()
    if "reported" in subject:
        sql = "select year, co2_mt from published_totals where {here} and reference = ?"
        totals = case.pairs(sql, "unfccc_official")
    assert last in (case.year, max(totals))
    return {year: mt for year, mt in totals.items() if first <= year <= last}


@claim("{s} was {n} Mt in {i}, highest at {n} Mt in {i}, and {n} Mt in {i}")
def _(case, subject, start, first, top, peak, end, last):
    totals = between(case, subject, first, last)
    assert [start, top, end] == [totals[first], totals[peak], totals[last]]
    assert totals[peak] == max(totals.values())


for verb, sign in (("rose", 1), ("fell", -1)):

    @claim("{s} " + verb + " from {n} Mt in {i} to {n} Mt in {i}")
    def _(case, subject, start, first, end, last, sign=sign):
        totals = between(case, subject, first, last)
        assert [start, end] == [totals[first], totals[last]]
        assert sign * (totals[last] - totals[first]) > 0
        assert max(totals.values()) in (start, end)


for others in ("others have", "another estimate has"):

    @claim("{s} total for {i} is {n} Mt, where " + others + " {range} Mt")
    def _(case, _, year, total, limits):
        sql = """select reference, reference_co2_mt from comparisons where {ours} and year = ?
            and (reference in (select reference from comparators)
                or inventory = reference || '_by_sector')"""
        theirs = case.pairs(sql, year).values()
        assert (year, total) == (case.year, case.totals()[year])
        assert (limits[0], limits[-1]) == (min(theirs), max(theirs))


@claim("Of {i} years, the interval shows a rise in {i} and a fall in {i}")
def _(case, years, rises, falls):
    rows = case.rows(
        "from trend_uncertainty where {ours} and base_year = year - 1 and year between ? and ?",
        case.year - 9,
        case.year,
    )
    assert years == len(rows)
    assert rises == sum(row["lower_co2_mt"] > 0 for row in rows)
    assert falls == sum(row["upper_co2_mt"] < 0 for row in rows)


@claim("{s} emitted {n} t a person in {i}, and the world {n} t in {i}")
@claim("{s} emitted {n} t a person in {i}, and the world {n} t")
def _(case, _, ours, year, world, then=None):
    people = case.pairs("select year, population from seeds.population_and_gdp where {here}")
    own = """select year, 1e6 * amount from intermediate.int_indicators
        where {here} and indicator = ?"""
    people |= case.pairs(own, "population") if case.inventory else {}
    assert ours == 1e6 * case.totals()[year] / people[year]
    rows = case.rows("from world_co2 where year = ? and co2_t_per_person > 0", then or year)
    assert world == sum(r["co2_mt"] for r in rows) / sum(r["population_million"] for r in rows)


def ranks(values, name, rank, count, value):
    assert value == values[name] and count == len(values)
    assert rank == 1 + sum(other > values[name] for other in values.values())


def peers(case, year, measure):
    rows = case.rows(
        """select world_co2.*, continent from world_co2 inner join places using (region)
        where level = 'country' and year = ? and co2_mt > 0 order by co2_mt desc""",
        year,
    )
    [own] = [row for row in rows if row["region"] == case.region]
    if own not in rows[:8]:
        rows = [r for r in rows if r["continent"] == own["continent"] and r["population_million"]]
        size = own["population_million"]
        rows.sort(key=lambda r: max(r["population_million"] / size, size / r["population_million"]))
    return {row["region_name"]: row[measure] for row in rows[:8]}


@claim("{s} has {rank} total of these {i} in {i}, at {n} Mt")
def _(case, name, rank, count, year, mt):
    ranks(peers(case, year, "co2_mt"), name, rank, count, mt)


@claim("{s} has {rank} CO₂ per person of these {i} in {i}, at {n} t")
def _(case, name, rank, count, year, tonnes):
    ranks(peers(case, year, "co2_t_per_person"), name, rank, count, tonnes)


@claim("In {i}, {s} is {rank} of {i} countries on the map, at {n} {s}")
def _(case, year, name, rank, count, value, unit):
    measure = {
        "t a person": "co2_t_per_person",
        "Mt": "co2_mt",
        "kg per US$": "co2_kg_per_usd",
        "Mt so far": "cumulative_co2_mt",
    }[unit]
    borders = project_folder() / "src/carbonbook/report/borders/countries.geojson"
    drawn = set(re.findall(r'"region":"(\w+)"', borders.read_text("utf-8"))) - {"ATA"}
    rows = case.rows("from world_co2 where year = ?", year)
    values = {r["region_name"]: r[measure] for r in rows if r["region"] in drawn and r[measure]}
    ranks(values, name, rank, count, value)


@claim("In {i} this inventory is {gap} {s}")
def _(case, year, gap, other):
    title = "Official report" if other == "the official report" else other.partition(" (")[0]
    assert gap == case.gaps(title)[year]


@claim("At its furthest, in {i}, it is {gap} that report")
def _(case, year, gap):
    gaps = case.gaps("Official report")
    assert gap == gaps[year] == max(gaps.values(), key=abs)


@claim("{s} largest {s} in {i}: {s}, at {n} Mt")
def _(case, _, noun, year, name, mt):
    parts = case.parts(noun.removeprefix("known "), year)
    assert mt == parts[name] == max(parts.values())


@claim("{s}: {n}% of the total in {i}, and {n}% in {i}")
def _(case, name, start, first, end, last):
    noun = "source" if name in ("Coal", "Oil", "Gas") else "sector"
    for share, year in ((start, first), (end, last)):
        parts = case.parts(noun, year)
        assert share == 100 * parts[name] / sum(parts.values())


@claim("CO₂ is {n}% of {n} Mt CO₂e in {i}")
def _(case, share, total, year):
    [row] = case.rows(
        "from ghg_totals where {here} and inventory = ? and year = ?", case.sectoral, year
    )
    co2e = row["co2_mt"] + (28 * row["ch4_kt"] + 265 * row["n2o_kt"]) / 1000
    assert (share, total) == (100 * row["co2_mt"] / co2e, co2e)


@claim("In {i}, {s} is {rank} of {i} provinces on the map, at {n} Mt")
def _(case, year, name, rank, count, mt):
    ranks(case.provinces(year), name, rank, count, mt)


@claim("{s} has {rank} total of {i} provinces in {i}, at {n} Mt")
def _(case, name, rank, count, year, mt):
    ranks(case.provinces(year), name, rank, count, mt)


@claim("In {i} the provinces add up to {n} Mt {s} than the nation, and to {n} Mt {s} from {s}")
def _(case, year, net, side, part, part_side, group):
    theirs = case.pairs(
        """select fuel_group, emissions.co2_mt from emissions
        inner join provincial_co2 using (inventory, region, year)
        where country = 'CHN' and year = ?""",
        year,
    )
    sql = "select fuel_group, co2_mt from national_co2_by_fuel where region = 'CHN' and year = ?"
    gaps = {name: theirs[name] - mt for name, mt in case.pairs(sql, year).items()}
    signs = {"more": 1, "less": -1}
    assert net == signs[side] * sum(gaps.values())
    assert part == signs[part_side] * gaps[group] == max(map(abs, gaps.values()))


@claim("After {i} months, CO₂ growth in {i} is put at {n}%, with a 68% interval of {n}% to {n}%")
def _(case, months, year, *growth):
    row = case.rows("from combined_nowcasts where {ours} order by year, months_observed")[-1]
    assert (months, year) == (row["months_observed"], row["year"])
    assert growth == (row["growth_pct"], row["lower_pct"], row["upper_pct"])


@claim("Over {i} years, this nowcast missed by {n} points on average")
def _(case, years, error):
    rows = case.rows("from combined_nowcasts where {ours} order by year, months_observed")
    errors = [
        abs(row["growth_pct"] - row["actual_growth_pct"])
        for row in rows
        if row["months_observed"] == rows[-1]["months_observed"] and row["actual_growth_pct"]
    ]
    assert (years, error) == (len(errors), sum(errors) / len(errors))


@claim("Part of the amount burned is estimated in {i} of {i} years, and {n}% at most")
def _(case, some, years, most):
    filled = case.pairs("select year, estimated_carbon_mt from emissions where {ours}")
    carbon = case.pairs("select year, carbon_mt from emissions where {ours}")
    assert (some, years) == (sum(map(bool, filled.values())), len(carbon))
    assert most == min(100, max(100 * mt / carbon[year] for year, mt in filled.items()))


@claim("In {i}, {s} is {n} Mt CO₂ {s} “{s}”")
def _(case, year, _, mt, side, other):
    """The gap is one that the warehouse has, and is worth a bridge."""
    sign = {"above": 1, "below": -1}[side]
    rows = case.rows("from comparisons where {here} and year = ?", year)
    rows = [r for r in rows if mt == sign * (r["inventory_co2_mt"] - r["reference_co2_mt"])]
    assert any(abs(row["gap_co2_mt"]) >= 0.01 * row["reference_co2_mt"] for row in rows)


@claim("The largest share of the variance in {i}, {n}%, comes from “{s}”")
def _(case, year, share, _):
    sql = "select parameter, sd_co2_mt ^ 2 from variance_shares where {ours} and year = ?"
    variances = case.pairs(sql, year).values()
    assert (year, share) == (case.year, 100 * max(variances) / sum(variances))


@claim("{s}: {n} {s} CO₂ per {s}, where other sets have {range}")
def _(case, fuel, factor, _, per, limits):
    unit, scale = {"t": ("Mt", 1), "m³": ("bcm", 1), "TJ": ("PJ", 1000)}[per]
    rows = case.rows(
        """from emissions inner join fuels using (fuel)
        where {ours} and year = ? and fuel_name = ? and unit = ? and co2_mt is not null""",
        *(case.year, fuel, unit),
    )
    co2, amount = (sum(abs(row[name]) for row in rows) for name in ("co2_mt", "activity"))
    assert factor == scale * co2 / amount
    sets = case.rows(
        "from emission_factors where fuel = ? and co2_mt_per_unit > 0", rows[0]["fuel"]
    )
    known = [
        scale * row["co2_mt_per_unit"] / (1 if row["unit"] == unit else row["heat_pj_per_unit"])
        for row in sets
        if row["unit"] == unit or row["heat_pj_per_unit"]
    ]
    assert all(limit in known for limit in limits)


@claim("{s} averages {n}%")
def _(case, name, mean):
    sql = f"select avg({name.lower()}_pct) from coal_samples where basis = 'as_received'"
    assert mean == case.warehouse.value(sql + " and sample_set = 'usgs_china'")


@claim("{s}: {n} kt in {i}, from the emitters that have figures")
@claim("{s}: {n} kt in {i}")
def _(case, name, kt, year):
    codes = {"Particulate matter": "pm", "Black carbon": "bc", "Organic carbon": "oc"}
    code = codes.get(name, re.sub(r",.*|\.", "", name.lower().replace("₂", "2")))
    sql = """select pollutant, emissions_kt from pollutant_totals
        where {here} and year = ? and sector = 'total'"""
    if case.region != "CHN":
        sql = """select pollutant, emissions_kt from provincial_pollutant_emissions
            where {here} and year = ?"""
    assert kt == case.pairs(sql, year)[code]


@claim("Of {i} numbers that are reproduced, {i} are tested against outside data")
def _(case, reproduced, independent):
    kinds = case.pairs("select kind, 1 from published_claims where verdict = 'reproduced'")
    assert (reproduced, independent) == (sum(kinds.values()), kinds["independent"])


def assert_true(case, title):
    for pattern, readers, check in CLAIMS:
        if match := re.fullmatch(pattern, title):
            print(title)  # shown with a failure
            return check(case, *(read(t) for read, t in zip(readers, match.groups(), strict=True)))
    pytest.fail(f"There is no check for the title {title!r}.")


CHINA = ("china_yearly_heat", "china_sectoral")
CASES = {
    "China": ({}, "CHN", 2025, *CHINA),
    "China in 2013": ({"year": 2013}, "CHN", 2013, *CHINA),
    "Shanxi": ({"region": "Shanxi"}, "CN-SX", 2019, "china_provinces_by_year"),
    "Kenya": ({"region": "Kenya"}, "KEN", 2024),
    "one year": ({"inventory": "report_one_year"}, "URY", 2019, "report_one_year"),
    "Italy": ({"region": "Italy"}, "ITA", 2020, *["of_italy_by_sector"] * 2),
    "Italy's supply": (
        {"inventory": "of_italy"},
        *("ITA", 2020, "of_italy", "of_italy_by_sector"),
    ),
    "Italy's submission": (
        {"inventory": "of_official_by_sector"},
        *("ITA", 2019, *["of_official_by_sector"] * 2),
    ),
    "Nigeria": ({"region": "Nigeria"}, "NGA", 2023, *["of_nigeria_by_sector"] * 2),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_every_title_is_true(tmp_path, request, name):
    options, region, *about = CASES[name]
    if region in ("ITA", "NGA"):
        request.getfixturevalue("samples")
    source = {"ITA": "published", "NGA": "published", "URY": "reported"}.get(region, "bundled")
    case = Case(request.getfixturevalue(source), region, *about)
    page = page_of(case.warehouse, tmp_path, **options)
    total, year = re.search(r'"total">(\S+) Mt CO₂</span> in (\d+)', page).groups()
    assert (Printed(total), int(year)) == (case.totals()[case.year], case.year)
    titles = [html.unescape(title) for title in re.findall("<h3>(.*?)</h3>", page)]
    assert len(titles) >= 6
    for title in titles:
        assert_true(case, title)
    if name in ("China", "Kenya"):  # the titles that the world's map can take
        choices = json.loads(re.search("data-titles='(.*?)'", page)[1])
        for titles in choices.values():
            for year in ("1991", "2024"):
                assert_true(case, titles[year])
    assert not re.search(r"\de[−-]\d|\b0\.0% (above|below)|speaks against", words_of(page))


@pytest.mark.slow
def test_crude_that_leaves_as_diesel_is_not_the_largest_source(reported, tmp_path):
    """Crude gives 30,000 TJ x 20 t C/TJ, less 20,000 x 20.2 as diesel. Gas gives 60,000 x 15.3."""
    text = words_of(page_of(reported, tmp_path, inventory="report_one_year"))
    assert "Uruguay's largest source in 2019: Gas, at 3.37 Mt" in text
    assert "Inventory: report_one_year" in text
    assert "Statistics: data.csv" in text and "Statistics: A tidy table" not in text


@pytest.mark.slow
def test_the_answer_says_that_a_countrys_total_lacks_a_fuel_that_the_budget_has(reported, tmp_path):
    text = words_of(page_of(reported, tmp_path, inventory="report_gas_alone"))
    assert re.search(r"Doubts It lacks [\w ]*oil", text.partition("The year 2019")[0])


@pytest.mark.slow
def test_a_control_character_in_a_citation_does_not_stop_a_picture(reported, tmp_path):
    """In a process of its own, since the library that draws would end it."""
    for name in ("x.png", "x.svg"):
        result = spawn(reported.folder, "report", tmp_path / name, "--inventory", "report_one_year")
        assert result.returncode == 0, result.stderr
    assert (tmp_path / "x.png").read_bytes().startswith(b"\x89PNG")
    assert "Ministry \ufffd of Energy" in (tmp_path / "x.svg").read_text("utf-8")


@pytest.mark.slow
def test_a_submission_is_reviewed_and_bridged_to_independent_statistics(reported, tmp_path):
    """The statistics give 80,000 TJ x 15.3 t C/TJ x 44/12 = 4.488 Mt, against 5.5."""
    text = words_of(page_of(reported, tmp_path, inventory="report_submitted"))
    story, _, evidence = text.rpartition("The evidence")
    assert "Inventory: Latvia's submission, recomputed" in story
    assert "Review Checked:" in story
    assert "What would a reviewer ask about the official submission?" in evidence
    assert "The bridge between a submission and independent statistics" in evidence
    assert "In 2020, this inventory is 1.01 Mt CO₂ above “Report balance”" in evidence
    assert re.findall(r"\S*_\S*", text) == ["report_submitted"]  # in the foot, for queries
