"""What a result under EN 1992-4 assumes, and warns of, whatever its checks give."""

from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.design import Design, Options
from anchorsheet.engine.en.factors import GAMMA_C
from anchorsheet.engine.rules import limits
from anchorsheet.engine.tolerance import at_least
from anchorsheet.messages.checks import AnalysisNote
from anchorsheet.messages.message import Message
from anchorsheet.messages.methods import EnRule


def assumptions(design: Design) -> list[Note]:
    """Return the assumptions and warnings that follow from the design's inputs alone."""
    anchor = design.anchor
    options = design.options
    texts = [EnRule.CRACKED() if design.cracked else EnRule.UNCRACKED()]
    if not options.dense_reinforcement:
        texts.append(EnRule.NOT_DENSE())
    texts += _of_the_situation(options)
    if design.fc > 60:
        texts.append(AnalysisNote.FC_CAPPED(cap="60 MPa"))
    if options.grout and not options.grout_bending:
        texts.append(EnRule.GROUT())
    if options.supplementary_shear and not options.supplementary_tension:
        texts.append(EnRule.SHEAR_BARS_HAVE_NO_EFFECT())
    if anchor.kind == "adhesive" and not (design.loads.N_sustained or options.all_sustained):
        texts.append(AnalysisNote.NOTHING_SUSTAINED())
    if len(design.points) > 1:
        texts.append(EnRule.HOLE_CLEARANCES())
    notes = [assumption(text) for text in texts]
    if not at_least(anchor.values.get("hef", 40), 40) and options.fixing_points is None:
        notes.append(warning(EnRule.SHALLOW()))
    return notes + _layout_warnings(design)


def _of_the_situation(options: Options) -> list[Message]:
    """Return what is said of the design situation: fire, earthquake or static loads."""
    texts = []
    if options.fire != "no":
        exposure = EnRule.FIRE_ON_ONE_SIDE if options.fire_sides == 1 else EnRule.FIRE_ON_SEVERAL_SIDES
        texts.append(exposure(fire=options.fire))
    elif options.gamma_c is None:
        texts.append(EnRule.RECOMMENDED_GAMMA_C(gamma_c=GAMMA_C))
    if options.seismic != "no":
        gap = EnRule.GAP_OPEN() if options.gap == "open" else EnRule.GAP_FILLED()
        texts.append(EnRule.SEISMIC(category=options.seismic, gap=gap))
    elif options.fire == "no":
        texts.append(EnRule.STATIC())
    return texts


def _layout_warnings(design: Design) -> list[Note]:
    """Warn of a pattern of anchors that EN 1992-4 does not cover.

    Its Figure 1.1 has rectangular patterns up to 3 by 3; in shear near an edge, with hole clearance, up to 2 by 2.
    """
    n = len(design.points)
    if n <= 2:
        return []
    nx = len({round(x, 3) for x, _ in design.points})
    ny = len({round(y, 3) for _, y in design.points})
    is_rectangular = n == nx * ny or (n, nx, ny) == (8, 3, 3)
    if not is_rectangular or max(nx, ny) > 3:
        return [warning(EnRule.PATTERN_NOT_COVERED())]
    values = design.anchor.values
    loads = design.loads
    is_near_edge = limits.least_edge(design) < max(10 * values.get("hef", 0), 60 * values.get("da", 0))
    has_clearance = design.anchor.kind != "stud" and design.options.gap == "open"
    may_be_sheared = any((loads.Vx, loads.Vy, loads.Mz)) or not any(loads)
    if max(nx, ny) == 3 and is_near_edge and has_clearance and may_be_sheared:
        return [warning(EnRule.ROW_NOT_COVERED())]
    return []
