using System.Reflection;

namespace LineShield.Cmdlets.Binding;

/// <summary>Which of a cmdlet's parameters a piped row can fill, and which of its columns fill none.</summary>
internal sealed class RowParameters
{
    // What remoting adds to every object, and what no cmdlet takes from a result.
    private static readonly string[] Bookkeeping =
    [
        "PSComputerName",
        "RunspaceId",
        "PSShowComputerName",
        "PSSourceJobInstanceId",
        nameof(StudyResult.Warnings),
        nameof(StudyResult.WarningIds),
    ];

    private static readonly Lazy<HashSet<string>> ResultColumns = new(ColumnsOfResults);

    private readonly HashSet<string> _seen = new(Bookkeeping, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _known = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<PropertyInfo> _filled = [];
    private readonly Func<string, bool> _isTyped;
    private readonly string[] _settings;
    private readonly HashSet<string> _numbers;
    private readonly HashSet<DecimalMark> _marks = [];
    private (string Column, string Cell)? _doubtful;

    public RowParameters(Type cmdlet, Func<string, bool> isTyped)
    {
        PropertyInfo[] That(Func<ParameterAttribute, bool> binds) =>
            Array.FindAll(cmdlet.GetProperties(), each => each.GetCustomAttributes<ParameterAttribute>().Any(binds));

        _isTyped = isTyped;
        Piped = That(binding => binding.ValueFromPipelineByPropertyName && !binding.ValueFromPipeline);
        var settings = That(binding => !binding.ValueFromPipelineByPropertyName && !binding.ValueFromPipeline);
        _settings = [.. settings.Select(setting => setting.Name).Where(name => !isTyped(name))];

        _known.UnionWith(That(_ => true).Select(parameter => parameter.Name));
        _known.UnionWith(Piped.SelectMany(NamesOf));
        var numbers = Piped.Where(each => each.GetCustomAttribute<NumberAttribute>() is { InOneCell: false });
        _numbers = [.. numbers.SelectMany(NamesOf).Select(Spelling.Fold)];
    }

    /// <summary>The parameters that bind by a column's name.</summary>
    public PropertyInfo[] Piped { get; }

    /// <summary>A warning of the row's settings that the cmdlet takes only as parameters, if it has any.</summary>
    public StudyWarning? UnusedSettings(PSObject row, string command)
    {
        var unused = Array.FindAll(_settings, name => $"{row.Properties[name]?.Value}" is not ("" or "False"));
        if (unused.Length == 0)
            return null;

        var names = string.Join(", ", unused);
        var sentence =
            unused.Length == 1
                ? Say($"The piped {names} is not used: {command} takes such settings only as parameters.")
                : Say($"The piped {names} are not used: {command} takes such settings only as parameters.");
        return new(WarningId.PipedSettingNotUsed, sentence);
    }

    /// <summary>PowerShell binds by the exact name, so it passes over a column such as "Height (ft)".</summary>
    public void FillFromHeadersWithUnits(object cmdlet, PSObject row)
    {
        foreach (var parameter in _filled.Where(each => row.Properties[each.Name] is null))
            parameter.SetValue(cmdlet, null);
        _filled.Clear();

        foreach (var column in row.Properties)
        {
            if (column.Name.Split('(', '[', ')', ']') is not [var name, var unit, _])
                continue;
            var parameter = Array.Find(Piped, each =>
                NamesOf(each).Any(own => Spelling.Fold(own) == Spelling.Fold(name))
            );
            if (parameter?.GetCustomAttribute<NumberAttribute>() is not { } number || _isTyped(parameter.Name))
                continue;
            if (row.Properties[parameter.Name] is not null || _filled.Contains(parameter))
                throw InputException.Conflict(parameter.Name, $"Two piped columns give {parameter.Name}. Keep one.");

            _known.Add(column.Name);
            var cell = NumberAttribute.Unwrap(column.Value) is IFormattable value
                ? Invariant($"{value}")
                : $"{column.Value}";
            if (number.MayBeBlank && string.IsNullOrWhiteSpace(cell))
                continue;
            _filled.Add(parameter);
            var read = NumberAttribute.Read($"{cell} {unit}", number.Quantity);
            parameter.SetValue(cmdlet, parameter.PropertyType.IsArray ? new[] { read } : read);
        }
    }

    /// <summary>Each cell binds alone, so 2.900 would be read as 2.9 in a table whose decimal mark is a comma.</summary>
    public void CheckDecimalMarks(PSObject row)
    {
        foreach (
            var column in row.Properties.Where(each => _numbers.Contains(Spelling.Fold(each.Name.Split('(', '[')[0])))
        )
        {
            if (NumberAttribute.Unwrap(column.Value) is not string text)
                continue;
            var mark = NumberText.MarkShownBy(text);
            _marks.Add(mark);
            if (mark == DecimalMark.Unknown && text.Contains('.') && NumberText.IsEitherReading(text))
                _doubtful ??= (column.Name, text);
        }

        if (_doubtful is var (name, cell) && _marks.Contains(DecimalMark.Comma) && !_marks.Contains(DecimalMark.Point))
        {
            throw new InputException(
                ErrorIds.AmbiguousNumber,
                name,
                $"{name} '{cell}' is ambiguous: other piped cells have a decimal comma, so it may be {cell.Replace(".", "")}. "
                    + "Write it without the point, or let the cmdlet read the file by its -Path."
            );
        }
    }

    /// <summary>Warnings of the columns that fill no parameter, the first time that each is seen.</summary>
    public IEnumerable<StudyWarning> UnusedColumns(PSObject row)
    {
        var others = new List<string>();
        foreach (var column in row.Properties.Select(property => property.Name).Where(_seen.Add))
        {
            if (_known.Contains(column) || (IsSavedResult(row) && ResultColumns.Value.Contains(column)))
                continue;
            if (Slip(column) is { } slip)
                yield return slip;
            else
                others.Add($"'{column}'");
        }

        if (others.Count == 1)
        {
            yield return new(WarningId.PipedColumnNotUsed, $"The piped column {others[0]} is not used.");
        }
        else if (others.Count > 1)
        {
            yield return new(
                WarningId.PipedColumnNotUsed,
                $"The piped columns {string.Join(", ", others)} are not used."
            );
        }
    }

    private static IEnumerable<string> NamesOf(PropertyInfo parameter) =>
        [parameter.Name, .. parameter.GetCustomAttribute<AliasAttribute>()?.AliasNames ?? []];

    // A result that went through a CSV file has its outputs as columns, and no one expects those to be used.
    private static bool IsSavedResult(PSObject row) => row.Properties[nameof(StudyResult.Warnings)] is not null;

    private static HashSet<string> ColumnsOfResults()
    {
        var results = typeof(StudyResult).Assembly.GetExportedTypes().Where(typeof(StudyResult).IsAssignableFrom);
        return [.. results.SelectMany(type => type.GetProperties()).Select(property => property.Name)];
    }

    private StudyWarning? Slip(string column)
    {
        if (column.IndexOfAny([';', '\t']) >= 0)
        {
            return new(
                WarningId.PipedColumnNotSplit,
                $"The piped column '{column}' looks like several.",
                Hint: "Give Import-Csv the file's -Delimiter."
            );
        }

        var withoutUnit = column.Split('(', '[')[0];
        var meant = Spelling.NearMiss(withoutUnit, Piped.Select(parameter => parameter.Name));
        if (meant is null || _isTyped(meant))
            return null;

        var aboutUnit = withoutUnit == column ? "" : ", and write the unit after each value";
        return new(
            WarningId.PipedColumnNotUsed,
            $"The piped column '{column}' is not used.",
            Hint: $"If it is meant as {meant}, give it exactly that name{aboutUnit}."
        );
    }
}
