"""What `ifccheck fix` is asked to do."""

from ..georeference.position import Position


class Request(Position, frozen=True, kw_only=True):
    auto: bool = False
    """Make every fix that needs no knowledge of the building."""
    skip: tuple[str, ...] = ()
    """The kinds of fix that `auto` leaves out."""
    project_name: str | None = None
    project_long_name: str | None = None
    number_rooms: bool = False
    name_relationships: bool = False
    name_openings: bool = False
    reencode_text: bool = False

    @property
    def georeferences(self) -> bool:
        """Georeferencing is the default fix, and is left alone when only others are asked for."""
        own = (self.zone, self.place, self.offset, self.height, self.rotation, self.scale, self.spelling)
        names = self.project_name or self.project_long_name or self.name_relationships or self.name_openings
        others = names or self.auto or self.number_rooms or self.reencode_text
        return self.update_site or any(value is not None for value in own) or not others
