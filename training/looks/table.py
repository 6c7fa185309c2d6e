"""What the network learns from. Each row is a subject, the fault that it suffers, its light, and the style that it should end in."""
from typing import NamedTuple

from common.pictures import Span
from looks import faults, flats, light, skies, styles
from looks.light import Light
from looks.shot import Fault, Subject
from looks.styles import Style
from looks.subjects import (
    among_colour, by_candle, dark_face, dark_thing, face, figure_before, in_studio, landscape, on_stage, painted, photo, product, room,
    view)

SLIGHT, STRONG = Span(0.04, 0.45), Span(0.25, 1.5)

# The light is white, often or seldom a little off, or plainly wrong. A light that is the point of the picture is not Fix Color Cast's.
WHITE, OFTEN, SELDOM, MOOD = Light(0, SLIGHT), Light(0.55, SLIGHT), Light(0.25, SLIGHT, care=0.15), Light(0, SLIGHT, care=0)
WRONG, COOL = Light(1, STRONG, care=1.5), Light(1, STRONG, warm_chance=0, care=1.5)
MIXED = Light(0.35, Span(0.1, 1.3), care=1)
NO_MORE = Light(0.3, SLIGHT, care=1.5)


class Row(NamedTuple):
    share: float
    subject: Subject
    fault: Fault
    light: Light
    style: Style

    # How much an error counts for Auto Enhance. It is more where a picture is easily spoilt, and 0 where only Fix Color Cast learns.
    care: float = 1


TABLE = {
    # Photos that need only a polish, or have the slight faults of a snapshot.
    "view": Row(19, view, faults.none, SELDOM, styles.SCENE, 1.1),
    "light view": Row(5, photo("light"), faults.none, SELDOM, styles.SCENE, 1.1),
    "dim view": Row(3, photo("dim"), faults.none, MOOD, styles.SCENE),
    "tinted view": Row(1.5, photo("tinted"), faults.none, MOOD, styles.SCENE),
    "snapshot": Row(36, view, faults.snapshot, OFTEN, styles.SCENE),
    "face": Row(4.5, face, faults.perhaps_snapshot, SELDOM._replace(care=1), styles.FACE),

    # Exposure.
    "very dark": Row(18, room, faults.very_dark, SELDOM._replace(care=0), styles.RESCUED),
    "darkened people": Row(3.5, photo("people"), faults.scaled_down, MOOD, styles.REVIVED),
    "darkened figure": Row(2, figure_before(view), faults.scaled_down, MOOD, styles.REVIVED),
    "darkened colour": Row(3.5, painted, faults.scaled_down, MOOD, styles.REVIVED),
    "under-exposed": Row(13, view, faults.under_exposed, SELDOM, styles.LIFTED),
    "under-exposed colour": Row(2.5, painted, faults.under_exposed, WHITE, styles.LIFTED),
    "exposed for its lights": Row(3, room, faults.exposed_for_lights, SELDOM._replace(care=0), styles.LIFTED),
    "exposed for its sky": Row(3, landscape, faults.exposed_for_lights, SELDOM._replace(care=0), styles.LIFTED),
    "over-exposed": Row(22, view, faults.over_exposed, SELDOM, styles.RECOVERED),
    "over-exposed landscape": Row(9, landscape, faults.over_exposed, SELDOM, styles.RECOVERED),
    "backlit": Row(7, view, faults.backlit, SELDOM, styles.BACKLIT),
    "backlit landscape": Row(5, landscape, faults.backlit, SELDOM, styles.BACKLIT),
    "backlit evening": Row(1.5, skies.sunset, faults.backlit, MOOD, styles.BACKLIT),
    "backlit figure": Row(8, figure_before(skies.bright_background), faults.backlit, MOOD, styles.FIGURE),
    "flash": Row(2.5, figure_before(room), faults.by_flash, MOOD, styles.FLASH),

    # Colour. Under a sky, a strong warm light is the evening's.
    "wrong light": Row(23, room, faults.perhaps_snapshot, WRONG, styles.SCENE, 1.4),
    "wrong light on a face": Row(3, face, faults.perhaps_snapshot, WRONG, styles.FACE._replace(kept=0), 1.4),
    "wrong light in a studio": Row(2, in_studio(face), faults.none, WRONG, styles.STUDIO, 0.5),
    "cool landscape": Row(2, landscape, faults.perhaps_snapshot, COOL, styles.SCENE),
    "wrong light on people": Row(4, photo("people"), faults.none, WRONG, styles.SCENE, 1.4),
    "wrong light anywhere": Row(17, view, faults.none, WRONG, styles.SCENE, 0),
    "tinted drawing": Row(1, flats.drawing, faults.none, WRONG, styles.PRODUCT, 0),
    "haze": Row(3, view, light.hazy, SELDOM._replace(care=0.8), styles.CLEARED),
    "hazy landscape": Row(3, landscape, light.hazy, SELDOM, styles.CLEARED),
    "faded": Row(4, view, light.faded, NO_MORE, styles.RESTORED),
    "under water": Row(7, room, light.under_water, WHITE._replace(care=1.5), styles.DIVE, 0.5),
    "page": Row(3, flats.page, faults.photographed, OFTEN, styles.AS_IT_IS),

    # What looks like a fault, and is none.
    "large coloured thing": Row(4, painted, faults.perhaps_snapshot, MIXED, styles.SCENE, 1.5),
    "leaves": Row(5, among_colour, faults.perhaps_snapshot, MIXED._replace(chance=0.2, care=1.5), styles.SCENE, 1.5),
    "colourful": Row(2, photo("colourful"), faults.none, WHITE, styles.SCENE, 1.5),
    "blue sky": Row(2, skies.blue_sky, faults.none, WHITE._replace(care=1), styles.SKY, 1.5),
    "pale sky": Row(3, skies.pale_sky, faults.none, WHITE, styles.OVERCAST, 1.8),
    "dark thing": Row(2, dark_thing, faults.perhaps_snapshot, WHITE, styles.DARK_THING, 1.5),
    "dark face": Row(3, dark_face, faults.none, WHITE._replace(care=1), styles.FACE, 1.5),
    "portrait": Row(3, in_studio(face), faults.none, WHITE, styles.STUDIO, 1.5),
    "dark-skinned portrait": Row(4, in_studio(dark_face), faults.none, WHITE, styles.STUDIO, 2),
    "still life": Row(3, in_studio(view), faults.none, WHITE, styles.STUDIO, 1.5),
    "product": Row(1.5, product, faults.none, WHITE, styles.PRODUCT, 1.5),
    "drawing": Row(21, flats.drawing, faults.none, WHITE._replace(care=0.1), styles.DRAWING),
    "patch": Row(4, flats.patch, faults.none, WHITE._replace(care=1), styles.AS_IT_IS, 1.8),

    # Moods.
    "night": Row(5, photo("night"), faults.none, MOOD, styles.NIGHT),
    "dim night": Row(4, photo("night"), faults.dimmed, MOOD, styles.NIGHT),
    "skyline": Row(4, skies.skyline, faults.dimmed, MOOD, styles.NIGHT),
    "stars": Row(0.8, skies.starry_sky, faults.none, MOOD, styles.NIGHT),
    "moon or lamps": Row(2.5, skies.lights_on_black, faults.none, MOOD, styles.AS_IT_IS, 1.5),
    "sunset": Row(8, skies.sunset, faults.none, MOOD, styles.SUNSET, 1.8),
    "candle": Row(1.5, by_candle, faults.dimmed, MOOD, styles.NIGHT, 1.5),
    "stage": Row(0.5, on_stage, faults.none, MOOD, styles.SUNSET),
}
