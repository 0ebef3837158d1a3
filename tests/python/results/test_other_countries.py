"""Small synthetic datasets of other countries.

Expected values use IPCC 2006: bituminous coal 25.8 GJ/t and 25.8 t C/TJ, natural gas 15.3 t C/TJ.
"""

import pytest
from shared_builds import in_whole_build
from support import write_dataset

COAL_CO2 = 25.8 * 25.8 / 1000 * 44 / 12
LIGNITE_CO2 = 11.9 * 27.6 / 1000 * 44 / 12
ACTIVITY = "select activity from emissions where inventory = 'world'"

STATISTICS = """
    region,year,fuel,flow,value,unit,heat_basis,notation
    FRA,2000,natural_gas,imports,1000,TJ,gross,
    DEU,2000,coal,production,10,Mt,,
    DEU,2000,lignite,production,4,Mt,,
    DEU,2000,coke,production,3,Mt,,
    ITA,2000,naphtha,imports,10,Mt,,
    ITA,2000,naphtha,exports,30,Mt,,
    ITA,2001,naphtha,imports,10,Mt,,
    ESP,2000,coal,production,10,Mt,,
    ESP,2000,natural_gas,imports,5,PJ,,
    ESP,2001,coal,production,10,Mt,,
    POL,2000,coal,production,10,Mt,,
    POL,2000,coal,imports,,Mt,,"NO,NA"
    POL,2001,coal,production,10,Mt,,
    POL,2001,coal,imports,,Mt,,C
    POL,2002,coal,production,10,Mt,,
    POL,2002,coal,imports,,Mt,,
    USA,2000,coal,production,1000,thousand short tons,,
    USA,2000,crude_oil,production,1000,thousand barrels per day,,
    AUT,2000,coal,imports,10,Mt,,
    AUT,2000,coal,available_supply,11,Mt,,
    BEL,2000,coal,imports,1,bcm,,
    GRC,2000,cement,production,100,Mt,,
    GRC,2000,clinker,imports,5,Mt,,
    GRC,2001,cement,production,100,Mt,,
    GRC,2001,clinker,production,0,Mt,,
    CZE,2000,coal,production,,Mt,,IE
    CZE,2000,other_bituminous_coal,production,10,Mt,,
    HUN,2000,coal,production,,Mt,,
    HUN,2000,coal,exports,50,PJ,,
    IRL,2000,coal,imports,10,Mt,,
    IRL,2000,gas_diesel_oil,consumption,3,Mt,,
    ROU,2000,anthracite,production,10,Mt,,
    ROU,2000,lignite,production,10,Mt,,
    ROU,2001,anthracite,production,10,Mt,,
    ROU,2001,lignite,production,,Mt,,
    SVK,2000,coal,imports,2,Mt,,
    SVK,2000,lignite,imports,5,Mt,,
    CHN,2010,coke,imports,1,Mt,,
"""
BY_ORIGIN = """
    region,year,fuel,flow,value,unit
    JPN,2000,coal,production,10,Mt
    JPN,2000,coal,imports,4,Mt
    JPN,2001,coal,production,10,Mt
    KOR,2000,coal,production,10,Mt
"""
FACTORS = """
    factor_set,fuel,parameter,region,year,origin,value,unit,source
    own,coal,net_calorific_value,,,,19,GJ/t,origins
    own,coal,net_calorific_value,,,imported,28,GJ/t,origins
    own,coal,net_calorific_value,JPN,2001,,22,GJ/t,origins
"""
PUBLISHED = """
    reference,region,year,component,value,unit,source
    in_carbon,DEU,2000,total,6.656,Mt CO2,world
    lopsided,DEU,2000,coal,24,Mt CO2,world
    lopsided,DEU,2000,flaring,1,Mt CO2,world
    lopsided,DEU,2000,total,30,Mt CO2,world
    lopsided,ROU,2000,coal,40,Mt CO2,world
    lopsided,ROU,2001,coal,44,Mt CO2,world
"""


@in_whole_build
def world(desk):
    folder = desk.folder
    write_dataset(
        folder,
        "world",
        STATISTICS,
        published_emissions=PUBLISHED,
        comparators="reference,total_covers\nin_carbon,fuels\nlopsided,fuels",
    )
    write_dataset(
        folder,
        "origins",
        BY_ORIGIN,
        factor_set="own",
        factor_sets="factor_set,fallback_set\nown,ipcc2006",
        factor_values=FACTORS,
    )


def total(world, region, year=2000):
    return world.row(
        "from inventory_totals where inventory = 'world' and region = ? and year = ?", region, year
    )


def test_gross_heat_becomes_net(world):
    assert total(world, "FRA")["co2_mt"] == pytest.approx(50_490e-6)


def test_neither_members_nor_coke_count_twice(world):
    assert total(world, "DEU")["co2_mt"] == pytest.approx(6 * COAL_CO2 + 4 * LIGNITE_CO2)


def test_negative_consumption_stays_and_is_no_base_for_growth(world):
    assert world.value(f"{ACTIVITY} and region = 'ITA' and year = 2000") == -20
    assert total(world, "ITA", 2001)["growth_pct"] is None


def test_a_fuel_that_drops_out_makes_the_total_incomplete(world):
    later = total(world, "ESP", 2001)
    assert (later["is_complete"], later["growth_pct"]) == (False, None)
    assert "natural_gas" in later["gaps"]


@pytest.mark.parametrize(
    ("year", "co2_mt", "is_complete"),
    [(2000, 10 * COAL_CO2, True), (2001, 10 * COAL_CO2, False), (2002, None, False)],
)
def test_notation_keys_and_blanks(world, year, co2_mt, is_complete):
    row = total(world, "POL", year)
    assert (row["co2_mt"], row["is_complete"]) == (pytest.approx(co2_mt), is_complete)


def test_short_tons_and_barrels_a_day(world):
    rows = world.rows(f"{ACTIVITY} and region = 'USA' order by fuel")
    assert [row["activity"] for row in rows] == pytest.approx([0.90718474, 366 / 7.33])


def test_cement_stands_in_only_where_clinker_output_is_unknown(world):
    assert total(world, "GRC", 2000)["co2_mt"] == pytest.approx((100 * 0.75 - 5) * 0.52)
    assert total(world, "GRC", 2001)["co2_mt"] == 0


def test_cement_alone_is_no_complete_total(world):
    row = total(world, "GRC")
    assert (row["is_complete"], row["gaps"]) == (False, "fuels: no figures")


def test_an_aggregate_that_is_included_elsewhere_leaves_its_members(world):
    assert total(world, "CZE")["co2_mt"] == pytest.approx(10 * COAL_CO2)


def test_a_blank_voids_its_fuel_in_every_unit(world):
    assert total(world, "HUN")["co2_mt"] is None


def test_a_product_used_without_any_supply_is_a_gap(world):
    assert total(world, "IRL")["gaps"] == "gas_diesel_oil: no figures this year"


def test_a_fuel_that_drops_out_is_no_growth_in_a_comparison(world):
    row = world.row(
        """from comparisons where region = 'ROU' and year = 2001
        and reference not in ('gcb_2025', 'unfccc_official')"""
    )
    assert (row["inventory_growth_pct"], row["reference_growth_pct"]) == (None, pytest.approx(10))


@pytest.mark.parametrize(
    ("inventory", "reference", "only_in_inventory", "only_in_reference"),
    [
        ("world", "china_measured", None, "primary coal"),
        ("china_measured", "world", "primary coal", None),
        ("world", "iea", None, "gas and oil and primary coal"),
    ],
)
def test_coke_alone_is_another_scope_and_no_unit_error(
    world, inventory, reference, only_in_inventory, only_in_reference
):
    assert world.row(
        """select is_like_for_like, only_in_inventory, only_in_reference from comparisons
        where inventory = ? and reference = ?""",
        inventory,
        reference,
    ) == {
        "is_like_for_like": False,
        "only_in_inventory": only_in_inventory,
        "only_in_reference": only_in_reference,
    }
    subject = f"{inventory} against {reference}: CHN"
    assert not world.rows("from quality_checks where status = 'warn' and subject = ?", subject)


def test_the_most_specific_factor_wins_and_is_recorded(world):
    rows = world.rows(
        """select region, year, origin, activity, heat_pj_per_unit, heat_factor, carbon_factor
        from emissions where inventory = 'origins' and activity != 0 order by all"""
    )
    assert [tuple(row.values())[:6] for row in rows] == [
        ("JPN", 2000, "domestic", 10, 19, "own/coal/net_calorific_value"),
        ("JPN", 2000, "imported", 4, 28, "own/coal/net_calorific_value/imported"),
        ("JPN", 2001, "domestic", 10, 22, "own/coal/net_calorific_value/JPN/2001"),
        ("KOR", 2000, "domestic", 10, 19, "own/coal/net_calorific_value"),
    ]
    assert {row["carbon_factor"] for row in rows} == {
        "ipcc2006/other_bituminous_coal/carbon_content"
    }


@pytest.mark.parametrize(
    ("check", "subject"),
    [
        ("components_add_up", "lopsided: DEU 2000"),
        ("consumption_is_not_negative", "world: ITA 2000 total"),
        ("factors_within_ipcc_range", "own/coal/net_calorific_value"),
        ("fuels_have_factors", "world: coal in bcm"),
        ("likely_unit_error", "world against in_carbon: DEU"),
        ("members_fit_aggregate", "world: SVK 2000 coal imports"),
        ("supply_identity", "world: AUT 2000 coal"),
    ],
)
def test_an_unusual_value_is_a_warning(world, check, subject):
    status = "select status from quality_checks where check_name = ? and subject = ?"
    assert world.value(status, check, subject) == "warn"
