"""The named checks, facts and drawings that ifccheck ships. A pack can name no others."""

from pathlib import Path

from .engine.catalogue import Catalogue

CATALOGUE = Catalogue(
    __package__ or "",
    Path(__file__).parent,
    {
        "check": ("checks/*", "alignment/checks", "georeference/checks", "ids/checks"),
        "fact": ("checks/*/facts", "alignment/facts", "georeference/facts"),
        "drawing": ("checks/*/drawings",),
    },
)
