namespace LineShield.Model;

/// <summary>Lays a tower's electrodes out as straight conductors round its legs.</summary>
internal sealed class Burial(Tower tower)
{
    public const double MostMetres = 5000;
    public const int MostElectrodes = 200;

    private const int RingSides = 24;
    private const int SidesBetweenLegs = RingSides / 4;

    // The plain foundation of a lattice leg, in metres. A pole is set a tenth of its height and two feet deep.
    private const double LegDepth = 3;
    private const double LegDiameter = 0.6;

    // Opposite corners first, so that two wires leave in opposite directions.
    private static readonly (int X, int Y)[] Corners = [(1, 1), (-1, -1), (-1, 1), (1, -1)];

    private bool IsOnPoles => tower.Shape is TowerShape.Cylinder or TowerShape.HFrame;

    private double BaseWidth =>
        tower.BaseWidth
        ?? throw InputException.Missing(
            nameof(Tower.BaseWidth),
            "place rods and wires by X and Y: the tower's legs are not known"
        );

    /// <summary>The place of the leg in the corner of positive X and Y.</summary>
    private Point Leg =>
        tower.Shape switch
        {
            TowerShape.Cylinder => default,
            TowerShape.HFrame => new(tower.PoleSpacing / 2 ?? 0, 0, 0),
            _ => new(BaseWidth / 2, BaseWidth / 2, 0),
        };

    public Point[] Legs =>
        tower.BaseWidth is null ? [default] : [.. Corners.Select(corner => LegAt(corner, 0)).Distinct()];

    /// <summary>The conductors of all electrodes.</summary>
    public List<Piece> Conductors() => Conductors(tower.Electrodes, _ => double.PositiveInfinity);

    /// <summary>
    /// Those of some electrodes, each as far as a current gets that goes its reach in metres from the structure.
    /// </summary>
    public List<Piece> Conductors(IEnumerable<Electrode> electrodes, Func<Electrode, double> reach)
    {
        var foundations = tower
            .Electrodes.Where(each => each.IsFoundation)
            .SelectMany(each => ConductorsOf(each))
            .ToList();
        var conductors = new List<Piece>();
        foreach (var electrode in electrodes)
        {
            var own = ConductorsOf(electrode, reach(electrode));
            conductors.AddRange(electrode.IsFoundation ? own : own.SelectMany(piece => Below(foundations, piece)));
        }

        return conductors;
    }

    /// <summary>What the tower stands on, or would. Where its legs are not known, one leg at the centre.</summary>
    public List<Piece> PlainFoundation() =>
        tower.BaseWidth is null
            ? [new(default, new(0, 0, LegDepth), LegDiameter / 2)]
            : ConductorsOf(Electrode.PlainFoundation);

    /// <summary>At low current in the tower's soil, or an error where no footing can have it.</summary>
    public double Resistance()
    {
        var resistance = tower.SoilResistivity!.Value * Leakage.Resistance(Conductors(), Layers.Of(tower));
        return Checked(resistance);
    }

    public static double Checked(double resistance)
    {
        if (Quantities.FootingResistance.Allows(resistance))
            return resistance;

        var message = Invariant(
            $"In that soil the electrodes have {resistance:N0} Ω, "
                + $"but a footing must be {Quantities.FootingResistance.Range}."
        );
        throw new InputException(ErrorIds.OutOfRange, nameof(Tower.SoilResistivity), message);
    }

    /// <summary>The metres of rod and wire.</summary>
    public double WireLength(Electrode electrode) =>
        electrode.IsFoundation ? 0 : Round(ConductorsOf(electrode).Sum(each => each.Length), 6);

    public int PieceCount(Electrode electrode) =>
        electrode.Shape == ElectrodeShape.Rod ? ConductorsOf(electrode).Count : electrode.Count ?? 1;

    /// <summary>In plan, from the outline of the legs.</summary>
    public double DistanceFromBase(Point point)
    {
        var leg = Legs[0];
        return new Point(Max(0, Abs(point.X) - leg.X), Max(0, Abs(point.Y) - leg.Y), 0).Size;
    }

    public List<Piece> ConductorsOf(Electrode electrode, double reach = double.PositiveInfinity) =>
        electrode.Shape switch
        {
            ElectrodeShape.Foundation => Foundation(electrode, reach),
            ElectrodeShape.Rod => Rods(electrode, electrode.Length!.Value, electrode.Diameter!.Value / 2000, reach),
            ElectrodeShape.Ring => Ring(electrode, reach),
            ElectrodeShape.Counterpoise =>
            [
                .. Corners.Take(electrode.Count!.Value).SelectMany(corner => Counterpoise(electrode, corner, reach)),
            ],
            _ => Wire(electrode, reach),
        };

    /// <summary>Refuses too much metal, and conductors that lie in one another.</summary>
    public void Check()
    {
        if (tower.Electrodes.Count > MostElectrodes || tower.Electrodes.Sum(WireLength) > MostMetres)
        {
            throw new InputException(
                ErrorIds.TooLarge,
                nameof(Electrode.Length),
                Invariant($"A tower may have {MostElectrodes} electrodes with {MostMetres:N0} m of conductor at most.")
            );
        }

        var laid = tower
            .Electrodes.SelectMany(electrode => ConductorsOf(electrode), (electrode, piece) => (electrode, piece))
            .ToList();
        for (var i = 0; i < laid.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var (a, b) = (laid[i], laid[j]);

                // A rod may be driven on from the bottom of a foundation.
                var areAlike = a.electrode.IsFoundation == b.electrode.IsFoundation;
                if (areAlike && Overlap(a.piece, b.piece))
                {
                    throw InputException.Geometry(
                        nameof(Electrode.Shape),
                        $"The {a.electrode} is doubled: it lies in the same place as the {b.electrode}. "
                            + $"Check its Spacing, Depth or place."
                    );
                }
            }
        }
    }

    // The part of a rod that lies within a foundation leaks nothing of its own.
    private static Piece[] Below(List<Piece> foundations, Piece conductor)
    {
        var (top, bottom) =
            conductor.From.Depth < conductor.To.Depth ? (conductor.From, conductor.To) : (conductor.To, conductor.From);
        bool Surrounds(Piece foundation) =>
            foundation.DistanceFromAxis(top) < foundation.Radius
            && foundation.DistanceFromAxis(bottom) < foundation.Radius
            && top.Depth >= foundation.From.Depth
            && top.Depth < foundation.To.Depth;

        if (foundations.Where(Surrounds).Max(foundation => (double?)foundation.To.Depth) is not { } depth)
            return [conductor];
        var isSwallowed = bottom.Depth - depth < Quantities.ElectrodeLength.Minimum;
        return isSwallowed ? [] : [new(top with { Depth = depth }, bottom, conductor.Radius)];
    }

    private static bool Overlap(Piece a, Piece b)
    {
        var touching = a.Radius + b.Radius;
        if (a.DistanceFromAxis(b.From) > touching || a.DistanceFromAxis(b.To) > touching)
            return false;
        var (start, end) = (a.PartNearest(b.From), a.PartNearest(b.To));
        var shared = Min(1, Max(start, end)) - Max(0, Min(start, end));
        return shared * a.Length > Quantities.ElectrodeLength.Minimum / 2;
    }

    private Point LegAt((int X, int Y) corner, double depth) =>
        new(corner.X * Leg.X + 0.0, corner.Y * Leg.Y + 0.0, depth);

    private List<Piece> Foundation(Electrode electrode, double reach)
    {
        var length = electrode.Length ?? (IsOnPoles ? tower.Height / 10 + 0.6 : LegDepth);
        var diameter = electrode.Diameter / 1000 ?? (IsOnPoles ? BaseWidth : Min(LegDiameter, BaseWidth / 2));
        return Rods(electrode, length, diameter / 2, Max(reach, length));
    }

    private List<Piece> Rods(Electrode electrode, double length, double radius, double reach)
    {
        var depth = electrode.Depth!.Value;
        Point[] tops = electrode is { X: { } x, Y: { } y }
            ? [new(x, y, depth)]
            : [.. Corners.Select(corner => LegAt(corner, depth)).Distinct()];
        if (electrode.Count > tops.Length)
        {
            throw InputException.Conflict(
                nameof(Electrode.Count),
                $"Count is {electrode.Count}, but the tower has {tops.Length} legs. Place further rods by X and Y."
            );
        }

        var reached = Min(length, reach - DistanceFromBase(tops[0]));
        return reached < Quantities.ElectrodeLength.Minimum
            ? []
            :
            [
                .. tops.Take(electrode.Count ?? tops.Length)
                    .Select(top => new Piece(top, top with { Depth = depth + reached }, radius)),
            ];
    }

    // A polygon as long as the circle that it stands for. The current enters it opposite the four legs.
    private List<Piece> Ring(Electrode electrode, double reach)
    {
        const double Side = 2 * PI / RingSides;
        var circle = Leg.Size + (IsOnPoles ? BaseWidth / 2 : 0) + electrode.Spacing!.Value;
        var toCorner = circle * (Side / 2) / Sin(Side / 2);
        Point Corner(int i) => new(toCorner * Cos(i * Side), toCorner * Sin(i * Side), electrode.Depth!.Value);
        var alongTheRing = (reach - electrode.Spacing.Value) / (circle * Side);
        var sides = new List<Piece>();
        for (var i = 0; i < RingSides; i++)
        {
            var side = new Piece(Corner(i), Corner(i + 1), electrode.Diameter!.Value / 2000);
            var pastAnEntry = (i + SidesBetweenLegs / 2) % SidesBetweenLegs;
            var leadsAway = pastAnEntry < SidesBetweenLegs / 2;
            var part = alongTheRing - (leadsAway ? pastAnEntry : SidesBetweenLegs - 1 - pastAnEntry);
            if (part >= 1)
                sides.Add(side);
            else if (part * side.Length >= Quantities.ElectrodeLength.Minimum)
                sides.Add(leadsAway ? side.Between(0, part) : side.Between(1 - part, 1));
        }

        return sides;
    }

    // Out at 45° until the wires are Spacing apart, and then along the line.
    private IEnumerable<Piece> Counterpoise(Electrode electrode, (int X, int Y) corner, double reach)
    {
        var radius = electrode.Diameter!.Value / 2000;
        var length = Min(electrode.Length!.Value, reach);
        var slanting = Min(length, Sqrt(2) * Max(0, electrode.Spacing!.Value / 2 - Leg.X));
        var start = LegAt(corner, electrode.Depth!.Value);
        var bend = start + new Point(corner.X, corner.Y, 0) * (slanting / Sqrt(2));
        var end = bend + new Point(0, corner.Y, 0) * (length - slanting);
        return new Piece[] { new(start, bend, radius), new(bend, end, radius) }.Where(each => each.Length > 2 * radius);
    }

    // The current enters where the wire comes nearest to the base, and has come that far already.
    private List<Piece> Wire(Electrode e, double reach)
    {
        // Either end may be given first.
        Point[] given =
        [
            new(e.X!.Value, e.Y!.Value, e.Depth!.Value),
            new(e.ToX!.Value, e.ToY!.Value, e.ToDepth!.Value),
        ];
        var ends = given.OrderBy(end => (end.Depth, end.X, end.Y)).ToList();
        var wire = new Piece(ends[0], ends[1], e.Diameter!.Value / 2000);
        var entry = Max(0, Min(1, wire.PartNearest(default)));
        var part = (reach - DistanceFromBase(wire.At(entry))) / wire.Length;
        return part * wire.Length < Quantities.ElectrodeLength.Minimum
            ? []
            : [wire.Between(Max(0, entry - part), Min(1, entry + part))];
    }
}
