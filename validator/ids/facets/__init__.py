"""The six facets. One facet serves both to select and to require."""

from typing import TypeAlias

from .attribute import AttributeFacet
from .classification import ClassificationFacet
from .entity import EntityFacet
from .material import MaterialFacet
from .part_of import PartOfFacet
from .property import PropertyFacet

AnyFacet: TypeAlias = EntityFacet | AttributeFacet | PropertyFacet | ClassificationFacet | MaterialFacet | PartOfFacet
