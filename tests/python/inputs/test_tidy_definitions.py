"""Factors and definitions that would stop the gate are refused when they are added."""

import pytest
from adding_support import tidy
from support import write_inputs

FACTORS = "fuel,parameter,value,unit"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (["fuel_oil,co2_factor,4.321,t CO2/t"], "from 0 to 3.667"),
        (["coal,oxidation,98,fraction"], "impossible"),
        (["coal,oxidation,0.98,%"], "looks like a fraction"),
        (["coal,carbon_content,26,GJ/t"], "Use one of"),
        (["coal,carbon_content,,t C/TJ"], "the value is empty"),
        (["coal,carbon_content,26,t C/TJ", "coal,carbon_content,26,kg C/GJ"], "another unit"),
        (
            ["coal,NCV,20,GJ/t", "coal,carbon_content,25,t C/TJ", "coal,carbon_per_unit,0.6,t C/t"],
            "give 0.5 t C/t, not 0.6",
        ),
    ],
)
def test_a_factor_that_would_stop_the_gate(desk, rows, cause):
    message = desk.refusal(tidy(*rows, header=FACTORS))
    assert f"row {len(rows) + 1}" in message
    assert cause in message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("inventory,dataset\nmine,nbs_databook_v99", 'Did you mean "nbs_databook_v9"?'),
        ("inventory,dataset,factor_set\nmine,nbs_databook_v9,ipcc", "unknown factor set"),
        ("inventory,dataset\nchina_measured,nbs_databook_v9", "of the bundled data"),
        ("inventory,dataset\ncdiac,nbs_databook_v9", "already among the comparators"),
        ("inventory,approach,factor_set\nmine,reference,ndrc", "has no dataset"),
        (f"factor_set,{FACTORS}\nndrc,coal,oxidation,1,fraction", "already among the factor_sets"),
        ("region,year,component,value,unit\nCHN,2010,total,9,Gt CO2", "total_covers"),
        ("region,year,component,value,unit\nCHN,2010,coal,9,Gt", "measures something else"),
        ("fuel,fuel_group,is_primary,parent_fuel\na,coal,yes,b\nb,coal,yes,a", "contains itself"),
        ("inventory,dataset,region\nchina_ndrc,nbs_databook_v9,CHN", "say which with --kind"),
        ("region,year,fuel,indicator,value,unit\nCHN,2010,coal,cement,9,Mt", "or of statistics"),
        ("inventory,region,year\nchina_ndrc,CHN,2005", "needs reference_co2_kt"),
        (f"{FACTORS},lower95,upper95\ncoal,oxidation,0.98,fraction,0.9,1.05", "from 0 to 1"),
        (
            f"{FACTORS},sector,technology\ncoal,oxidation,90,%,kiln,\ncoal,oxidation,91,%,,kiln",
            "both a sector and a technology",
        ),
        ("parameter,distribution,value\nactivity/lignite/coal,fixed,1", "applies to nothing"),
        ("dataset,flow,reason\nnbs_databook_v9,importz,None printed", 'Did you mean "imports"?'),
        ("region,region_name,parent_region\nA1,A,Atlantis", 'unknown region "Atlantis"'),
        ("publisher,vintage\nGUS,2020", 'column "source" is missing'),
    ],
)
def test_a_definition_that_would_stop_the_gate(desk, content, cause):
    assert cause in desk.refusal(content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("sample,basis,moisture_pct,ash_pct,carbon_pct\nA1,as_received,10,30,75", "sums to 115%"),
        (
            "sample,basis,air_dried_moisture_pct,ash_pct,carbon_pct,sulphur_pct\n"
            "B,air_dried,20,28,70,2",
            "ultimate analysis sums to 120%",
        ),
        ("sample,basis,ash_pct,carbon_pct,volatile_matter_pct\nC,dry,45,50,60", "sums to 105%"),
    ],
)
def test_part_of_an_analysis_may_not_exceed_the_whole(desk, content, cause):
    message = desk.refusal(content)
    assert "data.csv, row 2" in message and cause in message


@pytest.mark.parametrize(
    "rows",
    [
        ["consumption,,5,Mt", "total_consumption,,6,Mt"],
        ["industry,,5,Mt", "final_consumption,industry,6,kt"],
    ],
)
def test_two_ways_of_writing_one_figure_conflict(desk, rows):
    rows = ["CHN,2018,coal,imports,,1,Mt", *(f"CHN,2019,coal,{row}" for row in rows)]
    message = desk.refusal(tidy(*rows, header="region,year,fuel,flow,sector,value,unit"))
    assert "row 4" in message and "conflicts with row 3" in message


def test_no_bundled_row_breaks_a_rule_that_only_warns(bundled):
    assert not bundled.rows("from quality_checks where status = 'warn' and reason = subject")


@pytest.mark.slow
def test_factors_that_meet_in_more_than_pure_carbon_are_refused_with_their_rows(desk):
    factors = """factor_set,fuel,parameter,value,unit,region,year
        one,coal,NCV,50,GJ/t,,
        two,all_oil,carbon_content,22,t C/TJ,,
        three,lignite,NCV,50,GJ/t,,
        data,anthracite,net_calorific_value,34,GJ/t,POL,
        data,anthracite,carbon_content,33,t C/TJ,,2019
    """
    statistics = tidy("POL,2019,anthracite,production,10,Mt")
    lines = desk.refusal(factors, statistics, dataset="data").splitlines()
    for rows, cause in [
        ([2], "1.29 t of carbon in a tonne"),
        ([3], "1.09 t of carbon in a tonne of refinery_gas"),
        ([4], "1.38 t of carbon in a tonne"),
        ([5, 6], "1.12 t of carbon in a tonne of anthracite"),
    ]:
        [line] = [line for line in lines if cause in line]
        assert all(f"data.csv, row {row}" in line for row in rows)


@pytest.mark.slow
def test_statistics_cannot_make_stored_factors_meet_in_more_than_pure_carbon(desk):
    write_inputs(
        desk.folder,
        "crossed",
        factor_sets="factor_set,fallback_set\ncrossed,ipcc2006",
        factor_values="""factor_set,fuel,parameter,value,unit,region,year,source
            crossed,gas_diesel_oil,net_calorific_value,47,GJ/t,NOR,,assumption
            crossed,all_oil,carbon_content,21.5,kg C/GJ,,2020,assumption""",
    )
    message = desk.refusal(tidy("NOR,2020,diesel,imports,1,Mt"), factors="crossed")
    assert "1.01 t of carbon in a tonne of gas_diesel_oil" in message


@pytest.mark.slow
def test_what_only_the_models_can_tell_is_tried_against_the_gate(desk):
    header = "dataset,region,fuel,flow,first_year,last_year,from_dataset,from_fuel"
    rows = [
        f"joined,CHN,coal,production,{first},2005,nbs_databook_v9,coal" for first in (2000, 2005)
    ]
    provinces = "region,year,subsector,fuel,value,unit\nCN-SX,2005,cement,clinker,900,Mt"
    message = desk.refusal(tidy(*rows, header=header), provinces)
    assert "joined CHN coal production all all 2005 is defined more than once" in message
    assert "provinces_add_up_to_nation" in message
