using System.Globalization;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LineShield.Tests.Reports;

/// <summary>Reads the template of every message out of the compiled code, whether or not a test raises it.</summary>
internal sealed class CompiledMessages
{
    // A hole may hold another message.
    private readonly Stack<Unfinished> _open = new();

    public CompiledMessages()
    {
        foreach (var library in new[] { "Core", "IO", "Reports", "Cmdlets" })
        {
            using var module = ModuleDefinition.ReadModule(
                Path.Combine(AppContext.BaseDirectory, $"LineShield.{library}.dll")
            );
            var methods = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody);
            foreach (var step in methods.SelectMany(method => method.Body.Instructions))
            {
                if (step.Operand is MethodReference { DeclaringType.Name: nameof(Message) or nameof(Formula) } called)
                    Follow(called, step.Previous);
            }
        }

        Assert.Empty(_open);
    }

    public HashSet<string> Sentences { get; } = [];

    public HashSet<string> Formulas { get; } = [];

    /// <summary>The names of the enums that stand in holes.</summary>
    public HashSet<string> Choices { get; } = [];

    // The numbers up to 8 are part of the instruction.
    private static int ConstantOf(Instruction load) =>
        load.Operand is null
            ? load.OpCode.Code - Code.Ldc_I4_0
            : Convert.ToInt32(load.Operand, CultureInfo.InvariantCulture);

    // The compiler gives the constructor the number of letters and of holes, and then appends them in order.
    private void Follow(MethodReference called, Instruction before)
    {
        if (called.Name == ".ctor" && before.OpCode.Name.StartsWith("ldc.i4", StringComparison.Ordinal))
        {
            _open.Push(
                new(called.DeclaringType.Name == nameof(Formula), ConstantOf(before.Previous), ConstantOf(before))
            );
        }
        else if (called.Name == nameof(Message.AppendLiteral))
        {
            _open.Peek().Add((string)before.Operand);
        }
        else if (called.Name == nameof(Message.AppendFormatted) && _open.Count > 0)
        {
            _open.Peek().AddHole();
            if (before.OpCode == OpCodes.Box && before.Operand is TypeReference boxed)
                Choices.Add((boxed is GenericInstanceType nullable ? nullable.GenericArguments[0] : boxed).Name);
        }

        if (_open.TryPeek(out var last) && last.IsWhole)
            (last.IsFormula ? Formulas : Sentences).Add(_open.Pop().Template);
    }

    private sealed class Unfinished(bool isFormula, int letters, int holes)
    {
        private int _letters;
        private int _holes;

        public bool IsFormula => isFormula;

        public bool IsWhole => _letters == letters && _holes == holes;

        public string Template { get; private set; } = "";

        public void Add(string words)
        {
            Template += words;
            _letters += words.Length;
        }

        public void AddHole()
        {
            Template += $"{{{_holes}}}";
            _holes++;
        }
    }
}
