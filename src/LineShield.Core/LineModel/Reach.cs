namespace LineShield.LineModel;

/// <summary>How far a circuit goes each way from its structure: so many structures, and so many metres, at least.</summary>
internal readonly record struct Reach(int Structures, double Metres = 0)
{
    /// <summary>For the front of a stroke to the line.</summary>
    public static Reach Flashover { get; } = new(Neighbours.EachSide);

    /// <summary>For the tail, which spreads further.</summary>
    public static Reach Charge { get; } = new(10);

    public static Reach Induced { get; } = new(Neighbours.EachSide, Metres: 1000);

    /// <summary>Whether it goes on past so many structures, which cover so many metres.</summary>
    public bool GoesPast(int structures, double metres) => structures < Structures || metres < Metres;

    public int CountOver(double span) => Max(Structures, (int)Ceiling(Metres / span));

    /// <summary>How many of these spans, from the nearest on, it takes in.</summary>
    public int CountOver(IEnumerable<double> spans)
    {
        var (count, metres) = (0, 0.0);
        foreach (var span in spans)
        {
            if (!GoesPast(count, metres))
                break;
            (count, metres) = (count + 1, metres + span);
        }

        return count;
    }

    public Reach Or(Reach other) => new(Max(Structures, other.Structures), Max(Metres, other.Metres));
}
