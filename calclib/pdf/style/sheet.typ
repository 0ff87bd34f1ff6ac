// The frame of every sheet: the title block, the foot, and the index that travels with the PDF.
#set document(title: info.name + ": " + info.subject)
#set par(leading: 0.5em, spacing: 0.65em)

#let field(name, value, size: 8.5pt, weight: "regular") = grid.cell(inset: (x: 3pt, top: 2.2pt, bottom: 1.5pt), stack(
  spacing: 2pt,
  sans(4.6pt, fill: soft, upper(name)),
  block(width: 100%, height: 12.5pt, align(horizon, squeeze(size, text(weight: weight, value)))),
))

#let firm = grid.cell(rowspan: 2, inset: 3pt, align: center + horizon, {
  let name = squeeze(if info.logo == none { 10pt } else { 8pt }, strong(words(info.firm)))
  if info.logo == none { block(height: 36pt, name) } else {
    let height = if info.firm == "" { 36pt } else { 22pt }
    stack(spacing: 2pt, image(info.logo, width: 100%, height: height, fit: "contain"), block(height: 34pt - height, name))
  }
})
#let has-firm = info.logo != none or info.firm != ""

#let title-block = grid(
  columns: (..if has-firm { (22%,) }, 1fr, 13.5%, 13.5%, 14.5%), stroke: 0.5pt,
  ..if has-firm { (firm,) },
  field("Project", words(info.name), size: 9.5pt, weight: "bold"),
  field("Job number", words(info.number)),
  field("Date", words(info.date)),
  field("Revision", words(info.revision)),
  field("Subject", words(info.subject), size: 9.5pt, weight: "bold"),
  field("By", words(info.engineer)),
  field("Checked", words(info.checked)),
  grid.cell(inset: 2pt, align: center + horizon, context {
    text(8.5pt, weight: "bold")[Sheet #here().page() of #counter(page).final().first()]
  }),
)
// A sheet that opens in the middle of a check says which, in the gap under the title block.
#let continued = context {
  let (earlier, later) = (selector(heading).before(here()), selector(heading).after(here()))
  let (last, next) = (query(earlier).filter(it => it.level < 4), query(later).filter(it => it.level < 4))
  let at = if next != () { next.first().location().position() }
  if last != () and not (at != none and at.page == here().page() and at.y < margin.top + 16pt) {
    place(bottom + right, dy: 7.2pt, text(7pt, style: "italic", fill: soft)[#last.last().body, continued])
  }
}
#set page(header: title-block + continued, footer: text(7.5pt, fill: soft)[#info.code · #info.program · #info.source])

#if "cover" in info {
  cover(info.cover)
  contents(info.cover.contents)
}

#context {
  let (spans, open) = ((), ())
  for mark in query(<mark>) {
    let sheet = mark.location().page()
    if mark.value != none { open.push((..mark.value, sheet)) } else if open != () { spans.push((..open.pop(), sheet)) }
  }
  let index = (spans: spans, symbols: info.symbols, unprintable: info.unprintable)
  pdf.attach("index.json", bytes(json.encode(index, pretty: false)), description: "The sheets that each check is on")
}
