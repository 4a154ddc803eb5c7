using static LineShield.Model.Message;

namespace LineShield.Tests.Model;

public class MessageTests
{
    [Fact]
    public void Keeps_its_values_apart_from_its_words()
    {
        var (name, gap) = ("T{1}", 2.5);
        var message = Say($"The gap of {name} is {gap.In(Unit.Metre):F2} on {Terrain.Flat} ground.");

        Assert.Equal("The gap of {0} is {1} on {2} ground.", message.Template);
        Assert.Equal(
            [name, new Measure(gap, Unit.Metre) { Format = "F2" }, new Term("Flat", "Terrain")],
            message.Values
        );
        Assert.Equal("The gap of T{1} is 2.50 m on Flat ground.", message.ToString());
    }

    [Fact]
    public void A_tally_gives_a_warning_once_with_the_names_of_its_subjects()
    {
        var warning = new StudyWarning(WarningId.TowerShareTooLow, $"Too low.");
        var tally = new WarningTally();
        tally.Add(warning, "E3");
        tally.Add(warning with { About = new(["E3", "E4"]) }, "the line");
        tally.Add(warning, "E7");

        Assert.Equal("E3, E4 and E7: Too low.", Assert.Single(tally.All).ToString());
    }

    [Theory]
    [InlineData(20, "T8 and 12 more: Too low.")]
    [InlineData(5000, "T8 and over 992 more: Too low.")]
    public void A_tally_counts_the_names_that_it_does_not_list(int count, string ending)
    {
        var tally = new WarningTally();
        for (var i = 1; i <= count; i++)
            tally.Add(new StudyWarning(WarningId.TowerShareTooLow, $"Too low."), $"T{i}");

        Assert.EndsWith(ending, Assert.Single(tally.All).ToString());
    }
}
