namespace LineShield.IO;

/// <summary>Cuts the cross-sections of a structure's half spans from the ground round it.</summary>
/// <param name="heightAt">Above its base, so many metres east and north of it; null at a void.</param>
internal sealed class GroundCutter(Func<double, double, double?> heightAt)
{
    private const double LongestStep = 25; // m

    // In metres. A void further from the line than this hardly matters.
    private const double Near = 140;

    public bool HasVoids { get; private set; }

    /// <summary>Null for a structure with no neighbour. +X is to the right of the way ahead.</summary>
    public RealGround? Cut(Neighbour? behind, Neighbour? ahead)
    {
        RealGround.Span?[] spans =
        [
            behind is null ? null : Towards(behind, way: -1),
            ahead is null ? null : Towards(ahead, way: 1),
        ];
        return (behind ?? ahead) is null ? null : new([.. spans.OfType<RealGround.Span>()]);
    }

    private RealGround.Span Towards(Neighbour other, int way)
    {
        var length = Sqrt(other.East * other.East + other.North * other.North);
        var right = (East: way * other.North / length, North: -way * other.East / length);
        var rise = Known(other.East, other.North, isNear: true) ?? 0;
        var sections = new double[(int)Ceiling(Round(length / 2 / LongestStep, 6))][];
        var span = new RealGround.Span(way * length, rise + other.TallerBy, sections);
        for (var i = 0; i < sections.Length; i++)
        {
            var part = span.PartAt(i);
            double? At(double offset) =>
                Known(
                    part * other.East + offset * right.East,
                    part * other.North + offset * right.North,
                    Abs(offset) <= Near
                );

            // A void lies on the straight line between the structures, or level with the ground inside it.
            var heights = sections[i] = new double[RealGround.Offsets.Length];
            heights[RealGround.Centre] = At(0) ?? part * rise;
            for (var step = 1; step <= RealGround.Centre; step++)
            {
                var (left, rightward) = (RealGround.Centre - step, RealGround.Centre + step);
                heights[left] = At(RealGround.Offsets[left]) ?? heights[left + 1];
                heights[rightward] = At(RealGround.Offsets[rightward]) ?? heights[rightward - 1];
            }
        }

        return span;
    }

    private double? Known(double east, double north, bool isNear)
    {
        var height = heightAt(east, north);
        HasVoids |= height is null && isNear;
        return height;
    }

    /// <summary>In metres from the structure.</summary>
    internal sealed record Neighbour(double East, double North, double TallerBy);
}
