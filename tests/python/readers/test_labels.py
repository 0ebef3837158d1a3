"""What is stored for labels that say more, or less, than they seem to."""

import pytest
from adding_support import HEADER, crf, tidy, workbook

UN = '"Country or Area","Commodity - Transaction","Year","Unit","Quantity"\n'
GAS = "NOR,2020,natural_gas,imports,5"


def un(*rows, area="Chile"):
    return UN + "".join(f'{area},{label},2019,"Metric tons,  thousand",{n}\n' for label, n in rows)


@pytest.mark.parametrize(
    "text",
    [
        tidy("NOR,2020,Natural gas (GCV),imports,5,TJ"),
        tidy("NOR,2020,Hard coal (gross),imports,5,TJ"),
        tidy(f"{GAS},TJ (GCV)"),
        tidy(f"{GAS},TJ_GCV"),
        tidy(f"{GAS},PJ gross"),
        tidy(f"{GAS},TJ,At gross calorific value", header=f"{HEADER},note"),
        tidy(f"{GAS},TJ", "Note: gross calorific values"),
        "Norway 2020\nFuel,Imports (TJ),Notes\nNatural gas,5,GCV\n",
        tidy(f"{GAS},Terajoule (gross calorific value - GCV)"),
        "Gas trade on a gross calorific basis\n" + tidy(f"{GAS},TJ"),
        "Unit: TJ (HHV)\n" + tidy(GAS, header="region,year,fuel,flow,value"),
        tidy(GAS, header='region,year,fuel,flow,"Value (TJ, gross)"'),
        tidy(f"{GAS},TJ", header="region,year,fuel,flow,value (GCV),unit"),
    ],
)
def test_gross_heat_wherever_it_is_said(desk, text):
    desk.add(text)
    assert desk.stored("value heat_basis") == [(5, "gross")]


def test_a_footnote_on_one_fuel_leaves_the_others_net(desk):
    desk.add("Norway 2020\n,Imports (TJ)\nGas,5\nCoal,1\n* Natural gas is given as GCV.\n")
    assert desk.stored("fuel heat_basis") == [("coal", None), ("natural_gas", "gross")]


def test_a_former_country_is_not_todays_province(desk):
    header = "Nation,Year,Total CO2 emissions (thousand metric tons of C)\n"
    assert "TANGANYIKA" in desk.add(header + "TANGANYIKA,1960,1\nPERU,1960,2\nCHILE,1960,3\n")
    assert desk.stored("region", "published_emissions") == [("CHL",), ("PER",)]


def test_gross_consumption_is_not_gross_heat(desk):
    desk.add("Gross inland consumption and gross heat production\n" + tidy(f"{GAS},TJ"))
    assert desk.stored("heat_basis") == [(None,)]


def test_an_option_or_column_may_not_contradict_a_label(desk):
    assert "--heat net contradicts" in desk.refusal(tidy(f"{GAS},TJ (GCV)"), heat="net")
    text = tidy(f"{GAS},TJ (GCV),net", header=f"{HEADER},heat_basis")
    assert "two different" in desk.refusal(text)


@pytest.mark.parametrize("unit", ["MMBtu", "trillion Btu"])
def test_btu_are_gross_unless_said_otherwise(desk, unit):
    assert "--heat net" in desk.add(tidy(f"{GAS},{unit}"))
    assert desk.stored("heat_basis") == [("gross",)]
    desk.add(tidy(f"{GAS},{unit}"), heat="net", replace=True)
    assert desk.stored("heat_basis") == [("net",)]


@pytest.mark.parametrize(
    ("names", "codes"),
    [
        ("Alabama Georgia Texas", "US-AL US-GA US-TX"),
        ("Georgia Florida Montana Ohio", "US-FL US-GA US-MT US-OH"),
        ("Punjab Kerala Goa", "IN-GA IN-KL IN-PB"),
        ("Armenia Georgia Texas", "ARM GEO US-TX"),
        ("EL UK", "GBR GRC"),
    ],
)
def test_a_name_that_fits_two_regions_follows_its_column(desk, names, codes):
    desk.add(tidy(*(f"{name},2020,diesel,consumption,1,kt" for name in names.split())))
    assert desk.stored("region") == [(code,) for code in codes.split()]


@pytest.mark.parametrize(
    ("cell", "stored"),
    [
        ("123 p", (123, None)),
        ("1.5 be", (1.5, None)),
        ("*7", (7, None)),
        ("7 (e)", (7, None)),
        (": c", (None, "C")),
        (": z", (None, "NA")),
        (": m", (None, None)),
    ],
)
def test_flags(desk, cell, stored):
    desk.add(tidy(f"DEU,2020,diesel,imports,{cell},kt"))
    assert desk.stored("value notation") == [stored]


@pytest.mark.parametrize(
    "table",
    [
        tidy("NOR,2019,natural_gas,imports,{},TJ", f"{GAS},TJ"),
        "Natural gas in Norway (TJ)\nFlow,2019,2020\nImports,{},5\nProduction,1,1\n",
        UN + 'Chile,Hard coal - imports,2019,"Metric tons,  thousand",{}\n',
    ],
)
@pytest.mark.parametrize(("cell", "is_said"), [("NA", True), ("na", True), ('"NO,NA"', False)])
def test_na_may_mean_missing_so_its_reading_is_said(desk, table, cell, is_said):
    assert ("not applicable, and counts as zero" in desk.add(table.format(cell))) == is_said


@pytest.mark.parametrize("cell", ["5 m", "5 bn", "5 k", "5 t"])
def test_a_scale_is_no_flag(desk, cell):
    assert "is not a number" in desk.refusal(tidy(f"DEU,2020,diesel,imports,{cell},kt"))


@pytest.mark.parametrize(
    ("label", "fuel"),
    [
        ("Gas oil and diesel oil (excluding biofuel portion)", "gas_diesel_oil"),
        ("Motor gasoline excl. biofuels", "motor_gasoline"),
        ("Blended biodiesels", "biodiesels"),
        ("Of which: biodiesel", "biodiesel_in_diesel"),
        ("of which biogasoline", "biogasoline_in_gasoline"),
        ("Municipal waste", "municipal_wastes"),
        ("Municipal waste (non-renewable)", "municipal_wastes_non_biomass"),
    ],
)
def test_biofuel_and_waste(desk, label, fuel):
    desk.add(tidy(f"SWE,2020,{label},imports,1,kt"))
    assert desk.stored("fuel") == [(fuel,)]


@pytest.mark.parametrize(
    "label", ["municipal wastes bio", "char coals", "hard coal and coke", "XL"]
)
def test_no_name_is_suggested_that_would_change_the_total(desk, label):
    row = "XL,2020,coal" if label == "XL" else f"SWE,2020,{label}"
    assert "Did you mean" not in desk.refusal(tidy(f"{row},imports,1,kt"))


def test_flows_and_sectors_by_their_labels(desk):
    desk.add(
        tidy(
            "NLD,2020,diesel,International marine bunkers,1,kl,",
            "NLD,2020,diesel,International aviation bunkers,2,thousand liters,",
            "NLD,2020,diesel,Road,3,million litres,",
            "NLD,2020,diesel,consumption,4,US gallons,1.A.3.c",
            "NLD,2020,diesel,consumption,5,kt,Commercial and public services",
            header=f"{HEADER},sector",
        )
    )
    assert sorted(desk.stored("value flow sector")) == [
        (1, "marine_bunkers", None),
        (2, "aviation_bunkers", None),
        (3, "final_consumption", "road"),
        (4, "final_energy_use", "rail"),
        (5, "consumption", "commerce"),
    ]
    assert "US gallons" in desk.refusal(tidy("NLD,2020,diesel,imports,1,gallons"), dataset="x")


def test_the_sign_in_a_stock_label_is_read(desk):
    desk.add(tidy("CHN,2019,coal,库存增(-)、减(+)量,1,Mt", "CHN,2020,coal,库存增(+)、减(-)量,1,Mt"))
    assert desk.stored("year flow") == [(2019, "stock_draw"), (2020, "stock_build")]


def test_kerosene_is_a_parent_only_beside_both_members(desk):
    fuels = {"JPN": ["Jet fuel", "Kerosene"], "KOR": ["jet fuel", "kerosene", "other kerosene"]}
    desk.add(tidy(*(f"{key},2019,{fuel},imports,1,kt" for key in fuels for fuel in fuels[key])))
    assert ("JPN", "other_kerosene") in desk.stored("region fuel")
    assert [row for row in desk.stored("region fuel") if row[1] == "kerosene"] == [
        ("KOR", "kerosene")
    ]


def test_eias_ranks_products_and_own_heat(desk):
    series = ["12-1-USA-MT", "130-1-USA-MT", "64-2-USA-TBPD", "26-1-USA-BCF", "26-1-USA-QBTU"]
    desk.add('"API","","2019"\n' + "".join(f"INTL.{each}.A,,1\n" for each in series))
    assert desk.stored("fuel unit heat_basis") == [
        ("coking_coal", "kt", None),
        ("natural_gas", "billion cubic feet", None),
        ("natural_gas", "quadrillion Btu", "gross"),
        ("other_bituminous_coal", "kt", None),
        ("other_kerosene", "thousand barrels per day", None),
    ]


def test_the_files_of_an_entry_are_one_table(desk):
    summary = desk.add(
        un(
            ("Other hydrocarbons - receipts from other sources", 5),
            ("Other hydrocarbons - total energy supply", 5),
            area="Other Asia",
        ),
        un(("Naphtha - non-energy uses", 1), area="Other Asia"),
        dataset="data",
    )
    assert "TWN" in summary
    flows = {flow: n for fuel, flow, n in desk.stored("fuel flow value") if fuel != "naphtha"}
    assert flows == {"receipts": 5, "reported_supply": 5} | dict.fromkeys(
        ["production", "imports", "exports", "bunkers", "stock_draw", "non_energy_use"], 0
    )


def test_newer_labels_of_the_nbs(desk):
    desk.add("数据库：年度数据\n指标,2021年\n煤炭能源消费量(万吨),9\n居民生活煤总量(万吨),5\n")
    assert desk.stored("sector value") == [("residential", 5), (None, 9)]


def test_edgars_joint_areas_are_left_out_whatever_their_code(desk):
    rows = [["SDN", "Sudan and South Sudan", 1], ["ANT", "Curaçao", 2], ["NOR", "Noreg", 3]]
    header = ["EDGAR Country Code", "Country", 2023]
    assert "groups of countries" in desk.add(workbook(fossil_CO2_totals_by_country=[header, *rows]))
    assert desk.stored("region", "published_emissions") == [("CUW",), ("NOR",)]


@pytest.mark.parametrize(
    ("title", "covers"),
    [
        ("Fossil CO2 emissions by country (territorial)", "fuels+processes"),
        ("Fossil fuels and cement production emissions by country (territorial)", "fuels+cement"),
    ],
)
def test_the_budgets_scope_is_in_its_title_and_not_its_footnote(desk, title, covers):
    lines = [title, "All values in million tonnes of carbon", "Cement is from elsewhere"]
    rows = [*([None, line] for line in lines), [None, "Peru", "Chile"], [2020, 1, 2]]
    desk.add(workbook(**{"Territorial Emissions": rows}))
    assert desk.stored("total_covers", "comparators") == [(covers,)]
    assert set(desk.stored("component", "published_emissions")) == {("total",)}


def test_a_submissions_trace_of_fuel_that_adds_nothing(desk):
    crude = ("Crude oil", "kt", 0.2, "NO", 0.3, None, 0, "NA", "NCV", "NO", "NO", 1, "NO,NA")
    lignite = ("Lignite", "TJ", 5, 0, 0, 0, 0, 1, "NCV", 27, "NO", 1, 1)
    assert "Crude oil has flows but no conversion factor" in desk.add(crf(crude, lignite))
    assert [row for row in desk.stored("fuel value") if row[0] != "lignite"] == [("crude_oil", 0)]


def test_each_figure_keeps_its_cell(desk):
    where = "value file sheet row_number column_name"
    wide = [
        ["Title"],
        ["region", "fuel", "flow", "unit", 2019, 2020],
        ["NOR", "coal", "imports", "t", 1, 2],
    ]
    desk.add(workbook(a=[["About"]], b=wide), tidy("SWE,2019,coal,imports,3,t"), dataset="data")
    assert desk.stored(where) == [
        (1, "data.csv", "b", 3, "E"),
        (2, "data.csv", "b", 3, "F"),
        (3, "2_data.csv", None, 2, "E"),
    ]
    desk.add(crf(("Lignite", "kt", 5, "NO", 0, 0, 0, 9, "NCV", 27, "NO", 1, 1)), replace=True)
    assert (5, "data.csv", "Table1.A(b)", 6, "D") in desk.stored(where)
    assert (27, "data.csv", "Table1.A(b)", 6, "M") in desk.stored(where, "factor_values")
