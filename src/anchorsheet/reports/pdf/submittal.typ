// Sets the JSON that document.py makes. Strings are shown, never evaluated; the only exception is `math-of`,
// which gets the engine's equations.
#let data = json(bytes(sys.inputs.data))
#let (ink, muted, rule, accent, panel) = ("ink", "muted", "rule", "accent", "panel").map(k => rgb(data.colours.at(k)))
#let margin = (left: 46pt, right: 36pt, top: 74pt, bottom: 46pt)
#let colour(tone) = rgb(data.tones.at(tone).at(0))
#let tint(tone) = rgb(data.tones.at(tone).at(1))

// In Chinese, the marks that both scripts have are taken from the Chinese font.
#let latin(name) = if data.lang == "zh" { (name: name, covers: "latin-in-cjk") } else { name }
#set text(
  font: data.fonts.latin.map(latin) + data.fonts.wide, stretch: if data.fonts.is-condensed { 87.5% } else { 100% },
  lang: data.lang, region: data.region, size: 8pt, fill: ink,
)
#set par(leading: 0.5em, spacing: 0.7em)
#show math.equation: set text(font: "New Computer Modern Math", size: 8.8pt)
#show heading.where(level: 1): set text(size: 16pt, fill: accent)
#show heading.where(level: 2): set text(size: 10pt, fill: accent)
#show heading.where(level: 2): set block(above: 12pt, below: 5pt)
#show heading.where(level: 3): set text(size: 8.5pt)
#show heading.where(level: 3): set block(above: 9pt, below: 4pt)

// A long word may break anywhere, so that it stays in its column.
#let long-word = regex("[!-~]{17,}")
#let words(s) = if s.contains(long-word) {
  show long-word: it => it.text.clusters().map(box).join()
  s
} else { s }

#let shortened(s, most) = if s.clusters().len() > most { s.clusters().slice(0, most - 1).join() + "…" } else { s }

#let toned(s, tone) = if tone == "" { words(s) } else if tone == "muted" {
  text(fill: muted, words(s))
} else if tone == "strong" { strong(words(s)) } else { text(fill: colour(tone), weight: "bold", words(s)) }

#let math-of(source) = eval(source, mode: "math")

#let bar(cell) = grid(
  columns: (auto, 1fr), column-gutter: 4pt, align: horizon,
  text(weight: if cell.tone == "bad" { "bold" } else { "regular" }, cell.text),
  block(width: 100%, height: 5pt, fill: rule.lighten(35%), align(left,
    block(width: calc.min(cell.value, 1) * 100%, height: 5pt, fill: colour(cell.tone)),
  )),
)

#let badge(cell) = if cell.tone == "good" { text(fill: colour("good"), weight: "bold", cell.text) } else {
  box(fill: colour("bad"), outset: (x: 3pt, y: 2pt), radius: 1.5pt, text(fill: white, weight: "bold", size: 7.5pt, cell.text))
}

// Only the cover and the summary refer to other parts, which are set apart from them and follow their last page.
#let to-part(index, body) = link(data.part-address + str(index), body)
#let page-of(index) = if index == 0 { 2 } else { counter(page).final().first() + data.cover.first-pages.at(index - 1) }

#let show-cell(cell) = if type(cell) == str { words(cell) } else if cell.kind == "text" {
  toned(cell.text, cell.tone)
} else if cell.kind == "math" { math-of(cell.text) } else if cell.kind == "bar" { bar(cell) } else if (
  cell.kind == "verdict"
) { badge(cell) } else {
  let place = context data.words.see-page.replace("{page}", str(page-of(cell.part)))
  to-part(cell.part)[#strong(words(cell.text)) #h(1fr) #box(text(fill: muted, size: 7pt, place))]
}

#let alignments = (left: left, right: right, center: center)
#let show-table(it) = block(above: 6pt, below: 5pt, breakable: it.rows.len() > 8, table(
  columns: it.columns.map(column => column.span * 1fr),
  align: it.columns.map(column => alignments.at(column.align) + horizon),
  // A column after one of numbers stands off from them.
  inset: (x, y) => (left: if x > 0 and it.columns.at(x - 1).align == "right" and it.columns.at(x).align == "left" { 9pt } else { 3pt }, right: 3pt, y: 2.7pt),
  stroke: (x, y) => (bottom: 0.4pt + rule),
  ..if it.columns.any(column => column.title != "") {
    (table.header(..it.columns.map(column => table.cell(fill: panel, text(size: 7pt, weight: "bold", hyphenate: data.lang == "es", column.title)))),)
  },
  ..for row in it.rows {
    let fill = if row.tone == "" { none } else { tint(row.tone) }
    row.cells.map(((cell, count)) => table.cell(fill: fill, colspan: count, breakable: false, show-cell(cell)))
  },
))

// Most of the time goes into the rows of the working, so they have as few elements as will do.
#let step-columns = (122pt, 1fr, 42pt, 28pt, 72pt)
#let indent = 16pt

// An equation that might be wider than its column is measured, and shrunk if it is.
#let equation((source, is-long)) = {
  let body = box(math-of("display(" + source + ")"))
  if not is-long { return body }
  context {
    let taken = step-columns.filter(width => type(width) == length).sum() + indent + 4pt
    let (width, room) = (measure(body).width, page.width - margin.left - margin.right - taken)
    if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, body))) } else { body }
  }
}

#let show-line(line, has-room: false) = {
  let computed = line.equations.len() > 0
  // A long citation stands where a formula would.
  let cited = line.of-product and not has-room and line.source.clusters().len() > 22
  let second(index) = if line.also != none { linebreak() + text(fill: muted, weight: "regular", line.also.at(index)) }
  (
    table.cell(breakable: false, line.description),
    if computed { par(hanging-indent: indent, line.equations.map(equation).join([ ])) } else {
      math-of(line.symbol) + if line.reason != "" { h(8pt) + line.reason } + if cited { h(1fr) + text(fill: muted, line.source) }
    },
    text(size: 8pt, weight: if computed { "bold" } else { "regular" }, line.value + second(0)),
    line.unit + second(1),
    if computed { line.source } else if cited { text(fill: muted, data.words.catalog) } else { text(fill: muted, line.source) },
  )
}

#let show-working(it) = block(above: 7pt, sticky: it.sticky, breakable: it.lines.len() > 7, {
  set text(size: 7pt)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  // Where there are no formulas, their room goes to the descriptions and the sources.
  let only-given = it.utilization == none and it.lines.all(line => line.equations.len() == 0 and line.reason == "")
  table(
    columns: if only-given { (170pt, 50pt, 60pt, 36pt, 1fr) } else { step-columns },
    align: (left + horizon, left + horizon, right + horizon, left + horizon, left + horizon),
    inset: (x: 2pt, y: 2.3pt),
    stroke: (x: none, top: none, bottom: 0.3pt + rule),
    table.header(table.cell(colspan: 5, fill: panel, inset: (x: 3pt, y: 4pt), text(size: 8pt, grid(
      columns: (1fr, 80pt, 34pt), align: (left, left, center),
      [#strong(it.title) #h(4pt) #it.where],
      ..if it.utilization != none { (bar(it.utilization), badge(it.verdict)) },
    )))),
    ..it.lines.map(show-line.with(has-room: only-given)).flatten(),
  )
})

#let callout(tone, body) = block(
  width: 100%, fill: tint(tone), stroke: (left: 2.5pt + colour(tone)), inset: (x: 8pt, y: 6pt), above: 6pt, body,
)

#let show-banner(it) = block(above: 8pt, below: 8pt, grid(
  columns: (72pt, 1fr, if it.utilization == none { 0pt } else { 120pt }), align: horizon, inset: 8pt,
  fill: (x, y) => if x == 0 { colour(it.verdict.tone) } else { tint(it.verdict.tone) },
  align(center, text(fill: white, weight: "bold", size: 13pt, it.verdict.text)),
  text(size: 9pt, weight: "bold", words(it.headline)) + if it.detail != "" { parbreak() + words(it.detail) },
  if it.utilization != none { text(size: 7pt, fill: muted, data.words.utilization) + v(-3pt) + text(size: 12pt, bar(it.utilization)) },
))

#let show-block(it) = if it.kind == "table" { show-table(it) } else if it.kind == "working" {
  show-working(it)
} else if it.kind == "heading" { heading(level: it.level + 1, bookmarked: it.level == 1, words(it.text)) } else if (
  it.kind == "figure"
) { block(above: 4pt, below: 4pt, image(bytes(it.svg), format: "svg", width: 100%)) } else if it.kind == "banner" {
  show-banner(it)
} else if it.kind == "bullets" {
  let lists = it.items.chunks(calc.max(1, calc.ceil(it.items.len() / it.columns)))
  let items = grid(columns: (1fr,) * it.columns, column-gutter: 12pt, ..lists.map(each => list(..each.map(words), spacing: 0.6em, tight: false)))
  if it.tone in data.tones { callout(it.tone, items) } else if it.tone == "muted" {
    text(size: 7pt, fill: muted, items)
  } else if it.columns > 1 { block(breakable: it.items.len() > 16, text(size: 7pt, items)) } else { items }
} else if it.tone in data.tones { callout(it.tone, text(size: 9pt, toned(it.text, it.tone))) } else {
  block(sticky: it.sticky, text(size: if it.tone == "muted" { 7pt } else { 8pt }, toned(it.text, it.tone)))
}

#let title-strip = table(
  columns: (3.2fr, 1.3fr, 1.3fr, 1.3fr, 1.2fr, 0.8fr), inset: (x: 4pt, y: 3.5pt), stroke: 0.4pt + rule,
  ..data.fields.zip((70, 26, 26, 26, 22, 14)).map((((name, value), most)) => {
    text(size: 5.5pt, fill: muted, upper(name)) + linebreak()
    text(size: if value.len() > most / 2 { 6.5pt } else { 8pt }, words(shortened(value, most)) + sym.space.nobreak)
  }),
)

#let show-footer(it) = {
  set text(fill: muted)
  text(size: 6.5pt, data.colophon) + h(1fr)
  text(fill: ink, weight: "bold", shortened(it.title, 24)) + h(7pt)
  if it.verdict != none { badge(it.verdict) + h(10pt) }
  box(it.page)
}

#set page(paper: data.paper, margin: margin, header-ascent: 12pt)

#let show-cover(it) = page(margin: 60pt, {
  if it.logo != none { image(bytes(it.logo), format: "svg", width: 200pt) }
  v(1fr)
  text(size: 12pt, fill: muted, tracking: 1.2pt, upper(it.title))
  block(above: 14pt, below: 14pt, text(size: if it.project.len() > 80 { 17pt } else { 26pt }, weight: "bold", fill: accent, words(it.project)))
  line(length: 100%, stroke: 1.5pt + accent)
  v(8pt)
  {
    set text(size: 10pt)
    show table.cell: set par(leading: 0.6em)
    show-table(it.facts)
  }
  v(10pt)
  it.notes.map(show-block).join()
  v(1.4fr)
  grid(
    columns: (1fr, 200pt), column-gutter: 30pt, align: bottom,
    {
      set text(size: 9pt)
      strong(it.contents-heading)
      for (name, index) in it.contents {
        block(to-part(index)[#name #box(width: 1fr, repeat(text(fill: rule)[.])) #context page-of(index)])
      }
    },
    block(width: 100%, height: 180pt, stroke: 0.6pt + muted, inset: 6pt, align(top, text(size: 7pt, fill: muted, upper(it.stamp)))),
  )
})

#if data.cover != none { show-cover(data.cover) }

// With the same page style throughout, typst reuses the layout of cells that recur.
#for part in data.parts {
  page(header: title-strip, {
    heading(level: 1, words(part.title))
    if part.subtitle != "" { block(above: 7pt, text(size: 10pt, fill: muted, words(part.subtitle))) }
    part.blocks.map(show-block).join()
  })
}

// These pages are blank but for their footers, and are printed over the others.
#for it in data.footers { page(place(top, dy: 100% + 0.3 * margin.bottom, block(width: 100%, show-footer(it)))) }
