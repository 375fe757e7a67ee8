"""How the faults of an alignment are put into words."""

from typing import NamedTuple

from ..text import Text, verbatim
from .figures import (
    Format,
    as_angle,
    as_bend,
    as_cant,
    as_count,
    as_crest_or_sag,
    as_direction,
    as_gradient,
    as_radius,
    as_signed_radius,
    extent,
    metres,
)
from .numbers.faults import Fault


class Wording(NamedTuple):
    """Each text may hold {at}, {size}, {expected}, {found} and {limit}."""

    message: Text
    size: Format = extent
    value: Format = metres
    expected: Text = verbatim("{expected}")
    found: Text = verbatim("{found}")
    limit: str = "position"
    """The tolerance that {limit} shows."""

    def fill(self, fault: Fault, at: Text, limit: float) -> tuple[Text, Text, Text]:
        """What was expected, what was found, and the message."""
        size, expected, found = self.size(fault.size), self.value(fault.expected), self.value(fault.found)
        parts = {"at": at, "size": size, "expected": expected, "found": found, "limit": self.size(limit)}
        english, japanese = {key: part.en for key, part in parts.items()}, {key: part.ja for key, part in parts.items()}
        first, second, third = (
            Text(text.en.format_map(english), text.ja.format_map(japanese))
            for text in (self.expected, self.found, self.message)
        )
        return first, second, third


def _miss(en: str, ja: str, size: Format = extent, limit: str = "position") -> Wording:
    """A fault whose size is all that there is to compare."""
    return Wording(Text(en, ja), size, metres, Text("{limit} at most", "{limit} 以下"), verbatim("{size}"), limit)


def _directions(en: str, ja: str) -> Wording:
    return Wording(
        Text(
            f"From {{at}}, StartDirection is written {en}. Joints that miss because of it: {{size}}.",
            f"{{at}} 以降の StartDirection が{ja}書かれているため、{{size}} か所の接続がずれています。",
        ),
        as_count,
        as_direction,
    )


def _misfit(en: str, ja: str, value: Format) -> Wording:
    return Wording(
        Text(
            f"The plan has a gap of {{size}} at {{at}}. The segment before it would fit if its {en} were {{expected}},"
            " not {found}.",
            f"平面線形が {{at}} で {{size}} 離れています。"
            f"手前の要素の{ja}を「{{found}}」から「{{expected}}」に変えるとつながります。",
        ),
        value=value,
    )


def _no_length(en: str, ja: str) -> Wording:
    message = Text(
        f"The {en} segment at {{at}} has a length of {{size}}.", f"{{at}} の{ja}線形要素の長さが {{size}} です。"
    )
    return Wording(message, metres, metres, Text("a length above zero", "0 より大きい長さ"), verbatim("{size}"))


def _unevaluated(en: str, ja: str) -> Wording:
    return Wording(
        Text(
            f"The {en} segment at {{at}} lacks a value, or its kind is not evaluated. Its end is not checked.",
            f"{{at}} の{ja}要素は、計算できない種類であるか値が欠けているため、終点を検査していません。",
        ),
        expected=Text("a curve that can be evaluated", "計算できる曲線"),
        found=Text("one that cannot", "計算できない曲線"),
    )


def _drawn(en: str, ja: str) -> dict[str, Wording]:
    gap = _miss(f"The {en} has a gap of {{size}} at {{at}}.", f"{ja}が {{at}} で {{size}} 離れています。")
    return {
        **dict.fromkeys(("gap", "displaced", "repeated", "order"), gap),
        "sense": _miss(
            f"In the {en}, the piece from {{at}} turns the wrong way, and misses the next by {{size}}.",
            f"{ja}の {{at}} からの要素は曲がる向きが逆で、次の要素から {{size}} 離れています。",
        ),
        "kink": _miss(
            f"The {en} is declared tangential at {{at}}, but turns by {{size}} there.",
            f"{ja}は {{at}} で接線連続と宣言されていますが、{{size}} 折れています。",
            as_angle,
            "direction",
        ),
        "closing": _miss(
            f"The segment that closes the {en} stands {{size}} from its end at {{at}}.",
            f"{ja}の終端要素（長さ 0）が、終点 {{at}} から {{size}} 離れています。",
        ),
        "unevaluated": _unevaluated("drawn", "形状曲線の"),
    }


HORIZONTAL = {
    "gap": _miss("The plan has a gap of {size} at {at}.", "平面線形が {at} で {size} 離れています。"),
    "displaced": _miss(
        "The horizontal segment from {at} is out of place by {size}, which leaves a gap at both of its ends.",
        "{at} からの平面線形要素の位置が {size} ずれており、前後の要素とつながっていません。",
    ),
    "repeated": _miss(
        "The horizontal segment at {at} repeats the one before it, so the plan jumps back by {size}.",
        "{at} で直前と同じ平面線形要素が繰り返されており、{size} 逆戻りしています。",
    ),
    "misfit-radius": _misfit("radius", "半径", as_bend),
    "misfit-start": _misfit("start radius", "始点の半径", as_bend),
    "misfit-end": _misfit("end radius", "終点の半径", as_bend),
    "misfit-radii": _miss(
        "The plan has a gap of {size} at {at}. The transition before it would fit if both of its radii were those of"
        " its neighbours.",
        "平面線形が {at} で {size} 離れています。手前の緩和曲線の両端の半径を前後の要素に合わせるとつながります。",
    ),
    "misfit-length": _misfit("length", "長さ", metres),
    "misfit-direction": _misfit("direction", "方向角", as_direction),
    "swapped-axes": Wording(
        Text(
            "From {at}, each StartPoint has X and Y the other way round. Joints that miss because of it: {size}.",
            "{at} 以降の StartPoint で X と Y が入れ替わっているため、{size} か所の接続がずれています。",
        ),
        as_count,
        expected=Text("(east, north)", "（東, 北）の順"),
        found=Text("(north, east)", "（北, 東）の順"),
    ),
    "mirrored": Wording(
        Text(
            "From {at}, all {size} curved segments turn the wrong way. Either their signs are reversed, or the plan"
            " is a mirror image, with X and Y swapped.",
            "{at} 以降の曲線要素 {size} 個すべてで、曲がる向きが逆です。符号が逆であるか、"
            "X と Y が入れ替わって平面線形が反転しています。",
        ),
        as_count,
        as_bend,
    ),
    "unsigned": Wording(
        Text(
            "Every curve is written as turning the same way, but {size} segments from {at} must turn the other way.",
            "すべての曲線が同じ向きで書かれていますが、{at} 以降の {size} 個の要素は逆向きでないとつながりません。",
        ),
        as_count,
        as_bend,
    ),
    "order": _miss(
        "The horizontal segments are listed out of order: at {at} the plan jumps by {size}.",
        "平面線形要素の並び順が誤っており、{at} で {size} 飛んでいます。",
    ),
    "in-radians": _directions(
        "in radians, which is not the project's unit", "プロジェクトの角度単位ではなくラジアンで"
    ),
    "in-degrees": _directions("in degrees, which is not the project's unit", "プロジェクトの角度単位ではなく度で"),
    "bearings": _directions(
        "clockwise from north, not anticlockwise from x", "X 軸から反時計回りではなく北から時計回りの方向角で"
    ),
    "kink": _miss(
        "The plan is declared tangential at {at}, but turns by {size} there.",
        "平面線形は {at} で接線連続と宣言されていますが、{size} 折れています。",
        as_angle,
        "direction",
    ),
    "corner": _miss(
        "The plan has a corner of {size} at {at}.", "平面線形が {at} で {size} 折れています。", as_angle, "direction"
    ),
    "sense": Wording(
        Text(
            "The curve from {at} turns the wrong way, and misses the next segment by {size}.",
            "{at} からの曲線は曲がる向きが逆で、終点が次の要素から {size} 離れています。",
        ),
        value=as_bend,
    ),
    "reversal": Wording(
        Text(
            "At {at} the transition turns the other way from its neighbour: {found} meets {expected}.",
            "{at} で緩和曲線（{found}）と隣の曲線（{expected}）の曲がる向きが逆です。",
        ),
        value=as_bend,
    ),
    "curvature": Wording(
        Text(
            "The curvature jumps at {at}: the transition has {found} where its neighbour has {expected}.",
            "{at} で曲率が不連続です。緩和曲線は{found}、隣の要素は{expected} です。",
        ),
        value=as_bend,
    ),
    "line-radius": Wording(
        Text("The straight from {at} has a radius: {found}.", "{at} からの直線に半径（{found}）が入っています。"),
        value=as_bend,
        expected=Text("radii of 0", "半径 0"),
    ),
    "arc-radius": Wording(
        Text(
            "The circular arc from {at} has no single radius: it starts with {expected} and ends with {found}.",
            "{at} からの円曲線の半径が定まりません。始点は{expected}、終点は{found} です。",
        ),
        value=as_bend,
        expected=Text("one radius, other than 0, at both ends", "始点と終点で等しい 0 以外の半径"),
        found=Text("{expected}, then {found}", "{expected} → {found}"),
    ),
    "length": _no_length("horizontal", "平面"),
    "closing": _miss(
        "The segment that closes the plan stands {size} from its end at {at}.",
        "平面線形の終端要素（長さ 0）が、終点 {at} から {size} 離れています。",
    ),
    "unevaluated": _unevaluated("horizontal", "平面線形"),
}

VERTICAL = {
    "hole": Wording(
        Text("The profile has a hole of {size} from {at}.", "縦断線形に {at} から {size} の抜けがあります。")
    ),
    "overlap": Wording(
        Text("Vertical segments overlap by {size} from {at}.", "縦断線形要素が {at} から {size} 重なっています。")
    ),
    "order": Wording(
        Text(
            "The vertical segments are listed out of order: the one from {at} follows one that starts {found} later.",
            "縦断線形要素の並び順が誤っており、{at} からの要素が、{found} 先から始まる要素の後に書かれています。",
        ),
        expected=Text("rising distances", "距離の昇順"),
        found=Text("a step back of {found}", "{found} の逆戻り"),
    ),
    "percent": Wording(
        Text(
            "From {at}, gradients are written {size} times too large: {found} stands for {expected}.",
            "{at} 以降の勾配が {size} 倍の値で書かれています。{expected} と書くべきところが {found} です。",
        ),
        as_count,
        lambda value: verbatim(f"{value:.6g}"),
    ),
    "misfit-gradient": Wording(
        Text(
            "The height steps by {size} at {at}. The segment before it would fit if its start gradient were"
            " {expected}, not {found}.",
            "{at} で計画高に {size} の段差があります。"
            "手前の要素の始点の勾配（{found}）を {expected} にするとつながります。",
        ),
        value=as_gradient,
    ),
    "step": Wording(Text("The height steps by {size} at {at}.", "{at} で計画高に {size} の段差があります。")),
    "kink": Wording(
        Text(
            "The profile is declared tangential at {at}, but its gradient steps by {size} there.",
            "縦断線形は {at} で接線連続と宣言されていますが、勾配が {size} 変わっています。",
        ),
        as_gradient,
        as_gradient,
    ),
    "corner": Wording(
        Text(
            "The gradient steps by {size} at {at}, beside a vertical curve.",
            "縦断曲線の端 {at} で勾配が {size} 変わっています。",
        ),
        as_gradient,
        as_gradient,
    ),
    "radius": Wording(
        Text(
            "The vertical curve from {at} states {found}, but its gradients and length give {expected}.",
            "{at} からの縦断曲線の半径は {found} ですが、前後の勾配と曲線長から求めると {expected} です。",
        ),
        value=as_radius,
    ),
    "two-gradients": Wording(
        Text(
            "The constant gradient from {at} starts at {expected} and ends at {found}.",
            "{at} からの一定勾配区間の勾配が、始点（{expected}）と終点（{found}）で異なります。",
        ),
        value=as_gradient,
    ),
    "straight-radius": Wording(
        Text(
            "The constant gradient from {at} has a radius: {found}.",
            "{at} からの一定勾配区間に半径（{found}）が入っています。",
        ),
        value=as_radius,
        expected=Text("no radius", "半径なし"),
    ),
    "crest-sag": Wording(
        Text(
            "The vertical curve from {at} is flagged as {found}, but its gradients make it {expected}."
            " As flagged, it misses the next height by {size}.",
            "{at} からの縦断曲線は{found}と指定されていますが、前後の勾配からは{expected}です。"
            "このままでは終点の高さが {size} ずれます。",
        ),
        value=as_crest_or_sag,
    ),
    "flags": Wording(
        Text(
            "From {at}, crest and sag are the other way round: {size} vertical curves are flagged against their"
            " gradients.",
            "{at} 以降で凸型と凹型の指定が逆になっており、{size} 個の縦断曲線が前後の勾配と合いません。",
        ),
        as_count,
        as_crest_or_sag,
    ),
    "radius-sign": Wording(
        Text(
            "The vertical curve from {at} states {found}, but its gradients give {expected}.",
            "{at} からの縦断曲線の半径は {found}ですが、前後の勾配からは {expected}です。",
        ),
        value=as_signed_radius,
    ),
    "before-start": _miss(
        "The profile starts {size} before the start of the plan at {at}.",
        "縦断線形が、平面線形の起点 {at} より {size} 手前から始まっています。",
        limit="overrun",
    ),
    "past-end": _miss(
        "The profile runs {size} past the end of the plan at {at}.",
        "縦断線形が、平面線形の終点 {at} を {size} 越えています。",
        limit="overrun",
    ),
    "length": _no_length("vertical", "縦断"),
    "closing": _miss(
        "The segment that closes the profile stands {size} from its end at {at}.",
        "縦断線形の終端要素（長さ 0）が、終点 {at} から {size} 離れています。",
    ),
    "unevaluated": _unevaluated("vertical", "縦断線形"),
}


def _ramp(en: str, ja: str) -> Wording:
    return _miss(
        f"The cant ramp {en} {{at}}, where its transition does.",
        f"カントの逓減区間の{ja}",
        limit="ramp",
    )


CANT = {
    "step": Wording(
        Text("The cant steps by {size} at {at}.", "{at} でカントに {size} の段差があります。"), value=as_cant
    ),
    "misfit": Wording(
        Text(
            "The constant cant from {at} is {size} off that of the segments on both sides.",
            "{at} からのカント一定区間の値が、前後の区間と {size} 異なります。",
        ),
        value=as_cant,
    ),
    "level": _miss(
        "Both rails step by {size} at {at}.", "{at} で左右のレールの高さに {size} の段差があります。", limit="cant"
    ),
    "two-values": Wording(
        Text(
            "The cant from {at} is declared constant, but a rail changes by {size}.",
            "{at} からの区間はカント一定と宣言されていますが、レールの高さが {size} 変化しています。",
        ),
        value=as_cant,
    ),
    "hole": Wording(
        Text("{size} from {at} is in no cant segment.", "{at} から {size} の間にカントの区間がありません。")
    ),
    "overlap": Wording(
        Text("Cant segments overlap by {size} at {at}.", "カントの区間が {at} で {size} 重なっています。")
    ),
    "wrong-rail": Wording(
        Text(
            "In the curve at {at}, {size}, the inner rail is the higher.",
            "{at} の曲線（{size}）で、内側のレールのほうが高くなっています。",
        ),
        as_bend,
        as_cant,
    ),
    "swapped-rails": Wording(
        Text(
            "From {at}, left and right are the other way round: the inner rail is the higher in all {size} curves.",
            "{at} 以降でカントの左右が逆になっており、{size} か所の曲線すべてで内側のレールのほうが高くなっています。",
        ),
        as_count,
        as_cant,
    ),
    "starts-early": _ramp("starts {size} before", "始点が、緩和曲線の始点 {at} より {size} 手前にあります。"),
    "starts-late": _ramp("starts {size} after", "始点が、緩和曲線の始点 {at} より {size} 先にあります。"),
    "ends-early": _ramp("ends {size} before", "終点が、緩和曲線の終点 {at} より {size} 手前にあります。"),
    "ends-late": _ramp("ends {size} after", "終点が、緩和曲線の終点 {at} より {size} 先にあります。"),
    "no-ramp": Wording(
        Text(
            "The transition from {at} has no cant ramp, though its curve has cant.",
            "曲線にカントがありますが、{at} からの緩和曲線でカントを逓減していません。",
        ),
        metres,
        expected=Text("a ramp along its {size}", "緩和曲線の全長 {size} での逓減"),
        found=Text("no ramp", "逓減なし"),
    ),
    "straight": Wording(
        Text("The cant from {at} lies completely on a straight.", "{at} からのカントは、全体が直線区間にあります。"),
        value=as_cant,
        expected=Text("no cant", "カントなし"),
    ),
    "unevaluated": _unevaluated("cant", "カントの"),
}

WORDS = {
    "cant": CANT,
    "horizontal": HORIZONTAL,
    "vertical": VERTICAL,
    "plan-curve": _drawn("drawn plan curve", "平面の形状曲線"),
    "profile-curve": _drawn("drawn gradient curve", "縦断の形状曲線"),
}
