"""The made-up language that other tests lean on does show English that lost its code."""

from pseudo_language import LONG, PSEUDO, english_in, pseudo_as

from anchorsheet.locales.language import load_language
from anchorsheet.messages.checks import ModeTitle
from anchorsheet.messages.message import Phrase
from anchorsheet.messages.results import VerdictText


def test_it_marks_our_wording_and_not_the_values():
    assert PSEUDO.say(VerdictText.FAIL(reason=ModeTitle.BOND())) == "FAIL: Bónd"
    assert LONG.say(Phrase("Edge")) == "ÉÉdgéé"
    with pseudo_as("es"):
        assert load_language("es").say(VerdictText.WARNING(text="Pump")) == "Wárníng: Pump"


def test_english_is_found_inside_a_message_and_names_are_not_english():
    lost = PSEUDO.say(VerdictText.WARNING(text=f"{ModeTitle.PRYOUT()}"))
    names = ["Titen HD 1/2 hnom 4", "c_left 3 in", "cracked", "ACI 318-19", "Pump house"]
    assert english_in([[lost, 1.0], names], allowed=["Pump house"]) == [("Wárníng: Pryout", ["Pryout"])]
