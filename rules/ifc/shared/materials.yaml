paths:
  # An element has a usage of a layer set, and its type the set itself.
  layers: material.first(ForLayerSet, self).MaterialLayers
