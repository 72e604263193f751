"""Revives the features of a document that was saved by a FreeCAD without the add-on.

Such a FreeCAD keeps a feature's properties and drops its proxy, after which it would
keep its shape for ever, and in silence. FreeCAD imports this module when it starts.
"""

from typing import Any

import FreeCAD


class _Reviver:
    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        for thing in document.findObjects("Part::FeaturePython"):
            if thing.Proxy is None and "LocusVersion" in thing.PropertiesList:
                from . import features

                features.attach(thing)


FreeCAD.addDocumentObserver(_Reviver())
