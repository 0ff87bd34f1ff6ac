// What every page shares. Users' text comes in as strings, so it is never read as markup.
#let info = json(bytes(sys.inputs.info))
#let soft = luma(70)
#let hair = 0.3pt + luma(175)
#let margin = (x: 16mm, top: 26.5mm, bottom: 13.5mm)
#let sans(size, body, ..style) = text(font: ("DejaVu Sans", ..info.fonts), size: size, ..style, body)

#set document(date: none)
#set text(font: info.fonts, fallback: false, size: 9.2pt, hyphenate: false, overhang: false)
#set smartquote(enabled: false)
#set page(paper: info.paper, margin: margin, header-ascent: 9.5pt, footer-descent: 9pt)
