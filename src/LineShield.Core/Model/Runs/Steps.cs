namespace LineShield.Model;

/// <summary>
/// A study's working, for -Verbose and for a checker: words that define the symbols, and then each formula with its
/// numbers.
/// </summary>
internal sealed class Steps(Action<Message>? onStep = null)
{
    // A result keeps this many lines at most.
    private const int MostLines = 400;

    private readonly List<Message> _lines = [];

    /// <summary>Words with no values are a definition, which one working gives once.</summary>
    public Steps Say(Message words) => words.Values.Count == 0 && _lines.Contains(words) ? this : Add(words);

    public Steps Show(Formula equation) => Add(equation);

    /// <summary>A general formula, which one working gives once.</summary>
    public Steps State(Formula equation) => _lines.Contains(equation) ? this : Add(equation);

    /// <summary>The lines since the last call, for the result that they lead to.</summary>
    public ValueList<Message>? Take()
    {
        ValueList<Message>? lines = _lines.Count == 0 ? null : new(_lines);
        _lines.Clear();
        return lines;
    }

    private Steps Add(Message line)
    {
        if (_lines.Count < MostLines)
            _lines.Add(line);
        else if (_lines.Count == MostLines)
            _lines.Add($"The rest of this working is left out.");
        onStep?.Invoke(line);
        return this;
    }
}
