"""In a closed shell or face set, each edge is used by two faces, once in each direction."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.arrays import Ints, lengths
from ...geometry.faces import FaceTable, begin_measures
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import counted, distance, in_world, polygon_shells, says_closed

_TWO_FACES = Text("two faces at every edge", "すべての辺を 2 つの面が共有")


class Options(CheckOptions, frozen=True):
    """`fewest_faces`: how many faces a closed shell needs. `allow_repeats`: an edge of no length is no fault."""

    fewest_faces: int = 0
    allow_repeats: bool = False


def start(model: Model, options: Options, cores: int) -> None:
    begin_measures(model, "seams", "collapsed")


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    closed = [(shell, row) for shell, row in polygon_shells(model, entity) if says_closed(model, shell)]
    if not closed:
        raise NotApplicable
    table = model.cached(FaceTable)
    for shell, row in closed:
        faces = int(table.shells.shell_starts[row + 1] - table.shells.shell_starts[row])
        if faces < options.fewest_faces:
            yield Problem(
                Text(f"at least {options.fewest_faces} faces", f"{options.fewest_faces} 面以上"),
                Text(counted(faces, "face"), f"{faces} 面"),
                Text("The shell has too few faces to enclose a volume.", "シェルの面が少なく、立体になりません。"),
                at=shell.id(),
            )
        elif row in table.shells.seams:
            yield _seam_problem(model, table, shell, row)
        elif not options.allow_repeats and len(edges := table.shells.within(row, table.shells.collapsed)):
            yield Problem(
                _TWO_FACES,
                Text(f"{counted(len(edges), 'edge')} of no length", f"長さのない辺が {len(edges)} 本"),
                Text("A face has an edge from a vertex to itself.", "面に、同じ頂点どうしを結ぶ辺があります。"),
                at=int(table.face_ids[table.shells.corner_face[edges[0]]]),
                point=in_world(model, shell, table.shells.at(edges[0])),
            )


def _seam_problem(model: Model, table: FaceTable, shell: Entity, row: int) -> Problem:
    shells = table.shells
    seams = shells.seams[row]

    def problem(edges: Ints, expected: Text, state: Text, message: Text) -> Problem:
        tails, heads = shells.at(edges), shells.at(shells.following[edges])
        sizes = lengths(heads - tails)
        longest = int(sizes.argmax())
        size = distance(sizes[longest])
        found = Text(
            f"{counted(len(edges), 'edge')} {state.en}, up to {size} long",
            f"{state.ja}辺が {len(edges)} 本（最長 {size}）",
        )
        face = int(table.face_ids[shells.corner_face[edges[longest]]])
        point = in_world(model, shell, (tails[longest] + heads[longest]) / 2)
        return Problem(expected, found, message, at=face, point=point)

    one_face = Text("with one face", "面が片側にしかない")
    if len(holes := shells.leaks(row)):
        message = Text(
            "The shell is not closed: it has a hole or a crack.", "シェルが閉じていません。穴または隙間があります。"
        )
        return problem(holes, _TWO_FACES, one_face, message)
    if len(seams.open):
        message = Text(
            "Faces of the shell meet without sharing their edges (a T-junction).",
            "シェルの面どうしが辺を共有せずに接しています（T 字接合）。",
        )
        return problem(seams.open, _TWO_FACES, one_face, message)
    if len(seams.flipped):
        expected = Text("all faces oriented in the same way", "すべての面の向きが一致")
        message = Text("Some faces of the shell are turned the wrong way.", "シェルに裏返った面があります。")
        return problem(
            seams.flipped, expected, Text("between faces that disagree", "両側の面の向きが食い違う"), message
        )
    message = Text(
        "More than two faces of the shell meet at an edge: it touches itself, or has a doubled or inner face.",
        "シェルの 1 本の辺に 3 つ以上の面が集まっています。自己接触、面の重複、または内部の面があります。",
    )
    return problem(seams.crowded, _TWO_FACES, Text("with more than two faces", "3 つ以上の面が共有する"), message)
