"""Makes the page's subset of Inter, and the table of advances by which scenes measure text.

    pip install fonttools brotli
    python scripts/typeface.py /usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf

The committed files come from Debian's fonts-inter-variable 4.0~beta7+ds-1.
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

WEIGHTS = {"regular": 400, "semibold": 600}
# ASCII, Latin-1 and Latin Extended-A, which hold the French and Polish letters.
LATIN = [*range(0x20, 0x7F), *range(0xA0, 0x17F)]
SYMBOLS = "\u2009\u202f‑–—‘’‚“”„†•…‹›€⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉←↑→↓↔↗↺↻−∞≈≠≤≥⌘⇧▲▶▼◀●○■✓✗ΓΔΣαβγδελμνσ"
# No ligatures or contextual forms, which would redraw "->" or "2x3" in a user's text.
FEATURES = ["kern", "tnum"]
ADVANCES = Path("src/chart/scene/advances.rs")


def write_face(source: str, name: str, weight: int) -> dict[int, int]:
    """Returns each character's advance, in thousandths of an em."""
    font = TTFont(source, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=FEATURES, hinting=False, name_IDs=[0, 1, 2, 13, 14]))
    subsetter.populate(unicodes=[*LATIN, *map(ord, SYMBOLS)])
    subsetter.subset(font)
    axes = {axis.axisTag: axis.defaultValue for axis in font["fvar"].axes}
    font = instantiateVariableFont(font, axes | {"wght": weight})
    font.flavor = "woff2"
    font.save(f"static/fonts/inter-{name}.woff2")
    em = font["head"].unitsPerEm
    return {code: round(font["hmtx"][glyph][0] * 1000 / em) for code, glyph in font.getBestCmap().items()}


def main() -> None:
    regular, semibold = (write_face(sys.argv[1], name, weight) for name, weight in WEIGHTS.items())
    entries = [f"({code:#06x}, [{regular[code]:4}, {semibold[code]:4}])," for code in sorted(regular)]
    lines = ["    " + " ".join(entries[at : at + 4]) for at in range(0, len(entries), 4)]
    ADVANCES.write_text(
        "//! Written by `scripts/typeface.py`.\n\n"
        "/// Each character's code, and its regular and semibold advances in thousandths of an em.\n"
        "#[rustfmt::skip]\n"
        f"pub(super) static ADVANCES: [(u16, [u16; 2]); {len(entries)}] = [\n" + "\n".join(lines) + "\n];\n"
    )


main()
