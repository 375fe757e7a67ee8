"""Every kind of fix, in the order in which they are made."""

from ..errors import UsageError
from ..text import Text, suggestion
from .facts import GEOREFERENCING
from .fix import Fix
from .fixes import (
    blank_contacts,
    body_contexts,
    change_action,
    closed_polylines,
    contained_parts,
    contained_spaces,
    context_labels,
    definition_names,
    degree,
    element_names,
    empty_groups,
    empty_layers,
    empty_sets,
    flat_curves,
    footprint_labels,
    listed_contexts,
    missing_units,
    negative_quantities,
    opening_names,
    other_release,
    owner_history,
    paired_axes,
    property_types,
    relationship_names,
    repeated_ids,
    repeated_links,
    repeated_properties,
    repeated_sets,
    representation_labels,
    roof_slabs,
    room_footprints,
    room_numbers,
    shared,
    site_angles,
    space_boundaries,
    split_relationships,
    standard_cases,
    text,
    true_north,
    unit_exponents,
    unused,
    unused_placements,
    values,
    zero_measures,
)
from .request import Request

# What removes comes first, and what copies comes last, so that nothing is fixed in vain or twice.
AUTO: tuple[Fix, ...] = (
    text.FIX,
    values.FIX,
    other_release.FIX,
    owner_history.FIX,
    empty_groups.FIX,
    empty_sets.FIX,
    unused.FIX,
    unused_placements.FIX,
    repeated_links.FIX,
    split_relationships.FIX,
    contained_parts.FIX,
    contained_spaces.FIX,
    standard_cases.FIX,
    negative_quantities.FIX,
    zero_measures.FIX,
    empty_layers.FIX,
    repeated_sets.FIX,
    repeated_properties.FIX,
    property_types.FIX,
    unit_exponents.FIX,
    missing_units.FIX,
    degree.FIX,
    listed_contexts.FIX,
    context_labels.FIX,
    site_angles.FIX,
    true_north.FIX,
    paired_axes.FIX,
    closed_polylines.FIX,
    flat_curves.FIX,
    representation_labels.FIX,
    footprint_labels.FIX,
    body_contexts.FIX,
    room_footprints.FIX,
    change_action.FIX,
    blank_contacts.FIX,
    space_boundaries.FIX,
    repeated_ids.FIX,
    definition_names.FIX,
    element_names.FIX,
    opening_names.FIX,
    relationship_names.FIX,
    roof_slabs.FIX,
    shared.FIX,
)
FIXES = (*AUTO, room_numbers.FIX)


def chosen(request: Request) -> list[Fix]:
    known = [*(fix.name for fix in AUTO), GEOREFERENCING]
    for name in (name for name in request.skip if name not in known):
        raise UsageError(
            Text(f"--skip: no fix is named '{name}'.", f"--skip: 「{name}」という修正はありません。")
            + suggestion(name, known)
        )

    def is_asked_for(fix: Fix) -> bool:
        by_own_flag = fix.flag != "--auto" and getattr(request, fix.flag.removeprefix("--").replace("-", "_"))
        return by_own_flag or (request.auto and fix in AUTO and fix.name not in request.skip)

    return list(filter(is_asked_for, FIXES))
