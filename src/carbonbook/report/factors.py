"""The factors that turn fuel into CO2, beside those of other sets."""

from carbonbook.report.fuels import OURS
from carbonbook.report.parts import ROW, SKY, VERMILION, Figure, Panel, coloured, ranked_bars
from carbonbook.report.subject import Subject
from carbonbook.report.words import number
from carbonbook.warehouse.query import Row

_SETS = {"This inventory": VERMILION, "Other sets": SKY}
# From Mt of CO2 per Mt, bcm and PJ to the units that people use.
_UNITS = {"Mt": (1, "t CO₂ per t"), "bcm": (1, "kg CO₂ per m³"), "PJ": (1000, "t CO₂ per TJ")}

_LARGEST = f"""
    select fuel, fuel_name, unit from {OURS}
    where fuel_group != 'cement' and activity != 0
    group by all order by abs(fsum(co2_mt)) desc nulls last, fuel, unit limit 4
"""
# The inventory's own bar is what it used, since its set may have a factor for the year or sector.
# A set that only falls back on another would repeat that set's bar under its own name.
_FACTORS = f"""
    select 'This inventory' as name, 'This inventory' as role,
        $scale * fsum(abs(co2_mt)) / fsum(abs(activity)) as factor,
        weighted_avg(oxidised_share, abs(activity)) as oxidised_share
    from {OURS}
    where year = $year and fuel = $fuel and unit = $unit and activity != 0 and co2_mt is not null
    group by all
    union all
    select factor_set_title, 'Other sets',
        $scale * co2_mt_per_unit / if(unit = $unit, 1, heat_pj_per_unit) as converted,
        oxidised_share
    from emission_factors
    where fuel = $fuel and $unit in (unit, 'PJ') and converted is not null
        and coalesce(made_for in ($region, $country), true)
        and factor_set != (select factor_set from inventories where inventory = $inventory)
        and factor_set in (
            select factor_set from factors
            where factors.factor in (carbon_factor, if(unit = $unit, heat_factor, null))
        )
    order by factor, name
"""


def factor_sets(subject: Subject) -> Panel:
    text = (
        "The CO₂ from a unit of each large fuel, after oxidation. This inventory's bar is the mean "
        f"of what it used in {subject.year}. The others are the general factors of international "
        "sets, and of any made for this country."
    )
    figures = (_factors(subject, fuel) for fuel in subject.rows(_LARGEST))
    return Panel("Emission factors", text, list(filter(None, figures)))


def _factors(subject: Subject, fuel: Row) -> Figure | None:
    scale, unit = _UNITS[fuel["unit"]]
    rows = subject.rows(_FACTORS, fuel=fuel["fuel"], unit=fuel["unit"], scale=scale)
    ours, others = ([row["factor"] for row in rows if row["role"] == role] for role in _SETS)
    if not (ours and others and ours[0]):
        return None
    low, high = number(min(others)), number(max(others))
    title = (
        f"{fuel['fuel_name']}: {number(ours[0])} {unit}, where other sets have {low}"
        f"{f' to {high}' * (low != high)}"
    )
    columns = {"name": "Set", "factor": f"Factor ({unit})", "oxidised_share": "Oxidised (0 to 1)"}
    bars = ranked_bars(rows, "factor", columns, coloured("role", _SETS, rows).legend(None))
    source = "The factor sets named."
    return Figure(title, bars, rows, columns, source, ROW * len(rows), is_small=True)
