"""Publishers' formats, on small made-up files of the same shape."""

import pytest
from adding_support import crf, workbook

FIGURES = "region year fuel flow value unit"
EIA = """Report generated on: 01-01-2030 00:00:00
"API","","2018","2019"
"","Coal production (Mst)","",""
"INTL.7-1-WORL-TST.A","World","99","99"
"INTL.7-1-POL-TST.A","  Poland","10","--"
"INTL.7-1-POL-QBTU.A","  Poland","0.2","NA"
"","Anthracite production (Mst)","",""
"INTL.11-1-POL-TST.A","  Poland","1","2"
"","Gross natural gas production (bcf)","",""
"INTL.3-1-POL-BCF.A","  Poland","8","8"
"INTL.26-3-SUN-TJ.A","  Former U.S.S.R.","5","6"
"INTL.2-2-POL-BKWH.A","  Poland","7","7"
"""
UN = """"Country or Area","Commodity - Transaction","Year","Unit","Quantity","Quantity Footnotes"
"Chile","Natural gas (including LNG) - imports","2019","Terajoules","1100",""
"Chile","Natural gas (including LNG) - stock changes","2019","Terajoules","100","1"
"Chile","Natural gas (including LNG) - total energy supply","2019","Terajoules","1000",""
"Chile","Lignite - imports","2019","Metric tons,  thousand","4",""
"Chile","Lignite - Consumption by households","2019","Metric tons,  thousand","4",""
"Chile","Electricity - imports","2019","Kilowatt-hours, million","4",""

"fnSeqID","Footnote"
"1","Estimate"
"""
COAL = [("CHN", 2019, "raw_coal", "production", 38.0, "10^8 t")]


def test_eia_goes_by_series_id_and_keeps_its_heat(desk):
    summary = desk.add(EIA)
    assert set(desk.stored("region year fuel value heat_basis")) == {
        ("POL", 2018, "coal", 10, None),
        ("POL", 2018, "coal", 0.2, "gross"),
        ("POL", 2019, "coal", None, None),
        ("POL", 2019, "coal", None, "gross"),
        ("POL", 2018, "anthracite", 1, None),
        ("POL", 2019, "anthracite", 2, None),
        ("SUN", 2018, "natural_gas", 5, "gross"),
        ("SUN", 2019, "natural_gas", 6, "gross"),
    }
    assert desk.stored("absent_flow", "datasets") == [("unknown",)]
    assert "1 row: world totals" in summary


def test_a_header_without_rows_is_refused(desk):
    for text in (EIA, UN):
        header = next(line for line in text.splitlines() if "," in line)
        assert "no rows to store" in desk.refusal(header)


def test_un_absent_flows_are_zero_only_where_the_balance_closes(desk):
    desk.add(UN.replace(" - ", "\u00a0-\u00a0"))
    flows = {(fuel, flow): value for fuel, flow, value in desk.stored("fuel flow value")}
    assert flows["natural_gas", "production"] == flows["natural_gas", "exports"] == 0
    assert [flow for fuel, flow in flows if fuel == "lignite"] == ["final_energy_use", "imports"]
    assert desk.stored("stock_change_means absent_flow", "datasets") == [("build", "unknown")]
    assert "fixes its own" in desk.refusal(UN, dataset="x", stock_change="draw")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "数据库：年度数据\n时间：最近5年\n指标,2019年\n原煤产量(亿吨),38\n纱产量(万吨),1\n数据来源：虚构",
            COAL,
        ),
        ("数据库：年度数据\t\n指标\t,2019年\t,\n原煤产量(亿吨)\t,38\t,\n", COAL),
        ("指标,单位,2019年,备注\n原煤产量,亿吨,38,初步\n", COAL),
        (",原煤产量,纱产量\n2019年,38,1\n2020年,,", COAL),
        (
            "数据库：分省年度数据\n指标：焦炭产量(万吨)\n地区,2019年,2018年\n山西省,90,\n",
            [("CN-SX", 2019, "coke_oven_coke", "production", 90, "10^4 t")],
        ),
        (
            "数据库：分省年度数据\n地区：陕西省\n指标,2019年\n天然气消费量(亿立方米),9\n",
            [("CN-SN", 2019, "natural_gas", "consumption", 9, "10^8 m3")],
        ),
        (
            "数据库：分省年度数据\n时间：2019年\n指标,北京市\n煤炭消费量(万吨),2\n煤炭消费量(万吨标准煤),1\n",
            [("CN-BJ", 2019, "coal", "consumption", 2, "10^4 t")],
        ),
        (
            "9-5 煤炭平衡表\n单位：万吨\n项目,2019\n出口量(-),3\n",
            [("CHN", 2019, "coal", "exports", 3, "10^4 t")],
        ),
    ],
)
def test_nbs_layouts(desk, text, expected):
    desk.add(text.encode("gb18030"))
    assert desk.stored(FIGURES) == expected


def test_nbs_months_keep_january_and_february_as_one_and_growth_as_printed(desk):
    desk.add(
        "数据库：月度数据\n指标,2019年3月,2019年2月,2019年1月\n水泥产量_当期值(万吨),18,,\n"
        "水泥产量_累计值(万吨),40,22,\n水泥产量_累计增长(%),9.4,-0.5,\n"
    )
    assert set(desk.stored("first_month last_month value unit")) == {
        (3, 3, 18, "10^4 t"),
        (1, 3, 40, "10^4 t"),
        (1, 2, 22, "10^4 t"),
        (1, 3, 9.4, "% on previous year"),
        (1, 2, -0.5, "% on previous year"),
    }


def test_an_nbs_table_of_provinces_needs_its_title(desk):
    assert "nothing names the fuel" in desk.refusal("地区,2019年\n山西省,90\n")


COMPARATORS = {
    "cdiac": (
        "Nation,Year,Total CO2 emissions from fossil-fuels (thousand metric tons of C),"
        'Emissions from gas flaring\n(Note: missing values denoted by ".")\nPERU,2010,12,.\n',
        "kt C",
    ),
    "gcb": (
        "Country,ISO 3166-1 alpha-3,Year,Total,Coal,Per Capita\n"
        "Peru,PER,2010,12,,1\nGlobal,WLD,2010,99,9,1\n",
        "Mt CO2",
    ),
    "gcb workbook": (
        workbook(
            **{
                "Territorial Emissions": [
                    [None, "All values in million tonnes of carbon per year."],
                    [None, "Peru", "World"],
                    [2010, 12, 99],
                    [2011, "NaN", 99],
                ]
            }
        ),
        "Mt C",
    ),
    "edgar": (
        workbook(
            info=[["x"]],
            fossil_CO2_totals_by_country=[["country_name", 2010], ["Peru", 12], ["EU28", 99]],
        ),
        "Mt CO2",
    ),
    "owid": (
        "iso_code,country,year,co2,co2_per_capita\nPER,Peru,2010,12,1\n,Africa,2010,99,1\n",
        "Mt CO2",
    ),
}


@pytest.mark.parametrize("publisher", COMPARATORS)
def test_comparators(desk, publisher):
    content, unit = COMPARATORS[publisher]
    desk.add(content)
    stored = desk.stored("region year component value unit", "published_emissions")
    assert [row for row in stored if row[0] != "WLD"] == [("PER", 2010, "total", 12, unit)]
    assert (("WLD", 2010, "total", 99, unit) in stored) == publisher.startswith("gcb")


@pytest.mark.parametrize(("delimiter", "per_person"), [(";", "1"), ("\t", "0,04")])
def test_a_publishers_point_is_not_trusted_in_a_file_saved_again(desk, delimiter, per_person):
    header = "Country|ISO 3166-1 alpha-3|Year|Total|Coal|Per Capita"
    table = f"{header}\nPeru|PER|2010|1.150||{per_person}\nAfrica||2010|9.999|9|1\n"
    assert "could be 1150 or 1.150" in desk.refusal(table.replace("|", delimiter))
    desk.add(table.replace("|", delimiter), decimal="comma")
    assert desk.stored("value", "published_emissions") == [(1150,)]
    desk.add(table.replace("|", "\t").replace("0,04", "0.04"), replace=True)
    assert desk.stored("value", "published_emissions") == [(1.15,)]


def test_emissions_per_person_are_not_taken_for_totals(desk):
    per_person = "Country,ISO 3166-1 alpha-3,Year,Total,Coal\nPeru,PER,2010,1,0.1\n"
    assert "per person" in desk.refusal(per_person)


@pytest.mark.parametrize(
    ("row", "stored"),
    [
        (("Lignite", "kt", 5, 0, 0, 0, 0, "NA", "NCV", 27, "NO", 1, 1), ("imports", None, "NE")),
        (
            ("Lignite", "TJ", "5 ?", 0, 0, 0, 0, 1, "NCV", 27, "NO", 1, 1),
            ("production", None, "NE"),
        ),
        (("Lignite", "TJ", 5, 0, 0, 0, 0, 1, "NCV", 27, "NO", 98, 1), ("production", 5, None)),
        (("Lignite", "TJ", 5, 0, 0, 0, 0, 1, "NCV", 270, "NO", 1, 1), ("production", 5, None)),
    ],
)
def test_a_slip_in_a_submission_refuses_nothing(desk, row, stored):
    desk.add(crf(row))
    assert stored in desk.stored("flow value notation")


@pytest.mark.parametrize(("unit", "flows"), [("kt", "NO"), (None, None)])
def test_carbon_stored_needs_no_conversion_factor(desk, unit, flows):
    desk.add(crf(("Bitumen", unit, None, *[flows] * 5, "NCV", 20, 30, 1, -110)))
    # 30 kt C at 20 t C/TJ
    assert ("non_energy_use", 1500, "TJ") in desk.stored("flow value unit")


def test_the_key_for_flexibility_is_kept(desk):
    desk.add(crf(("Lignite", "TJ", 5, "FX", 0, 0, 0, 1, "NCV", 27, "NO", 1, 1)))
    assert ("imports", "FX") in desk.stored("flow notation")


def test_a_submission_needs_a_country(desk):
    assert "no known country" in desk.refusal(crf(country="ATLANTIS"))
