"""What `ifccheck fix` is asked to do."""

from .position import Position


class Request(Position, frozen=True, kw_only=True):
    project_name: str | None = None
    project_long_name: str | None = None
    name_relationships: bool = False
    name_openings: bool = False
    reencode_text: bool = False

    @property
    def georeferences(self) -> bool:
        """Georeferencing is the default repair, and is left alone when only others are asked for."""
        own = (self.zone, self.place, self.offset, self.height, self.rotation, self.scale, self.spelling)
        others = self.project_name or self.project_long_name or self.name_relationships or self.name_openings
        return self.update_site or any(value is not None for value in own) or not (others or self.reencode_text)
