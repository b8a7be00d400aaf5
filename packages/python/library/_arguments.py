"""Says which argument of a draw call is wrong. It runs only after the call has failed."""

_FORMS = {
    "rect": ("[[x, y], [width, height]]", (2, 2)),
    "center": ("[x, y]", (2,)),
    "p0": ("[x, y]", (2,)),
    "points": ("three points, [[x, y], [x, y], [x, y]]", (3, 2)),
    "ends": ("two points, [[x, y], [x, y]]", (2, 2)),
    "color": ("[red, green, blue, alpha], each from 0 to 1", (4,)),
    "transform": ("a 3x3 matrix, such as rotate(45)", (3, 3)),
}
_STYLE = ("color", "transform", "z", "thickness", "radius", "pt")
_OPTIONAL = ("transform", "p0")


def _fits(value, sizes):
    if not sizes:
        return isinstance(value, (int, float))
    return isinstance(value, (list, tuple)) and len(value) == sizes[0] and all(_fits(part, sizes[1:]) for part in value)


def complaint(function, **arguments):
    # The shape comes first: a mistake in it often pushes a number into the place of the colour.
    for name in sorted(arguments, key=lambda name: (name in _STYLE, name)):
        value = arguments[name]
        form, sizes = _FORMS.get(name, ("a number", ()))
        if _fits(value, sizes) or (name == "color" and _fits(value, (3,))) or (value is None and name in _OPTIONAL):
            continue
        return TypeError("qs.%s: %s must be %s, not %s" % (function, name, form, repr(value)[:80]))
    return TypeError("qs.%s: a number is too large" % function)
