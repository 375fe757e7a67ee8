format: 1
name: ifc
version: "1.0"
title: {en: IFC syntax and schema, ja: IFC の構文とスキーマ}
# These findings are about the text of the file, so they name the instance, and list its elements beside it.
blame: self
