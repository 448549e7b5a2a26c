#!/bin/sh
# Makes the page's subset of Noto Sans Math, with the table that lets brackets stretch.
#
#   pip install fonttools brotli
#   scripts/math-font.sh noto-sans-math-latin-400-normal.woff2
#
# The committed file comes from version 3.000, in npm's @fontsource/noto-sans-math 5.3.0.
set -eu

text=20-7e,a0,ac,af,b1,b7,d7,f7,2c6,2dc,302-305,338,2016,2026,2032,203e
letters=393,394,398,39b,3a0,3a3,3a6,3a9,210e,2115,211a,211d,2124,1d434-1d467,1d4aa,1d6fc-1d716
arrows=2190,2192,21d2,21d4
operators=2200,2203,2205,2208,2209,220f,2211,2212,2217,221a,221e,2223,2227-222a,22c5,22ef
relations=2248,2260,2261,2264,2265,2282,2286
brackets=2308-230b,23de,23df,27e8,27e9

pyftsubset "$1" --unicodes="$text,$letters,$arrows,$operators,$relations,$brackets" \
  --layout-features=ssty --no-hinting --name-IDs=0,1,2,13,14 --flavor=woff2 \
  --output-file=static/fonts/math.woff2
