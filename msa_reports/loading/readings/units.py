"""Units in headers and cells, and the exact factors between them."""

import re
import unicodedata
from decimal import Context, Decimal, Inexact
from functools import lru_cache

# Wide enough for any product of a reading and a factor; what would have to be rounded raises.
EXACT = Context(prec=400, traps=[Inexact])

# Each unit's size within its quantity. Units that no exact factor relates stand in separate groups.
_QUANTITIES = (
    "m=1 dm=0.1 cm=0.01 mm=1e-3 μm=1e-6 nm=1e-9 km=1e3 in=0.0254 ft=0.3048 mil=0.0000254 μin=2.54e-8",
    "kg=1e3 g=1 mg=1e-3 μg=1e-6 lb=453.59237 oz=28.349523125",
    "N=1 mN=1e-3 cN=0.01 daN=10 kN=1e3 MN=1e6 kgf=9.80665 lbf=4.4482216152605",
    "Nm=1 Ncm=0.01 cNm=0.01 Nmm=1e-3 mNm=1e-3 kNm=1e3",
    "Pa=1 hPa=100 kPa=1e3 MPa=1e6 GPa=1e9 N/mm2=1e6 bar=1e5 mbar=100",
    "V=1 mV=1e-3 μV=1e-6 nV=1e-9 kV=1e3",
    "A=1 mA=1e-3 μA=1e-6 nA=1e-9 kA=1e3",
    "Ω=1 mΩ=1e-3 μΩ=1e-6 kΩ=1e3 MΩ=1e6 GΩ=1e9",
    "F=1 mF=1e-3 μF=1e-6 nF=1e-9 pF=1e-12",
    "W=1 mW=1e-3 kW=1e3",
    "Hz=1 kHz=1e3 MHz=1e6 GHz=1e9",
    "s=1 ms=1e-3 μs=1e-6 ns=1e-9 min=60 h=3600",
    "l=1 ml=1e-3 μl=1e-6 cm3=1e-3 mm3=1e-6 m3=1e3",
    "m2=1 cm2=1e-4 mm2=1e-6",
    "rad=1 mrad=1e-3 μrad=1e-6",
    "%=0.01 ‰=1e-3 ppm=1e-6",
    *(f"{unit}=1" for unit in ("°", "°C", "°F", "K", "psi", "dB", "rpm", "HRC", "HV", "HB")),
)
_SIZES = {
    unit: (quantity, Decimal(size))
    for quantity, group in enumerate(_QUANTITIES)
    for unit, size in (entry.split("=") for entry in group.split())
}
# Spellings that mean the same in any case. Symbols in general do not: mΩ, MΩ.
_SPELLINGS = {
    spelling: unit
    for unit, spellings in {
        "mm": "mm millimeter millimeters millimetre millimetres",
        "cm": "cm",
        "μm": "μm um my micron microns micrometer micrometers micrometre micrometres mikrometer",
        "in": 'in inch inches zoll "',
        "mil": "mil mils thou",
        "kg": "kg",
        "g": "gram grams gramm",
        "lb": "lbs",
        "s": "sec",
        "l": "l",
        "ml": "ml",
        "bar": "bar",
        "psi": "psi",
        "Ω": "ohm ohms",
        "°": "deg degree degrees grad",
        "°C": "°c degc",
        "°F": "°f degf",
    }.items()
    for spelling in spellings.split()
}


@lru_cache(maxsize=1024)
def symbol(unit: str) -> str:
    """One spelling for each unit; an unknown one stays as it is, without spaces."""
    text = re.sub(r"[\s·⋅*]", "", unicodedata.normalize("NFKC", unit.replace("º", "°")))
    if text in _SIZES:
        return text
    respelled = re.sub("^u", "μ", re.sub("[Oo]hms?$", "Ω", text))
    return _SPELLINGS.get(text.lower()) or (respelled if respelled in _SIZES else text)


def is_unit(text: str) -> bool:
    return symbol(text) in _SIZES


def same_quantity(one: str, other: str) -> bool:
    return is_unit(one) and is_unit(other) and _SIZES[symbol(one)][0] == _SIZES[symbol(other)][0]


def factor(source: str, target: str) -> Decimal | None:
    """What turns a number in `source` into one in `target`, if a decimal number does so exactly."""
    if symbol(source) == symbol(target):
        return Decimal(1)
    if not same_quantity(source, target):
        return None
    try:
        return EXACT.divide(_SIZES[symbol(source)][1], _SIZES[symbol(target)][1]).normalize(EXACT)
    except Inexact:
        return None
