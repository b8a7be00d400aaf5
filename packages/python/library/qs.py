"""Drawing, sound, assets and input.

A point is [x, y], a rectangle [[x, y], [width, height]], and a colour [red, green, blue, alpha] from 0 to 1.
"""

from struct import pack as _pack

import _host
from _arguments import complaint as _complaint

# A draw is 13 doubles: its kind, the colour, z, and seven numbers of its own. Those left out are 0.
_RECT = const(0)
_CIRCLE = const(1)
_TRIANGLE = const(2)
_LINE = const(3)
_SPRITE = const(4)
_ANIMATION = const(5)
_TEXT = const(6)
_TRANSFORM = const(7)
_CLEAR = const(8)
_RED, _WHITE, _BLACK = (1, 0, 0, 1), (1, 1, 1, 1), (0, 0, 0, 1)
_NO_SIZE = float("nan")
_BAD_ARGUMENT = (TypeError, ValueError, KeyError, OverflowError)
# A global is found several times faster than a builtin.
_len = len
_add = _host.records.append
_strings = _host.strings
_declared = {"sprite": set(), "animation": set(), "font": {None}}
_font_sizes = {}
_keys_up = {}
_none_down = {}


def _opaque(color):
    red, green, blue = color
    return red, green, blue, 1


def _transform(matrix):
    (a, b, c), (d, e, f), _ = matrix
    return _pack("13d", _TRANSFORM, 0, 0, 0, 0, 0, a, b, c, d, e, f)


# Each of these packs its own record: a call to a shared function would add a tenth to its time.


def rect(rect, color=_RED, transform=None, z=0):
    """Draws a rectangle."""
    try:
        (x, y), (width, height) = rect
        red, green, blue, alpha = color if _len(color) == 4 else _opaque(color)
        record = _pack("13d", _RECT, red, green, blue, alpha, z, x, y, width, height)
        _add(record if transform is None else _transform(transform) + record)
    except _BAD_ARGUMENT:
        raise _complaint("rect", rect=rect, color=color, transform=transform, z=z)


def circ(center, radius, color=_RED, transform=None, z=0):
    """Draws a circle."""
    try:
        x, y = center if _len(center) == 2 else center[0] if _len(center) == 1 else None
        red, green, blue, alpha = color if _len(color) == 4 else _opaque(color)
        record = _pack("13d", _CIRCLE, red, green, blue, alpha, z, x, y, radius)
        _add(record if transform is None else _transform(transform) + record)
    except _BAD_ARGUMENT:
        raise _complaint("circ", center=center, radius=radius, color=color, transform=transform, z=z)


def triangle(points, color=_RED, transform=None, z=0):
    """Draws a triangle."""
    try:
        (a, b), (c, d), (e, f) = points
        red, green, blue, alpha = color if _len(color) == 4 else _opaque(color)
        record = _pack("13d", _TRIANGLE, red, green, blue, alpha, z, a, b, c, d, e, f)
        _add(record if transform is None else _transform(transform) + record)
    except _BAD_ARGUMENT:
        raise _complaint("triangle", points=points, color=color, transform=transform, z=z)


def line(ends, thickness=1, color=_RED, transform=None, z=0):
    """Draws a line between two points."""
    try:
        (a, b), (c, d) = ends
        red, green, blue, alpha = color if _len(color) == 4 else _opaque(color)
        record = _pack("13d", _LINE, red, green, blue, alpha, z, a, b, c, d, thickness)
        _add(record if transform is None else _transform(transform) + record)
    except _BAD_ARGUMENT:
        raise _complaint("line", ends=ends, thickness=thickness, color=color, transform=transform, z=z)


def _place(function, kind, string, rect, p0, color, transform, z, pt=0):
    try:
        if rect is not None:
            (x, y), (width, height) = rect
        else:
            x, y = p0
            width = height = _NO_SIZE
        red, green, blue, alpha = color if _len(color) == 4 else _opaque(color)
        record = _pack("13d", kind, red, green, blue, alpha, z, x, y, width, height, _len(_strings), pt)
        _add(record if transform is None else _transform(transform) + record)
    except _BAD_ARGUMENT:
        if rect is None and p0 is None:
            raise TypeError("qs.%s needs p0=[x, y] or rect=[[x, y], [width, height]]" % function)
        at = {"p0": p0} if rect is None else {"rect": rect}
        raise _complaint(function, color=color, transform=transform, z=z, pt=pt, **at)
    _strings.append(string)


def sprite(sprite_name, rect=None, p0=None, color=_WHITE, transform=None, z=0):
    """Draws a sprite over a rectangle, or at its own size from a top-left point. A colour tints it."""
    if sprite_name not in _declared["sprite"]:
        _host.call("unknown", "sprite", str(sprite_name))
    _place("sprite", _SPRITE, sprite_name, rect, p0, color, transform, z)


def anim(animation_name, rect=None, p0=None, color=_WHITE, transform=None, z=0):
    """Draws the current frame of an animation, as sprite() does."""
    if animation_name not in _declared["animation"]:
        _host.call("unknown", "animation", str(animation_name))
    _place("anim", _ANIMATION, animation_name, rect, p0, color, transform, z)


def text(string, p0=None, rect=None, font=None, pt=None, color=_BLACK, store_in_cache=False, transform=None, z=0):
    """Draws text from a top-left point, or stretched over a rectangle. All text is cached."""
    if font not in _declared["font"]:
        _host.call("unknown", "font", str(font))
    if pt is None:
        pt = _font_sizes.get(font, 90)
    _place("text", _TEXT, str(string), rect, p0, color, transform, z, pt)
    _strings.append(font)


def clear(color=_BLACK):
    """Fills the window, and drops what was drawn before."""
    _host.drop_frame()
    try:
        red, green, blue, alpha = color if _len(color) == 4 else _opaque(color)
        _add(_pack("13d", _CLEAR, red, green, blue, alpha))
    except _BAD_ARGUMENT:
        raise _complaint("clear", color=color)


def _declare(kind, entries):
    names = _host.call("declare", kind, list(entries))
    _declared.get(kind, set()).update(names)


def init_sprites(sprites):
    """Declares [name, path] for each image in static/."""
    _declare("sprite", sprites)


def init_anims(anims):
    """Declares [name, path, frames, seconds] for each horizontal strip. The seconds are the whole loop's."""
    _declare("animation", anims)


def init_sounds(sounds):
    """Declares [name, path] for each sound in static/."""
    _declare("sound", sounds)


def init_fonts(fonts):
    """Declares [name, path] or [name, path, size] for each font in static/. The size is text()'s default pt."""
    fonts = list(fonts)
    _declare("font", fonts)
    for font in fonts:
        if len(font) == 3:
            _font_sizes[font[0]] = font[2]


def set_anim_duration(name, seconds):
    """Changes the length of an animation's whole loop."""
    _host.call("setDuration", name, seconds)


def sound(name):
    """Plays a sound."""
    _host.call("sound", name)


def _ask(question):
    if question not in _host.answers:
        _host.answers[question] = _host.call(question)
    return _host.answers[question]


def _active_keys():
    if not _keys_up:
        for key in _host.call("keyNames"):
            _keys_up[key] = "NotPressed"
            _none_down[key] = False
    return _ask("keys")


def keyboard():
    """Maps every key name to "Pressed", "Held", "Released" or "NotPressed"."""
    active = _active_keys()
    keys = _keys_up.copy()
    keys.update(active)
    return keys


def keyboard_bool():
    """Maps every key name to whether it is down."""
    active = _active_keys()
    keys = _none_down.copy()
    for key in active:
        keys[key] = active[key] != "Released"
    return keys


def mouse_pos():
    """Where the pointer is, in the coordinates that you draw in: {"x": x, "y": y}."""
    return _ask("mouse").copy()


def mouse_wheel_delta():
    """How far the wheel turned in this tick, in pixels: {"x": x, "y": y}."""
    return _ask("wheel").copy()


def set_view(rect):
    """Maps a rectangle of the world to the window."""
    _host.call("setView", rect)
    _host.answers.pop("mouse", None)


def set_update_rate(milliseconds):
    """Sets the time between updates."""
    _host.call("setRate", milliseconds)


def update_rate():
    """The milliseconds between updates: 1000/60 at first."""
    return float(_host.call("rate"))
