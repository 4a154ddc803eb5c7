using System.Reflection;
using LineShield.Reports;

namespace LineShield.Cmdlets.Reports;

/// <summary>Draws what is piped in, as SVG or PDF, or a substation as DXF.</summary>
/// <remarks>
/// The figure follows from the input: a tower, a lightning result, a line, a trace, a switching or pollution risk, a
/// coordination check, or a substation and its results. With -X and -Y it plots any rows, on a logarithmic scale where
/// the values span decades.
/// </remarks>
/// <example>The shielding of a tower<code>
/// Import-Tower -Example DoubleCircuit345 | Invoke-ShieldingAnalysis -ThunderDays 30 | Export-Diagram shielding.svg
/// Get-Item shielding.svg
/// </code></example>
/// <example>A sweep<code>
/// Import-Tower -Example Typical138 | Copy-Tower -FootingResistance 5, 10, 20, 40 -DiscCount 8, 10, 12 |
///     Invoke-ShieldingAnalysis -ThunderDays 30 |
///     Export-Diagram sweep.pdf -X FootingResistance -Y OutageRate -GroupBy InsulatorLength
/// Get-Item sweep.pdf
/// </code></example>
/// <example>A yard's protected zones for CAD, and its worst section<code>
/// $checks = Import-Substation -Example Typical69 | Test-SubstationShielding -Standard Ieee998
/// $checks | Export-Diagram plan.dxf
/// $checks | Export-Diagram section.svg -Section Worst
/// Get-Item plan.dxf, section.svg
/// </code></example>
/// <example>A shielding sheet to scale<code>
/// Import-Substation -Example Typical69 | Optimize-Substation -Standard Ieee998 |
///     Test-SubstationShielding -Standard Ieee998 |
///     Export-Diagram sheet.pdf -Paper A3 -Scale 1:400 -Project 'North yard' -DrawingNumber E-104
/// Get-Item sheet.pdf
/// </code></example>
[Cmdlet(VerbsData.Export, "Diagram", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
public sealed class ExportDiagramCommand : PublishCmdlet
{
    private const string Dxf = ".dxf";

    private Ends? _line;
    private double? _scale;

    /// <summary>
    /// The property along the horizontal axis: a number, or a text such as Method. A property of the row's tower will
    /// do too.
    /// </summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? X { get; set; }

    /// <summary>The properties to plot, all in one unit.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Y { get; set; }

    /// <summary>The properties whose values each get a curve.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string[]? GroupBy { get; set; }

    /// <summary>
    /// Draws a substation in section: Worst, through the piece with the least margin, or along the line between two
    /// points, as (0, 10), (60, 10).
    /// </summary>
    [Parameter, ValidateNotNullOrEmpty]
    public object[]? Section { get; set; }

    /// <summary>Imperial gives feet, inches and miles. The coordinates of a DXF drawing stay metres.</summary>
    /// <value>Metric</value>
    [Parameter]
    public UnitSystem Units { get; set; }

    /// <summary>Makes a substation's drawing a sheet to scale, with its schedules and a title block.</summary>
    /// <value>with a Scale, the smallest that fits</value>
    [Parameter]
    public PaperSize? Paper { get; set; }

    /// <summary>The sheet's scale, as 200, '1:200' or '1in=20ft'. In a DXF it sets the size of the text.</summary>
    /// <value>with a Paper, the largest usual one that fits</value>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Scale { get; set; }

    /// <summary>Where the sheet's north arrow points, clockwise from the yard's Y.</summary>
    /// <value>0</value>
    [Parameter, Number(nameof(Quantities.PlanAngle))]
    public double? North { get; set; }

    /// <summary>The project, for the sheet's title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Project { get; set; }

    /// <summary>Its number, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? DrawingNumber { get; set; }

    /// <summary>Its revision, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Revision { get; set; }

    /// <summary>Who prepared it, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? Author { get; set; }

    /// <summary>Who checked it, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? CheckedBy { get; set; }

    /// <summary>Who approved it, for the title block.</summary>
    [Parameter, ValidateNotNullOrEmpty]
    public string? ApprovedBy { get; set; }

    private bool IsSheet => Extension != Dxf && (Paper is not null || Scale is not null);

    private protected override string[] Extensions => [".svg", ".pdf", Dxf];

    private protected override void Begin()
    {
        base.Begin();
        var isSweep = X is not null || Y is not null || GroupBy is not null;
        if (isSweep && (X is null || Y is null))
            throw InputException.Missing(X is null ? nameof(X) : nameof(Y));
        if (isSweep && (Section is not null || Extension == Dxf))
            throw InputException.Conflict(nameof(X), $"A plot of X and Y has no Section, and cannot be DXF.");
        if (isSweep && IsSheet)
            throw InputException.Conflict(nameof(X), $"A plot of X and Y has no Paper or Scale.");
        _scale = Scale is null ? null : ScaleText.RatioOf(Scale, nameof(Scale));
        string[] ofASheet =
        [
            nameof(Paper),
            nameof(North),
            nameof(Project),
            nameof(DrawingNumber),
            nameof(Revision),
            nameof(Author),
            nameof(CheckedBy),
            nameof(ApprovedBy),
        ];
        foreach (var unused in ofASheet.Where(name => !IsSheet && IsTyped(name)))
        {
            Warn(
                WarningId.ParameterNotUsed,
                $"{unused} is used only on a sheet, which is an SVG or PDF with a Paper or Scale."
            );
        }

        if (Section is null || (Section is [var word] && $"{word}".Equals("Worst", StringComparison.OrdinalIgnoreCase)))
            return;
        if (Section.Length == 1 || PlanPositions.Of(Section, nameof(Section)) is not [var from, var to] || from == to)
        {
            throw InputException.Conflict(
                nameof(Section),
                $"Section is Worst, or two points such as (0, 10), (60, 10)."
            );
        }

        _line = new(from.X, from.Y, to.X, to.Y);
    }

    private protected override void End() => Save(Rows.Count, Write);

    private void Write(Stream stream)
    {
        var options = new ReportOptions
        {
            Title = Title,
            Language = Language,
            Units = Units,
            Currency = Currency,
            Paper = Paper?.ToString(),
            Scale = _scale,
            North = North ?? 0,
            Project = Project,
            DrawingNumber = DrawingNumber,
            Revision = Revision,
            Author = Author,
            CheckedBy = CheckedBy,
            ApprovedBy = ApprovedBy,
        };
        if (Extension == Dxf)
        {
            Publisher.Dxf(Rows.ConvertAll(Rehydration.Live), Section is not null, _line, options, stream, Context);
        }
        else if (IsSheet)
        {
            Publisher.Sheet(
                Rows.ConvertAll(Rehydration.Live),
                Section is not null,
                _line,
                options,
                IsPdf,
                stream,
                Context
            );
        }
        else if (Section is not null)
        {
            Publisher.Section(Rows.ConvertAll(Rehydration.Live), _line, options, IsPdf, stream, Context);
        }
        else if (X is null)
        {
            Publisher.Diagram(Rows.ConvertAll(Rehydration.Live), options, IsPdf, stream, Context);
        }
        else
        {
            Publisher.Sweep(ColumnOf, X, Y!, GroupBy ?? [], options, IsPdf, stream, Context);
        }
    }

    private static PSObject? TowerOf(PSObject row) =>
        NumberAttribute.Unwrap(row.Properties[nameof(Tower)]?.Value) is Tower tower ? PSObject.AsPSObject(tower) : null;

    private static object? ValueOf(PSObject row, string name)
    {
        var property = row.Properties[name] ?? TowerOf(row)?.Properties[name];
        return NumberAttribute.Unwrap(property?.Value);
    }

    // A row from a CSV has lost its type. Its unit is known if all the results with that property agree.
    private static ColumnAttribute? KindOf(Type type, string name)
    {
        var core = typeof(Tower).Assembly;
        var candidates = type.Assembly == core ? [type] : core.GetExportedTypes();
        var properties = candidates.Select(each => each.GetProperty(name)).OfType<PropertyInfo>();
        var kinds = properties.SelectMany(property => property.GetCustomAttributes<ColumnAttribute>()).ToList();
        var unitsAgree = kinds.Select(kind => kind.Unit).Distinct().Count() == 1;
        return unitsAgree ? kinds[0] : null;
    }

    private (string Name, object?[] Values, ColumnAttribute? Kind) ColumnOf(string typed)
    {
        var holders = new[] { Rows[0], TowerOf(Rows[0]) }.OfType<PSObject>().ToList();
        var names = holders.SelectMany(holder => holder.Properties).Select(property => property.Name).Distinct();
        var name = Spelling.Choose(typed, [.. names], "The property");
        var type = holders.First(holder => holder.Properties[name] is not null).BaseObject.GetType();
        var values = Rows.Select(row => ValueOf(row, name)).ToArray();
        return (name, values, KindOf(type, name));
    }
}
