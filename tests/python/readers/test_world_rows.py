"""The world and international transport: a comparator keeps them, and statistics do not."""

import pytest
from adding_support import tidy

PLACES = "China,30\nIndia,10\nInternational aviation,2\nInternational shipping,3\nWorld,100\n"
KEPT = [("CHN", 30), ("IND", 10), ("WLD", 100), ("XIA", 2), ("XIS", 3)]


def test_a_comparator_keeps_them(desk):
    desk.add(f"CO2 emissions (Mt CO2)\nCountry,2020\n{PLACES}Asia,50\n")
    assert desk.stored("region value", "published_emissions") == KEPT


def test_a_tidy_comparator_keeps_them(desk):
    rows = [f"{line},2020,coal,Mt CO2" for line in PLACES.splitlines()]
    desk.add(tidy(*rows, header="region,value,year,component,unit"))
    assert desk.stored("region value", "published_emissions") == KEPT


def test_an_option_may_name_the_world(desk):
    desk.add("Year,Coal\n2020,15\n", region="World", unit="Mt CO2")
    assert desk.stored("region value", "published_emissions") == [("WLD", 15)]


@pytest.mark.parametrize(
    "text",
    [
        f"Coal consumption (Mt)\nCountry,2020\n{PLACES}",
        tidy(
            *(f"{line},2020,coal,consumption,Mt" for line in [*PLACES.splitlines(), "XIT,5"]),
            header="region,value,year,fuel,flow,unit",
        ),
    ],
)
def test_statistics_leave_them_out(desk, text):
    assert "1 row: world totals" in desk.add(text)
    assert desk.stored("region") == [("CHN",), ("IND",)]


@pytest.mark.parametrize("last", ["Total", "International aviation"])
def test_a_row_among_provinces_is_not_the_worlds(desk, last):
    desk.add(f"CO2 emissions (Mt CO2)\nProvince,2020\nShanxi,5\nHebei,7\n{last},12\n")
    assert desk.stored("region", "published_emissions") == [("CN-HE",), ("CN-SX",)]


def test_the_world_among_partners_is_not_added_to_them(desk):
    rows = [f"Poland,{line},2020" for line in ("Russia,9", "Australia,3", "World,12")]
    text = tidy(*rows, header="Country,Area,Value,Year")
    desk.add(text, fuel="coal", flow="imports", unit="kt", sum=("Area",))
    assert desk.stored("region value") == [("POL", 12)]


def test_whoever_defines_the_world_as_a_region_may_give_it_statistics(desk):
    regions = "region,region_name\nWORLD,The whole world\n"
    desk.add(regions, tidy("World,2020,coal,consumption,8,Mt"), dataset="data")
    assert desk.stored("region value") == [("WORLD", 8)]
