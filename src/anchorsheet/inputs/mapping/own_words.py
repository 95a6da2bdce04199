"""The label, in our own words, under which a mapped column is read."""

from anchorsheet.engine.units import FORCE
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping.rules import ANCHOR, CONNECTION, Rule
from anchorsheet.inputs.shorthand import EITHER_SIGN
from anchorsheet.inputs.vocabulary.labels import is_own_spelling, sense_of


def own_words(rule: Rule, name: str, heading: str, is_as_guessed: bool, load_per: str) -> str:
    """Return the label under which a mapped column is read; nothing where its own heading serves.

    A heading may say more than its input: Uplift leaves a minus sign in doubt, and Bolt tension the number of anchors.
    Whatever the rule does not answer stays in the label, to be refused if it matters.
    """
    if name == "anchor":  # HD bolts over a size and a grade says that they are cast in
        return ""
    is_a_force = name in LOADS and FIELDS[name].dimension is FORCE
    if is_as_guessed and not rule.how and rule.factor == 1 and not (is_a_force and load_per):
        return ""
    sense: frozenset[str] = frozenset()
    if "as written" not in rule.how and not is_own_spelling(heading):
        sense = sense_of(heading)
    words = _with_its_sign(rule, name, heading, sense)
    if name not in LOADS or "total" in rule.how:
        return words
    return _with_its_share(words, rule, sense, load_per, is_a_force)


def _with_its_sign(rule: Rule, name: str, heading: str, sense: frozenset[str]) -> str:
    """Return an input's name, worded so as to keep any doubt that its heading leaves about the sign."""
    has_a_sign = rule.how & {"tension positive", "compression positive", "reverse sign"}
    if name == "N" and sense & {"tension", "uplift", "compression"} and not has_a_sign:
        return "Uplift"
    if sense and name in ("Vx", "Vy", "Mx", "My", "Mz") and EITHER_SIGN.search(heading) and not rule.load_case:
        return f"{name} ±"
    return name


def _with_its_share(words: str, rule: Rule, sense: frozenset[str], load_per: str, is_a_force: bool) -> str:
    """Return a load's label, worded to say that it is per anchor, or that its heading leaves this in doubt."""
    if "per anchor" in rule.how or "per anchor" in sense:
        return f"{words} per anchor"
    if "total" in sense:
        return words
    if is_a_force and load_per == ANCHOR:
        return f"{words} per anchor"
    if "anchor" in sense and load_per != CONNECTION:
        return f"Anchor {words}"
    return words
