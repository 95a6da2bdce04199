// Sets the JSON that document.py makes. Strings are shown, never evaluated; the only exception is `math-of`,
// which gets the engine's equations.
//
// typst reuses the layout of whatever it has set before, unless that has an element whose place it keeps track of:
// `strong`, `par`, `context`, `grid`, a list, a link or an equation. The rows do without these where they can.
#let (data, fonts) = (json(bytes(sys.inputs.data)), json(bytes(sys.inputs.fonts)))
#let (ink, muted, rule, accent, panel) = ("ink", "muted", "rule", "accent", "panel").map(k => rgb(data.colours.at(k)))
#let margin = (left: 46pt, right: 36pt, top: 74pt, bottom: 46pt)
// A function that names `data` itself is slow to call: typst goes through all of it to see if it has met the call before.
#let (tones, wording, lang, part-address) = (data.tones, data.words, data.lang, data.part-address)
#let first-pages = if data.cover != none { data.cover.first-pages }
#let colour(tone) = rgb(tones.at(tone).at(0))
#let tint(tone) = rgb(tones.at(tone).at(1))
#let body-width = (if data.paper == "a4" { 210mm } else { 8.5in }) - margin.left - margin.right

#set text(
  font: fonts.latin + fonts.wide, stretch: if fonts.is-condensed { 87.5% } else { 100% },
  // In Spanish, typst repeats a hyphen at which a line breaks, which would alter a name.
  lang: if lang == "es" { "en" } else { lang }, region: data.region, size: 8pt, fill: ink,
)
#set par(leading: 0.5em, spacing: 0.7em)
#let math-type = (font: "New Computer Modern Math", size: 8.8pt, weight: 450)
#show math.equation: set text(..math-type)
#show heading.where(level: 1): set text(size: 16pt, fill: accent)
#show heading.where(level: 2): set text(size: 10pt, fill: accent)
#show heading.where(level: 2): set block(above: 12pt, below: 5pt)
#show heading.where(level: 3): set text(size: 8.5pt)
#show heading.where(level: 3): set block(above: 9pt, below: 4pt)

// A long word, or any word of a tight cell, may break after a dash or the like. A piece that is still wider than its
// column breaks within its box.
#let (long-word, any-word, piece) = ("[!-\u{2e7f}]{17,}", "[!-\u{2e7f}]{3,}", "[^-_/]+[-_/]?|.").map(regex)
#let words(s, is-tight: false) = if is-tight or s.contains(long-word) {
  let pattern = if is-tight { any-word } else { long-word }
  show pattern: it => it.text.matches(piece).map(each => box(each.text.clusters().map(box).join())).join()
  s
} else if s.contains(" --") {
  // An option stays whole.
  show regex("--[a-z-]+"): box
  s
} else { s }

#let bold = text.with(weight: "bold")
#let toned(body, tone) = if tone == "" { body } else if tone == "muted" {
  text(fill: muted, body)
} else if tone == "strong" { bold(body) } else { text(fill: colour(tone), weight: "bold", body) }

#let math-of(source) = eval(source, mode: "math")

#let bar(cell) = {
  let filled = block(width: calc.min(cell.value, 1) * 100%, height: 5pt, fill: colour(cell.tone))
  (if cell.tone == "bad" { bold(cell.text) } else { cell.text }) + h(4pt) + sym.wj
  box(width: 1fr, height: 5pt, baseline: 2.5pt - 0.36em, fill: rule.lighten(35%), align(left, filled))
}

#let badge(cell) = if cell.tone == "good" { text(fill: colour("good"), weight: "bold", cell.text) } else {
  box(fill: colour("bad"), outset: (x: 3pt, y: 2pt), radius: 1.5pt, text(fill: white, weight: "bold", size: 7.5pt, cell.text))
}

// Only the cover and the summary refer to other parts, which are set apart from them and follow their last page.
#let to-part(index, body) = link(part-address + str(index), body)
#let page-of(index) = if index == 0 { 2 } else { counter(page).final().first() + first-pages.at(index - 1) }

#let show-cell(cell) = if type(cell) == str { words(cell) } else if cell.kind == "text" {
  toned(words(cell.text, is-tight: "is-tight" in cell), cell.tone)
} else if cell.kind == "math" { math-of(cell.text) } else if cell.kind == "bar" { bar(cell) } else if (
  cell.kind == "verdict"
) { badge(cell) } else {
  let place = context wording.see-page.replace("{page}", str(page-of(cell.part)))
  to-part(cell.part)[#bold(words(cell.text, is-tight: "is-tight" in cell)) #h(1fr) #box(text(fill: muted, size: 7pt, place))]
}

// Tables are made of these rows, as typst's own table sets every cell twice and takes twice as long.
#let slot(body, width, side, inset) = box(
  width: width, baseline: horizon, inset: inset, if side == left { body } else { align(side, body) },
)
#let row = block.with(width: 100%, breakable: false, spacing: 0pt, stroke: (bottom: 0.35pt + rule))

// Rows under a head, which `carried-over` repeats on each page that they run on to.
#let headed(head, rows) = {
  block(spacing: 0pt, breakable: false, sticky: rows.len() > 0, [#metadata(head)<head>] + head)
  for (number, each) in rows.enumerate(start: 1) {
    if number < rows.len() { each } else { block(spacing: 0pt, breakable: false, each + [#metadata(none)<head>]) }
  }
  if rows.len() == 0 [#metadata(none)<head>]
}
#let carried-over = context {
  let marks = query(selector(<head>).before(here()))
  if marks.len() > 0 and marks.last().value != none { place(bottom, marks.last().value) }
}

#let alignments = (left: left, right: right, center: center)
// For each column, the look of a cell that starts there and takes one column, two and so on.
#let cell-looks(columns) = {
  let (spans, sides) = (columns.map(column => column.span), columns.map(column => alignments.at(column.align)))
  sides.enumerate().map(((start, side)) => {
    // A column after one of numbers stands off from them.
    let inset = (left: if start > 0 and sides.at(start - 1) == right and side == left { 9pt } else { 3pt }, right: 3pt)
    for end in range(start, spans.len()) { ((spans.slice(start, end + 1).sum() / spans.sum() * 100%, side, inset),) }
  })
}
#let table-cell(cell, look) = slot(if type(cell) == str { words(cell) } else { show-cell(cell) }, ..look)
#let table-head(columns) = row(inset: (y: 2.7pt), fill: panel, for (column, looks) in columns.zip(cell-looks(columns)) {
  slot(bold(size: 7pt, words(column.title)), ..looks.first())
})
#let show-table(it) = block(above: 6pt, below: 5pt, breakable: it.rows.len() > 4, {
  let (looks, rows) = (cell-looks(it.columns), ())
  for each in it.rows {
    let start = 0
    rows.push(row(inset: (y: 2.7pt), fill: if each.tone != "" { tint(each.tone) }, for (cell, count) in each.cells {
      let look = looks.at(start).at(count - 1)
      // Numbers seldom recur, and typst takes time to remember each call of a function of ours.
      if type(cell) == str and look.at(1) == right and cell.len() < 17 {
        box(align(right, cell), width: look.first(), baseline: horizon, inset: look.last())
      } else { table-cell(cell, look) }
      start += count
    }))
  }
  if it.columns.all(column => column.title == "") { rows.join() } else { headed(table-head(it.columns), rows) }
})

// Most of the time goes into the rows of the working, so they have as few elements as will do.
#let formula-width = body-width - 264pt
#let step-columns((description, value, unit)) = (
  description * 1pt, body-width - (description + value + unit + 72) * 1pt, value * 1pt, unit * 1pt, 72pt,
)
#let given-columns = (190pt, 50pt, 60pt, 36pt, body-width - 336pt)
#let indent = 16pt

// `shared` gives an equation that typst need set only once, if it is one that recurs. Show rules do not reach those.
#let in-working = text.with(..math-type, top-edge: "bounds", bottom-edge: "bounds")
#let displayed(source, shared) = box(in-working(shared(source)))
// What an equation would leave before its sign, without a place to break.
#let before-sign = sym.wj + h(math-type.size * 5 / 18) + sym.wj

// An equation that might be wider than its column is measured, and shrunk if it is.
#let equation((sources, is-long), shared) = {
  let body = displayed(sources.first(), shared)
  if sources.len() > 1 { body += before-sign + displayed(sources.last(), shared) }
  if not is-long { return body }
  context {
    let (width, room) = (measure(body).width, formula-width - indent - 4pt)
    if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, body))) } else { body }
  }
}

#let narrow = (x: 2pt)
#let show-line(line, widths, has-room, shared) = {
  let computed = line.equations.len() > 0
  // A long citation stands where a formula would.
  let cited = line.of-product and not has-room and line.source.clusters().len() > 22
  let formula = if line.equations.len() > 1 {
    par(hanging-indent: indent, equation(line.equations.first(), shared) + [ ] + equation(line.equations.last(), shared))
  } else if computed { equation(line.equations.first(), shared) } else {
    in-working(shared(line.symbol))
    if line.reason != "" { h(8pt) + line.reason }
    if cited { h(1fr) + text(fill: muted, line.source) }
  }
  let (value, unit) = (line.value, line.unit)
  if line.also != none {
    value += linebreak() + text(fill: muted, weight: "regular", line.also.first())
    unit += linebreak() + text(fill: muted, line.also.last())
  }
  // With no formula, a long description pushes its symbol along, and takes no second line.
  if line.is-wordy and not has-room {
    slot(line.description + h(8pt) + formula, widths.at(0) + widths.at(1), left, narrow)
  } else { slot(line.description, widths.at(0), left, narrow) + slot(formula, widths.at(1), left, narrow) }
  slot(text(size: 8pt, weight: if computed { "bold" } else { "regular" }, value), widths.at(2), right, narrow)
  slot(unit, widths.at(3), left, narrow)
  let source = if computed { line.source } else { text(fill: muted, if cited { wording.catalog } else { line.source }) }
  slot(source, widths.at(4), left, narrow)
}

#let show-step(line, widths, only-given, shared) = row(inset: (y: 2pt), if "recalled" in line {
  let values = line.recalled.map(each => displayed(each, shared)).join([,#h(4pt) ])
  slot([#values#h(8pt) #line.reason], 100%, left, narrow)
} else { show-line(line, widths, only-given, shared) })

#let working-head(title, where, utilization, verdict) = block(
  width: 100%, fill: panel, inset: (x: 3pt, y: 3.5pt), text(size: 8pt, {
    slot([#bold(title) #h(4pt) #words(where)], 100% - 114pt, left, 0pt)
    if utilization != none { slot(bar(utilization), 80pt, left, 0pt) + slot(badge(verdict), 34pt, center, 0pt) }
  }),
)

#let show-working(it, step-widths, shared) = block(above: 6pt, sticky: it.sticky, breakable: it.lines.len() > 4, {
  set text(size: 7pt)
  // Where there are no formulas, their room goes to the descriptions and the sources.
  let only-given = it.utilization == none and it.lines.all(line => line.reason == "" and line.equations.len() == 0)
  let widths = if only-given { given-columns } else { step-columns(step-widths) }
  let rows = for line in it.lines { (show-step(line, widths, only-given, shared),) }
  headed(working-head(it.title, it.where, it.utilization, it.verdict), () + rows)
})

#let callout(tone, body) = block(
  width: 100%, fill: tint(tone), stroke: (left: 2.5pt + colour(tone)), inset: (x: 8pt, y: 6pt), above: 6pt, body,
)

#let show-banner(it) = block(above: 8pt, below: 8pt, grid(
  columns: (72pt, 1fr, if it.utilization == none { 0pt } else { 120pt }), align: horizon, inset: 8pt,
  fill: (x, y) => if x == 0 { colour(it.verdict.tone) } else { tint(it.verdict.tone) },
  align(center, text(fill: white, weight: "bold", size: 13pt, it.verdict.text)),
  text(size: 9pt, weight: "bold", words(it.headline)) + if it.detail != "" { parbreak() + words(it.detail) },
  if it.utilization != none { text(size: 7pt, fill: muted, wording.utilization) + linebreak() + text(size: 12pt, bar(it.utilization)) },
))

// A label stands on the middle of a flat block that is wider than any drawing.
#let half-label = 600pt
#let show-label((body, size, fill, side, is-bold), zoom) = block(
  width: 2 * half-label, height: 0pt, inset: (start: (left: half-label), middle: 0pt, end: (right: half-label)).at(side),
  align((start: left, middle: center, end: right).at(side), text(
    size: size * zoom, fill: rgb(fill), weight: if is-bold { "bold" } else { "regular" },
    top-edge: "baseline", overhang: false, body,
  )),
)
#let show-figure(it) = block(above: 4pt, below: 4pt, breakable: false, {
  let zoom = body-width / it.width
  image(bytes(it.svg), format: "svg", width: body-width)
  for (x, y, angle, look) in it.labels {
    let label = show-label(look, zoom)
    if angle != 0 { label = rotate(angle * 1deg, origin: top + left, place(top + left, dx: -half-label, label)) }
    place(top + left, dx: x * zoom - if angle == 0 { half-label } else { 0pt }, dy: y * zoom, label)
  }
})

#let show-block(it, step-widths: none, shared: none) = if it.kind == "table" { show-table(it) } else if it.kind == "working" {
  show-working(it, step-widths, shared)
} else if it.kind == "heading" { heading(level: it.level + 1, bookmarked: it.level == 1, words(it.text)) } else if (
  it.kind == "figure"
) { show-figure(it) } else if it.kind == "banner" {
  show-banner(it)
} else if it.kind == "bullets" {
  let items = grid(columns: (1fr,) * it.columns, column-gutter: 12pt, ..it.lists.map(each => list(..each.map(words), spacing: 0.6em, tight: false)))
  if it.tone in tones { callout(it.tone, items) } else if it.tone == "muted" {
    text(size: 7pt, fill: muted, items)
  } else if it.columns > 1 { block(breakable: it.lists.first().len() > 8, text(size: 7pt, items)) } else {
    block(breakable: it.lists.first().len() > 12, items)
  }
} else if it.tone in tones { callout(it.tone, text(size: 9pt, toned(words(it.text), it.tone))) } else {
  block(sticky: it.sticky, text(size: if it.tone == "muted" { 7pt } else { 8pt }, toned(words(it.text), it.tone)))
}

#let title-strip = table(
  columns: data.fields.map(field => field.width * 1fr), inset: (x: 4pt, y: 3.5pt), stroke: 0.4pt + rule,
  ..data.fields.map(field => {
    text(size: 5.5pt, fill: muted, upper(field.name)) + linebreak()
    text(size: field.size * 1pt, if field.text == "" { sym.space.nobreak } else { words(field.text, is-tight: field.size < 8) })
  }),
)

#let colophon = data.colophon
#let show-footer(it) = {
  set text(fill: muted)
  text(size: 6.5pt, colophon) + h(1fr)
  text(fill: ink, weight: "bold", it.title) + h(7pt)
  if it.verdict != none { badge(it.verdict) + h(10pt) }
  box(it.page)
}

#set page(paper: data.paper, margin: margin, header-ascent: 0pt)

// The cover must be one page, however long its names.
#let reduced(height, body) = context {
  let at(factor) = block(width: (page.width - 120pt) / factor, breakable: false, body)
  let factor = calc.sqrt(calc.min(1, height / measure(at(1)).height))
  if factor == 1 { return at(1) }
  factor = calc.min(factor, height / measure(at(factor)).height)
  block(height: height, place(scale(factor * 100%, origin: top + left, reflow: true, at(factor))))
}

#let cover-text(it) = {
  text(size: 12pt, fill: muted, tracking: 1.2pt, upper(it.title))
  block(above: 14pt, below: 14pt, text(size: if it.project.len() > 80 { 17pt } else { 26pt }, weight: "bold", fill: accent, words(it.project)))
  line(length: 100%, stroke: 1.5pt + accent)
  v(8pt)
  {
    set text(size: 10pt)
    set par(leading: 0.6em)
    show-table(it.facts)
  }
  v(10pt)
  it.notes.map(show-block).join()
}

#let show-cover(it) = page(margin: 60pt, {
  if it.logo != none { image(bytes(it.logo), format: "svg", width: 200pt) }
  v(1fr)
  reduced(if it.logo == none { 470pt } else { 395pt }, cover-text(it))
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

#let show-title(part) = {
  let title = heading(level: 1, text(size: part.title-size * 1pt, words(part.title)))
  let subtitle = text(size: 10pt, fill: muted, words(part.subtitle))
  if part.has-one-line { grid(columns: (auto, 1fr), align: (bottom, bottom + right), title, subtitle) } else {
    title + if part.subtitle != "" { block(above: 7pt, subtitle) }
  }
}

// A brief part that is too long for a page is set wider, and then reduced. If that would not do, it runs on and says so.
#let body-height = (if data.paper == "a4" { 297mm } else { 11in }) - margin.top - margin.bottom
#let smallest = 0.8
// Its `ending`, the last table and the notes after it, then stays together, so that the notes are not alone on a page.
#let on-one-page(title, body, ending) = context {
  let at(factor) = block(width: body-width / factor, breakable: false, title + body + ending)
  let factor = (body-height - 1pt) / measure(at(1)).height
  if factor >= 1 { at(1) } else if factor >= smallest or measure(at(smallest)).height * smallest < body-height {
    factor = calc.max(factor, smallest)
    place(scale(factor * 100%, origin: top + left, reflow: true, at(factor)))
  } else {
    title + block(above: 7pt, strong(wording.runs-on)) + body
    block(above: 6pt, breakable: measure(ending, width: body-width).height > body-height / 2, ending)
  }
}

#let show-part(part, shared) = page(header: block(width: 100%, height: 100%, carried-over), {
  let blocks = part.blocks.map(show-block.with(step-widths: part.step-widths, shared: shared))
  if not part.is-brief { show-title(part) + blocks.join() } else {
    let end = blocks.len() - 1 - part.blocks.rev().position(each => each.kind == "table")
    on-one-page(show-title(part), blocks.slice(0, end).join(), blocks.slice(end).join())
  }
})

// An equation that a query has found has its place already, so a row that repeats it is set only once. The parts
// wait for typst's second pass, in which the query finds the unseen equations below.
#context {
  let found = query(<recurring>)
  if found.len() == data.recurring.len() {
    let known = data.recurring.zip(found).to-dict()
    let shared(source) = if source in known { known.at(source) } else { math-of(source) }
    for part in json(bytes(sys.inputs.parts)) { show-part(part, shared) }
  }
}
#{
  show math.equation: none
  for source in data.recurring [#math-of(source)<recurring>]
}

// These pages are blank but for the title strip or a footer, and are printed over the others.
#if data.has-strip { page(place(top, dy: 22pt - margin.top, title-strip)) }
#for it in data.footers { page(place(top, dy: 100% + 0.3 * margin.bottom, block(width: 100%, show-footer(it)))) }
