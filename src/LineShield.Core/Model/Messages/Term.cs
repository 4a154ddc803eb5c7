namespace LineShield.Model;

/// <summary>
/// The name of a property, a parameter or a choice. The console shows it as it is typed, and a report in words.
/// </summary>
/// <param name="Name">As in a script.</param>
/// <param name="Owner">The enum or the result that it belongs to, where that decides its meaning.</param>
internal sealed record Term(string Name, string? Owner = null)
{
    public static Term Of(Enum choice) => new(choice.ToString(), choice.GetType().Name);
}
