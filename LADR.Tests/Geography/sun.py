"""Prints, by PyEphem, when the sun next passes each of LADR's four heights, for each place and time on a line of the input."""
import sys

import ephem


def crossing(place, start, height, rising):
    def above(day):
        place.date = day
        return ephem.Sun(place).alt > ephem.degrees(str(height))

    # Minutes for two days, and then coarser steps through a polar day or night.
    before, was = start, above(start)
    while True:
        after = before + (ephem.minute if before < start + 2 else 10 * ephem.minute)
        now = above(after)
        if now == rising and was != rising:
            for _ in range(12):
                middle = (before + after) / 2
                before, after = (before, middle) if above(middle) == rising else (middle, after)
            return ephem.Date(after).datetime().isoformat()
        before, was = after, now


for line in sys.argv[1:]:
    observer = ephem.Observer()
    observer.lat, observer.lon, time = line.split(";")
    observer.pressure = 0
    heights = [(-6, True), (-0.8333, True), (-0.8333, False), (-6, False)]
    print(*(crossing(observer, float(ephem.Date(time)), *height) for height in heights))
