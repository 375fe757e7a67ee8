import io
import random

from hypothesis import given, settings
from hypothesis import strategies as st
from reading.fuzz import EVERY_FORM, damaged, examine
from reading.test_encodings import escaped, material, name_in, raw

import ifccheck
from ifccheck.reading.strings import encode_string

quick = settings(max_examples=80, derandomize=True, deadline=None, database=None)
PRINTABLE = st.characters(exclude_categories=("Cs", "Cc"))


def in_codec(codec):
    def survives(character):
        return character.encode(codec, "ignore").decode(codec) == character

    characters = [chr(code) for code in range(32, 0x10000) if chr(code).isprintable() and survives(chr(code))]
    return st.text(st.sampled_from(characters) | st.sampled_from("\\'/*;#SX"), max_size=12)


@quick
@given(st.text(st.characters(exclude_categories=("Cs",), exclude_characters="\0")))
def test_any_text_survives_the_standard_escapes(read, text):
    source = read(material(encode_string(text)[1:-1]))
    assert (name_in(source), source.faults) == (text, [])


@quick
@given(st.text(PRINTABLE), st.sampled_from(["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-8"]))
def test_any_text_survives_unicode_encodings(read, text, codec):
    source = read(material(raw(text, "utf-8")).decode().encode(codec))
    assert name_in(source) == text
    assert {fault.kind for fault in source.faults} <= {"encoding"}


@quick
@given(in_codec("cp932"), st.sampled_from(["cp932", "utf-8"]), st.sampled_from(["raw", "X", "S"]))
def test_any_japanese_survives_every_encoding_unaided(read, rest, codec, form):
    text = "室内" + rest
    body = raw(text, codec) if form == "raw" else escaped(text, codec, shifted=form == "S")
    assert name_in(read(material(body))) == text


@quick
@given(
    st.data(), st.sampled_from([(codec, in_codec(codec)) for codec in ("latin-1", "cp1251", "cp1250")]), st.booleans()
)
def test_any_text_survives_a_code_page_that_is_named(read, data, choice, is_raw):
    codec, texts = choice
    text = data.draw(texts)
    assert name_in(read(material(raw(text, codec) if is_raw else escaped(text, codec)), encoding=codec)) == text


def test_the_model_that_is_damaged_below_is_sound(read):
    assert read(EVERY_FORM).faults == []


def test_every_cut_is_one_fault_that_says_so(read):
    for length in range(len(b"ISO-10303-21"), len(EVERY_FORM.rstrip())):
        assert [fault.kind for fault in read(EVERY_FORM[:length]).faults] == ["truncated"], EVERY_FORM[:length][-40:]


@quick
@given(st.integers(0, len(EVERY_FORM) - 1), st.integers(0, 255) | st.sampled_from(b"'(),;#$.\\/*=0A"), st.booleans())
def test_a_cut_or_a_changed_byte_gives_a_verdict_or_a_clear_refusal(place, byte, is_cut):
    data = EVERY_FORM[:place] if is_cut else EVERY_FORM[:place] + bytes([byte]) + EVERY_FORM[place + 1 :]
    result = ifccheck.check(io.BytesIO(data))
    assert not result.broken
    assert result.verdict != "unreadable" or (result.reason.en and "bug" not in result.reason.en)
    assert not (is_cut and result.verdict == "pass" and place < len(EVERY_FORM.rstrip()))


def test_the_bulk_path_and_the_plain_one_agree():
    chance = random.Random(0)
    for _ in range(150):
        examine(damaged(EVERY_FORM, chance), chance.choice((300, 1 << 18)))
