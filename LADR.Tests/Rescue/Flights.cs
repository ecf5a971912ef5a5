using LADR.Core.Events.Positions;
using LADR.Core.Exercises;
using LADR.Core.Geography;

namespace LADR.Tests.Rescue;

public enum Ending
{
    Dive,
    Spiral,
    Glide,
    BreakUp,
    Spin,
    AfterTakeOff,
}

/// <summary>A flight second by second, and where it ended.</summary>
internal sealed record Flight(IReadOnlyList<Position> Seconds, GeoPoint Impact)
{
    public List<FlownPoint> Points =>
        [
            .. Seconds.Select(
                (at, second) => new FlownPoint(second, at.Latitude, at.Longitude, at.AltitudeFt, null, null)
            ),
        ];

    /// <summary>One report a minute, the last of them so many seconds before the data ends.</summary>
    public List<Position> Reports(int secondsBeforeEnd, bool withSpeedAndHeading) =>
        [
            .. Enumerable
                .Range(0, 6)
                .Select(minutes => Seconds.Count - 1 - secondsBeforeEnd - (60 * minutes))
                .Where(index => index >= 0)
                .Reverse()
                .Select(index => Seconds[index])
                .Select(p => withSpeedAndHeading ? p : p with { GroundSpeedKt = null, HeadingDeg = null }),
        ];
}

/// <summary>Recorded accidents, and simulated ones from a point mass that shares no code with the estimator.</summary>
internal static class Flights
{
    private const double Gravity = 9.81;
    private const double MPerSInAKnot = 1852.0 / 3600;
    private const double MetresInAFoot = 0.3048;

    public static Position At(double seconds, GeoPoint point) =>
        new()
        {
            Id = (long)(seconds * 1000),
            Time = TestLadr.Start.AddSeconds(seconds),
            OrderTime = TestLadr.Start.AddSeconds(seconds),
            Latitude = point.Latitude,
            Longitude = point.Longitude,
        };

    /// <param name="interpolated">False takes the latest sample at each second, which can be 17 s old.</param>
    public static Flight Recorded(Accident accident, bool interpolated)
    {
        var samples = accident
            .Points.Select(point =>
                At(point.Seconds, new(point.Latitude, point.Longitude)) with
                {
                    AltitudeFt = point.AltitudeFt,
                    GroundSpeedKt = point.GroundSpeedKt,
                    HeadingDeg = point.HeadingDeg,
                }
            )
            .ToList();
        var times = Enumerable.Range(0, 240).Select(before => samples[^1].Time.AddSeconds(-before)).Reverse();
        return new Flight([.. times.Select(time => Sample(samples, time, interpolated))], accident.Impact);
    }

    /// <summary>Steady flight for a while, then the ending, with random speed, height, bank and steepness.</summary>
    public static Flight Simulated(Ending ending, Random random, GeoPoint start, int cruiseSeconds = 200)
    {
        double Between(double least, double most) => least + (random.NextDouble() * (most - least));

        var (steadySeconds, speedKt, heightFt, bankDeg, slopeDeg) = ending switch
        {
            Ending.Dive => (cruiseSeconds, Between(200, 500), Between(3000, 39_000), Between(0, 20), Between(15, 70)),
            Ending.Spiral => (cruiseSeconds, Between(200, 500), Between(3000, 39_000), Between(35, 70), Between(8, 40)),
            Ending.Glide => (cruiseSeconds, Between(180, 280), Between(3000, 15_000), Between(0, 25), Between(3, 6)),
            Ending.BreakUp => (cruiseSeconds, Between(300, 520), Between(15_000, 39_000), 0.0, 0.0),
            Ending.Spin => (cruiseSeconds, Between(150, 300), Between(5000, 30_000), Between(40, 70), 80.0),
            _ => (random.Next(70, 200), Between(140, 170), 10.0, Between(0, 30), Between(5, 40)),
        };
        var sideways = Gravity * Math.Tan(double.DegreesToRadians(bankDeg)) * (random.Next(2) == 0 ? 1 : -1);
        var speed = speedKt * MPerSInAKnot;
        var trimSpeed = speed;
        var height = heightFt * MetresInAFoot;
        var heading = Between(0, 360);
        var slope = ending == Ending.AfterTakeOff ? -0.1 : 0;
        var place = start;
        List<Position> seconds = [];
        for (var second = 0; height > 0; second++)
        {
            var isUpset = second > steadySeconds;
            if (isUpset && ending == Ending.BreakUp)
            {
                return new Flight(seconds, place.Towards(heading, Throw(speed, height, Between(60, 150)) / 1852));
            }

            seconds.Add(
                At(second, place) with
                {
                    AltitudeFt = height / MetresInAFoot,
                    GroundSpeedKt = speed * Math.Cos(slope) / MPerSInAKnot,
                    HeadingDeg = ((heading % 360) + 360) % 360,
                }
            );
            if (isUpset)
            {
                slope = Math.Min(double.DegreesToRadians(slopeDeg), slope + double.DegreesToRadians(3));
                heading += double.RadiansToDegrees(sideways * Math.Min(1, (second - steadySeconds) / 8.0) / speed);
                speed = ending switch
                {
                    Ending.Glide => speed,
                    Ending.Spin => Math.Max(70, speed - 4),
                    _ => Math.Min(310, speed + (Gravity * Math.Sin(slope)) - (1.3 * (Square(speed / trimSpeed) - 1))),
                };
            }
            else if (ending == Ending.AfterTakeOff)
            {
                speed = Math.Min(130, speed + 0.5);
                trimSpeed = speed;
            }

            var next = place.Towards(heading, speed * Math.Cos(slope) / 1852);
            heading = next.BearingTo(place) + 180;
            place = next;
            height -= speed * Math.Sin(slope);
        }

        return new Flight(seconds, place);
    }

    /// <summary>
    /// Cruise, and then a loss of control: every few seconds the bank and the pull change at random, up to 4 g and
    /// upside down. It ends at the ground, or in a break-up beyond the speed of sound.
    /// </summary>
    public static Flight OutOfControl(Random random, GeoPoint start, int cruiseSeconds)
    {
        double Between(double least, double most) => least + (random.NextDouble() * (most - least));

        var trimSpeed = Between(160, 500) * MPerSInAKnot;
        var speed = trimSpeed;
        var height = Between(2000, 41_000) * MetresInAFoot;
        var heading = Between(0, 360);
        var slope = 0.0;
        var bank = 0.0;
        var wantedBank = 0.0;
        var pull = 1.0;
        var place = start;
        List<Position> seconds = [];
        for (var second = 0; height > 0; second++)
        {
            seconds.Add(At(second, place) with { AltitudeFt = height / MetresInAFoot });
            if (speed > 340)
            {
                var thrown = Throw(speed * Math.Cos(slope), height, Between(60, 150), speed * Math.Sin(slope));
                return new Flight(seconds, place.Towards(heading, thrown / 1852));
            }

            if (second >= cruiseSeconds && (second == cruiseSeconds || random.Next(10) == 0))
            {
                wantedBank = double.DegreesToRadians(Between(-130, 130));
                pull = Between(0.3, 4);
            }

            // A slow wing cannot pull hard. It stalls at 70 m/s.
            var lift = Gravity * Math.Min(pull, Square(speed / 70));
            bank += Math.Clamp(wantedBank - bank, -0.35, 0.35);
            heading += double.RadiansToDegrees(lift * Math.Sin(bank) / (speed * Math.Cos(slope)));
            slope = Math.Clamp(slope + (((Gravity * Math.Cos(slope)) - (lift * Math.Cos(bank))) / speed), -0.2, 1.4);
            speed = Math.Max(50, speed + (Gravity * Math.Sin(slope)) - (1.3 * (Square(speed / trimSpeed) - 1)));

            var next = place.Towards(heading, speed * Math.Cos(slope) / 1852);
            heading = next.BearingTo(place) + 180;
            place = next;
            height -= speed * Math.Sin(slope);
        }

        return new Flight(seconds, place);
    }

    /// <summary>Level flight, straight or in a steady turn, that ends at high ground.</summary>
    public static Flight IntoTerrain(Random random, GeoPoint start, int cruiseSeconds)
    {
        var speed = random.Next(120, 520) * MPerSInAKnot;
        var heightFt = random.Next(500, 15_000);
        var bank = double.DegreesToRadians(random.Next(2) * random.Next(-30, 31));
        var heading = random.NextDouble() * 360;
        var place = start;
        List<Position> seconds = [];
        for (var second = 0; second <= cruiseSeconds; second++)
        {
            seconds.Add(At(second, place) with { AltitudeFt = heightFt });
            var next = place.Towards(heading, speed / 1852);
            heading = next.BearingTo(place) + 180 + double.RadiansToDegrees(Gravity * Math.Tan(bank) / speed);
            place = next;
        }

        return new Flight(seconds, place);
    }

    /// <summary>How far, in metres, a piece with this terminal speed carries on as it falls.</summary>
    private static double Throw(double forward, double height, double terminalSpeed, double down = 0)
    {
        const double step = 0.1;
        var distance = 0.0;
        while (height > 0)
        {
            var drag = Gravity * double.Hypot(forward, down) / Square(terminalSpeed) * Math.Exp(-height / 9000);
            forward -= drag * forward * step;
            down += (Gravity - (drag * down)) * step;
            distance += forward * step;
            height -= down * step;
        }

        return distance;
    }

    private static double Square(double value) => value * value;

    private static Position Sample(List<Position> samples, DateTime time, bool interpolated)
    {
        var index = samples.FindLastIndex(sample => sample.Time <= time);
        var before = samples[index];
        if (!interpolated || index == samples.Count - 1)
        {
            return before;
        }

        var after = samples[index + 1];
        var share = (time - before.Time) / (after.Time - before.Time);
        return before with
        {
            Time = time,
            OrderTime = time,
            Latitude = double.Lerp(before.Latitude, after.Latitude, share),
            Longitude = double.Lerp(before.Longitude, after.Longitude, share),
            AltitudeFt = double.Lerp(before.AltitudeFt!.Value, after.AltitudeFt!.Value, share),
        };
    }
}
